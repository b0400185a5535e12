import type { Char } from "./char.js";

const MAX_BYTES_PER_UNIT = 3;
/** Below this many bytes a loop is quicker than a call into the runtime. */
const SHORT = 96;

/** Collects bytes in one growing buffer. */
export class ByteWriter {
  length = 0;

  constructor(public bytes: Uint8Array) {}

  char(code: Char): void {
    if (this.length === this.bytes.length) this.grow(1);
    this.bytes[this.length++] = code;
  }

  /** Writes each unit of a text as one byte. */
  latin1(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) bytes[length + index] = text.charCodeAt(index);
    this.length += text.length;
  }

  utf8(text: string): void {
    this.reserve(text.length * MAX_BYTES_PER_UNIT);
    this.length += this.view(this.length, this.bytes.length).write(text);
  }

  append(from: Uint8Array, start: number, end: number): void {
    if (this.length + end - start > this.bytes.length) this.grow(end - start);
    const { bytes } = this;
    let { length } = this;
    this.length += end - start;
    if (end - start > SHORT) this.appendLong(from, start, end);
    else while (start < end) bytes[length++] = from[start++];
  }

  /** A part of what has been written, sharing its memory. */
  view(start: number, end: number): Buffer {
    return Buffer.from(this.bytes.buffer, start, end - start);
  }

  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(count);
  }

  private appendLong(from: Uint8Array, start: number, end: number): void {
    this.bytes.set(from.subarray(start, end), this.length - (end - start));
  }

  private grow(count: number): void {
    const bytes = new Uint8Array((this.length + count) * 2);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
  }
}
