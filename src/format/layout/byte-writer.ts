import { Char, toLowerCode } from "../../source/char.js";
import { LOOKAHEAD, type Source } from "../../source/source.js";

const MAX_BYTES_PER_UNIT = 3;

/** Collects UTF-8 in one growing buffer. */
export class ByteWriter {
  length = 0;
  protected bytes: Uint8Array;
  private readonly codes: Uint8Array;

  constructor(
    private readonly source: Source,
    protected readonly lineEnd: string,
  ) {
    this.codes = source.codes;
    // Enough for minified input; the part that stays untouched takes no memory.
    this.bytes = new Uint8Array(source.text.length * 2 + 256);
  }

  char(code: Char): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  ascii(text: string): void {
    this.reserve(text.length);
    for (let index = 0; index < text.length; index++) this.bytes[this.length++] = text.charCodeAt(index);
  }

  /** Writes any text, with its line ends changed to those of the output. */
  text(text: string): void {
    const converted = text.replace(/\r\n?|\n/g, this.lineEnd);
    this.reserve(converted.length * MAX_BYTES_PER_UNIT);
    this.length += this.view(this.length, this.bytes.length).write(converted);
  }

  /** Copies the source between two offsets, as `text` would write it. */
  copy(start: number, end: number): void {
    this.reserve(end - start);
    const { bytes, codes } = this;
    let { length } = this;
    for (let at = start; at < end; at++) {
      const code = codes[at];
      if (code < Char.Space || code >= Char.NonAscii) return this.text(this.source.text.slice(start, end));
      bytes[length++] = code;
    }
    this.length = length;
  }

  copyInLowerCase(start: number, end: number): void {
    const from = this.length;
    this.copy(start, end);
    const { bytes, length } = this;
    for (let at = from; at < length; at++) bytes[at] = toLowerCode(bytes[at]);
  }

  /** What has been written, sharing its memory. A `Char.End` follows it there, for the scanner. */
  finish(): { output: Buffer; codes: Uint8Array } {
    this.reserve(LOOKAHEAD);
    this.bytes.fill(Char.End, this.length, this.length + LOOKAHEAD);
    return { output: this.view(0, this.length), codes: this.bytes };
  }

  protected view(start: number, end: number): Buffer {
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
