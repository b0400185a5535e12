import { Char } from "../../source/char.js";
import { skipWhitespace } from "../../syntax/characters.js";
import { Scanner } from "../../syntax/scanner.js";
import { TokenKind } from "../../syntax/token-kind.js";

/** Below this many bytes a loop is quicker than a call into the runtime. */
const SHORT = 256;

/** Tokenizes the formatter's output, one token at a time. */
export class OutputReader {
  /** Where the next token starts, and where the one that was read last did. */
  offset = 0;
  start = 0;
  private readonly scanner: Scanner;
  private readonly buffer: Buffer;

  constructor(
    private readonly codes: Uint8Array,
    private readonly length: number,
  ) {
    this.scanner = new Scanner(codes);
    this.buffer = Buffer.from(codes.buffer, codes.byteOffset, length);
  }

  /** Whether all has been read, and did not end inside a string, comment or URL. */
  isDone(): boolean {
    return this.offset === this.length && !this.scanner.endedInsideToken;
  }

  /** Returns whether there was any. */
  skipSpace(): boolean {
    const { offset } = this;
    if (this.codes[offset] > Char.Space) return false;
    this.offset = skipWhitespace(this.codes, offset);
    return this.offset > offset;
  }

  read(): TokenKind {
    const { scanner, offset } = this;
    this.start = scanner.offset = offset;
    if (offset >= this.length) return TokenKind.End;
    const kind = scanner.next();
    this.offset = scanner.offset;
    return kind;
  }

  /** Whether the token that was read last starts with `code`. */
  startsWith(code: Char): boolean {
    return this.codes[this.start] === code;
  }

  isAt(code: Char): boolean {
    return this.codes[this.offset] === code;
  }

  /** Moves past white space and then past `punctuation`, if that is next. */
  eat(punctuation: Char): boolean {
    this.skipSpace();
    if (!this.isAt(punctuation)) return false;
    this.offset++;
    return true;
  }

  /** Whether the output from `at` on repeats a range of `bytes`. */
  repeats(at: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { codes } = this;
    if (end - start > SHORT) return this.repeatsLong(at, bytes, start, end);
    while (start < end && bytes[start] === codes[at++]) start++;
    return start === end;
  }

  /** The text from `start` up to the next token, a unit to a byte like that of the source. */
  textFrom(start: number): string {
    return this.buffer.toString("latin1", start, this.offset);
  }

  private repeatsLong(at: number, bytes: Uint8Array, start: number, end: number): boolean {
    return at + end - start <= this.length && this.buffer.compare(bytes, start, end, at, at + end - start) === 0;
  }
}
