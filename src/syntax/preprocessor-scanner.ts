import { Char, toLowerCode } from "../source/char.js";
import type { Source } from "../source/source.js";
import { isNameCode, isQuote, isWhitespace, skipEscape, skipWhitespace, startsNumber } from "./characters.js";
import { Scanner } from "./scanner.js";
import { TokenKind } from "./token-kind.js";

export const NOT_FOUND = -1;

const LOOK_BACK = 200;

/** These take a URL without quotes too: those of `@document`, and `url()` with a vendor's prefix. */
const URL_FUNCTION = /^(?:url-prefix|domain|regexp|-[a-z]+-url)\($/i;

/** The tokens that SCSS and Less both add: `//` comments, and interpolations, each read as one token. */
export abstract class PreprocessorScanner extends Scanner {
  protected readonly text: string;

  constructor({ codes, text }: Source) {
    super(codes);
    this.text = text;
  }

  protected abstract startsInterpolation(at: number): boolean;

  /** The offset after the interpolation that starts at `at`, or `NOT_FOUND`. */
  protected abstract endOfInterpolation(at: number): number;

  /** Whether what starts so, and is no URL, is an expression that gives one. */
  protected abstract isExpressionInUrl(start: string): boolean;

  protected startsLineComment(at: number): boolean {
    return this.codes[at] === Char.Slash && this.codes[at + 1] === Char.Slash;
  }

  override next(): TokenKind {
    const start = this.offset;
    if (this.startsLineComment(start)) return this.lineComment(start);
    if (this.startsInterpolation(start)) {
      const end = this.endOfInterpolation(start);
      return end === NOT_FOUND
        ? this.token(TokenKind.BadTemplate, start + 2)
        : this.token(TokenKind.Interpolation, end);
    }
    if (this.isOperatorBeforeNumber(start)) return this.token(TokenKind.Delim, start + 1);
    const kind = super.next();
    if (kind === TokenKind.Function) return this.functionOrUrl(start);
    return kind === TokenKind.BadUrl ? this.computedUrl(start) : kind;
  }

  /** What there is of a custom property's value up to an offset, if that is in one which starts on its line. */
  protected customValueBefore(at: number): string | undefined {
    let start = at;
    while (start > 0 && start > at - LOOK_BACK && !/[;\r\n]/.test(this.text[start - 1])) start--;
    const before = this.text.slice(start, at).replace(/[#@]\{[^{}]*\}/g, "a");
    const [, brace, value] = /(?:^|([{}]))\s*--[\w-]*\s*:([^}]*)$/.exec(before) ?? [];
    return value !== undefined && (brace || !this.continuesList(start)) ? value : undefined;
  }

  /** After `(` or `,`, a line that starts with `--gap:` holds the key of a map. */
  private continuesList(lineStart: number): boolean {
    const before = this.text.slice(Math.max(0, lineStart - LOOK_BACK), lineStart);
    return /[(,]$/.test(before.replace(/\s\/\/.*/g, "").trimEnd());
  }

  /** The white space at the end of the line is no part of it. */
  private lineComment(start: number): TokenKind {
    const { codes } = this;
    let end = start;
    while (codes[end] !== Char.End && codes[end] !== Char.LineFeed && codes[end] !== Char.CarriageReturn) end++;
    while (isWhitespace(codes[end - 1])) end--;
    return this.token(TokenKind.Comment, end);
  }

  /** The signs in `$a+1` and `f()-1` are operators, but not that in `U+26`. */
  private isOperatorBeforeNumber(at: number): boolean {
    const { codes } = this;
    if (codes[at] === Char.Minus) return codes[at - 1] === Char.CloseParen && startsNumber(codes, at);
    if (codes[at] !== Char.Plus || at === 0) return false;
    const startsRange = toLowerCode(codes[at - 1]) === Char.LowerU && !/[\w$@-]/.test(this.text[at - 2] ?? "");
    return (
      !startsRange && (isNameCode(codes[at - 1]) || codes[at - 1] === Char.CloseParen || codes[at - 1] === Char.Percent)
    );
  }

  /** The slashes of `url-prefix(https://…)` start no comment. */
  private functionOrUrl(start: number): TokenKind {
    const { codes, text, offset: open } = this;
    if (!URL_FUNCTION.test(text.slice(start, open))) return TokenKind.Function;
    const close = this.skipComputedUrl(open);
    const isUrl = close !== NOT_FOUND && codes[close] === Char.CloseParen && /\/[/*]/.test(text.slice(open, close));
    return isUrl ? this.token(TokenKind.Url, close + 1) : TokenKind.Function;
  }

  /** A URL may hold interpolations, with any text in them. Where it holds an expression, `url` is a function. */
  private computedUrl(start: number): TokenKind {
    const { codes } = this;
    const open = codes.indexOf(Char.OpenParen, start) + 1;
    const close = this.skipComputedUrl(open);
    if (close === NOT_FOUND) return TokenKind.BadUrl;
    if (codes[close] === Char.CloseParen) return this.token(TokenKind.Url, close + 1);
    return this.isExpressionInUrl(this.text.slice(open, close + 1))
      ? this.token(TokenKind.Function, open)
      : TokenKind.BadUrl;
  }

  /** Skips the text of a URL, and the white space round it. */
  private skipComputedUrl(open: number): number {
    const { codes } = this;
    let at = skipWhitespace(codes, open);
    while (at !== NOT_FOUND && !endsUrlText(codes[at])) {
      if (this.startsInterpolation(at)) at = this.endOfInterpolation(at);
      else at = codes[at] === Char.Backslash ? skipEscape(codes, at) : at + 1;
    }
    return at === NOT_FOUND ? at : skipWhitespace(codes, at);
  }
}

function endsUrlText(code: Char): boolean {
  return (
    code === Char.End || code === Char.OpenParen || code === Char.CloseParen || isQuote(code) || isWhitespace(code)
  );
}
