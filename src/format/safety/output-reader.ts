import { Char } from "../../source/char.js";
import { skipWhitespace } from "../../syntax/characters.js";
import { Scanner } from "../../syntax/scanner.js";
import { TokenKind } from "../../syntax/token-kind.js";

/** Tokenizes the formatter's output, one token at a time. */
export class OutputReader extends Scanner {
  /** Where the token that was read last starts. */
  start = 0;

  /** Returns whether there was any. */
  skipSpace(): boolean {
    const { offset } = this;
    this.offset = skipWhitespace(this.codes, offset);
    return this.offset > offset;
  }

  read(): TokenKind {
    this.start = this.offset;
    return this.isAt(Char.End) ? TokenKind.End : this.next();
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

  /** Whether the output from `at` on repeats a range of the source. False for anything but ASCII. */
  repeats(at: number, source: Uint8Array, start: number, end: number): boolean {
    const { codes } = this;
    while (start < end && source[start] === codes[at] && source[start] !== Char.NonAscii) {
      start++;
      at++;
    }
    return start === end;
  }

  /** The text from `start` up to the next token. */
  textFrom(start: number): string {
    return Buffer.from(this.codes.buffer, this.codes.byteOffset + start, this.offset - start).toString();
  }
}
