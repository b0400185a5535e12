import { Char } from "./char.js";
import type { Source } from "./source.js";

const MAX_BYTES_PER_UNIT = 3;

/** Collects UTF-8, most of it copied from a source, in one growing buffer. */
export class ByteWriter {
  length = 0;
  protected bytes: Uint8Array;
  private readonly codes: Uint8Array;

  constructor(
    protected readonly source: Source,
    capacity: number,
  ) {
    this.codes = source.codes;
    this.bytes = new Uint8Array(capacity);
  }

  char(code: Char): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) bytes[length + index] = text.charCodeAt(index);
    this.length += text.length;
  }

  utf8(text: string): void {
    this.reserve(text.length * MAX_BYTES_PER_UNIT);
    this.length += this.view(this.length, this.bytes.length).write(text);
  }

  /** Copies the source between two offsets if all of it is ASCII from `lowest` up; else writes nothing. */
  copyAscii(start: number, end: number, lowest: Char): boolean {
    this.reserve(end - start);
    const { bytes, codes } = this;
    let { length } = this;
    for (let at = start; at < end; at++) {
      const code = codes[at];
      if (code < lowest || code >= Char.Delete) return false;
      bytes[length++] = code;
    }
    this.length = length;
    return true;
  }

  /** A part of what has been written, sharing its memory. */
  view(start: number, end: number): Buffer {
    return Buffer.from(this.bytes.buffer, start, end - start);
  }

  protected reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(count);
  }

  private grow(count: number): void {
    const bytes = new Uint8Array((this.length + count) * 2);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
  }
}
