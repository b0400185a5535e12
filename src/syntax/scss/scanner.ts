import { Char } from "../../source/char.js";
import { MAX_NESTING } from "../../source/limits.js";
import { isNewline, isQuote, skipOneWhitespace } from "../characters.js";
import { NOT_FOUND, PreprocessorScanner } from "../preprocessor-scanner.js";
import { TokenKind } from "../token-kind.js";

const LONGEST_IN_BROKEN_TEXT = 4096;

/** https://sass-lang.com/documentation/interpolation/ */
export class ScssScanner extends PreprocessorScanner {
  /** An interpolation may be of any length until one proves unclosed. A bound then keeps the work on others linear. */
  private longest = Infinity;

  override next(): TokenKind {
    const start = this.offset;
    const nameEnd = this.endOfInterpolatedAtKeyword(start);
    if (nameEnd !== NOT_FOUND) return this.token(TokenKind.AtKeyword, nameEnd);
    const end = isQuote(this.codes[start]) ? this.endOfString(start, Infinity, 0) : NOT_FOUND;
    return end === NOT_FOUND ? super.next() : this.token(TokenKind.String, end);
  }

  /** To Sass the value of a custom property is text, in which `//` starts nothing. */
  protected override startsLineComment(at: number): boolean {
    return super.startsLineComment(at) && this.customValueBefore(at) === undefined;
  }

  protected isExpressionInUrl(start: string): boolean {
    return /^\s*(?:\$|#\{|[\w.-]+(?:\(|\$|\s*\+))/.test(start);
  }

  protected startsInterpolation(at: number): boolean {
    return this.codes[at] === Char.Hash && this.codes[at + 1] === Char.OpenCurly;
  }

  protected endOfInterpolation(start: number, limit = Infinity, depth = 0): number {
    const { codes } = this;
    limit = Math.min(limit, start + this.longest);
    let parens = 0;
    for (let at = start + 2; at !== NOT_FOUND && at < limit && depth < MAX_NESTING;) {
      const code = codes[at];
      if (code === Char.CloseCurly) return at + 1;
      if (code === Char.End || code === Char.OpenCurly || (code === Char.Semicolon && parens <= 0)) break;
      if (code === Char.OpenParen || code === Char.CloseParen) parens += code === Char.OpenParen ? 1 : -1;
      if (isQuote(code)) at = this.endOfString(at, limit, depth + 1);
      else if (this.startsInterpolation(at)) at = this.endOfInterpolation(at, limit, depth + 1);
      else at = this.skipComment(at, limit) ?? at + (code === Char.Backslash && codes[at + 1] !== Char.End ? 2 : 1);
    }
    this.longest = LONGEST_IN_BROKEN_TEXT;
    return NOT_FOUND;
  }

  /** The keyword of `@#{$kind}` or `@-#{$vendor}-keyframes`, which has no name before its interpolation. */
  private endOfInterpolatedAtKeyword(start: number): number {
    if (this.codes[start] !== Char.At) return NOT_FOUND;
    const end = this.codes[start + 1] === Char.Minus ? start + 2 : start + 1;
    return this.startsInterpolation(end) ? end : NOT_FOUND;
  }

  private skipComment(at: number, limit: number): number | undefined {
    if (this.codes[at] !== Char.Slash || /[:(]/.test(this.text[at - 1])) return undefined;
    const comment = /^\/(?:\/.*|\*[^]*?(?:\*\/|$))/.exec(this.text.slice(at, limit));
    return comment ? at + comment[0].length : undefined;
  }

  private endOfString(start: number, limit: number, depth: number): number {
    const { codes } = this;
    for (let at = start + 1; at !== NOT_FOUND && at < limit;) {
      const code = codes[at];
      if (code === codes[start]) return at + 1;
      if (code === Char.End || isNewline(code)) break;
      if (this.startsInterpolation(at)) at = this.endOfInterpolation(at, limit, depth);
      else if (code !== Char.Backslash || codes[at + 1] === Char.End) at++;
      else at = isNewline(codes[at + 1]) ? skipOneWhitespace(codes, at + 1) : at + 2;
    }
    return NOT_FOUND;
  }
}
