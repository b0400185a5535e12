import { Char } from "../../source/char.js";
import type { Source } from "../../source/source.js";
import { isWhitespace, skipWhitespace } from "../../syntax/characters.js";
import type { Scanner } from "../../syntax/scanner.js";
import { syntaxNamed } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";

/** Tokenizes the formatter's output, one token at a time. */
export class OutputReader {
  /** Where the next token starts, and where the one that was read last did. */
  offset = 0;
  start = 0;
  private readonly scanner: Scanner;
  private readonly codes: Uint8Array;
  private readonly text: string;

  constructor(output: Source) {
    this.scanner = syntaxNamed(output.syntax).scanner(output);
    this.codes = output.codes;
    this.text = output.text;
  }

  /** Whether all has been read, and did not end inside a string, comment or URL. */
  isDone(): boolean {
    return this.offset === this.text.length && !this.scanner.endedInsideToken;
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
    if (offset >= this.text.length) return TokenKind.End;
    const kind = scanner.next();
    this.offset = scanner.offset;
    return kind;
  }

  /** Whether the token that was read last starts with `code`. */
  startsWith(code: Char): boolean {
    return this.codes[this.start] === code;
  }

  isAtSpace(): boolean {
    return isWhitespace(this.codes[this.offset]);
  }

  followsSpace(): boolean {
    return isWhitespace(this.codes[this.offset - 1]);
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

  /** Whether the output from `at` on repeats a range of another text. */
  repeats(at: number, other: string, start: number, end: number): boolean {
    const { text } = this;
    while (start < end && other.charCodeAt(start) === text.charCodeAt(at++)) start++;
    return start === end;
  }

  /** The text from `start` up to the next token. */
  textFrom(start: number): string {
    return this.text.slice(start, this.offset);
  }
}
