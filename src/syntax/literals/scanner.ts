import { Char } from "../../source/char.js";
import type { Source } from "../../source/source.js";
import { isNewline, isWhitespace, skipEscapeInString } from "../characters.js";
import { startsLineComment } from "../line-comments.js";
import { Scanner } from "../scanner.js";
import { TokenKind } from "../token-kind.js";

/** What the text of a stylesheet may have for one hole, with its `${` and `}`. */
export const LONGEST_HOLE = 64;

/** Reads the CSS in a script. Each hole is one token, like the tag of any other template. */
export class LiteralScanner extends Scanner {
  private readonly text: string;

  constructor(
    { codes, text }: Source,
    private readonly hasLineComments: boolean,
  ) {
    super(codes);
    this.text = text;
  }

  override next(): TokenKind {
    const { codes, text, offset: start } = this;
    const code = codes[start];
    const holeEnd = code === Char.Dollar ? endOfHole(text, start) : undefined;
    if (holeEnd !== undefined) return this.token(TokenKind.Template, holeEnd);
    if (code === Char.Slash && this.hasLineComments && startsLineComment(text, start)) return this.lineComment(start);
    const kind = super.next();
    const isString = kind === TokenKind.String || kind === TokenKind.BadString;
    if (!isString && kind !== TokenKind.Url && kind !== TokenKind.BadUrl) return kind;
    if (!text.slice(start, this.offset).includes("${")) return kind;
    this.endedInsideToken = false;
    return isString ? this.stringWithHoles(start) : this.urlWithHoles(start);
  }

  /** The white space at the end of the line is no part of it. */
  private lineComment(start: number): TokenKind {
    let end = this.lineEnd(start);
    while (isWhitespace(this.codes[end - 1])) end--;
    return this.token(TokenKind.Comment, end);
  }

  /** A quote in a hole closes nothing. */
  private stringWithHoles(start: number): TokenKind {
    const { codes } = this;
    let at = start + 1;
    while (codes[at] !== codes[start]) {
      if (codes[at] === Char.End || isNewline(codes[at])) return this.token(TokenKind.BadString, at);
      at = this.skipPart(at);
    }
    return this.token(TokenKind.String, at + 1);
  }

  /** The holes may bring quotes, so the text is not judged. One that is not closed ends with its declaration's line. */
  private urlWithHoles(start: number): TokenKind {
    const { codes } = this;
    let at = start;
    while (codes[at] !== Char.CloseParen) {
      const endsLine = codes[at] === Char.Semicolon && isNewline(codes[at + 1]);
      if (codes[at] === Char.End || endsLine) return this.token(TokenKind.BadUrl, at);
      at = this.skipPart(at);
    }
    return this.token(TokenKind.Template, at + 1);
  }

  /** A hole, an escape or a character. */
  private skipPart(at: number): number {
    return (
      endOfHole(this.text, at) ?? (this.codes[at] === Char.Backslash ? skipEscapeInString(this.codes, at) : at + 1)
    );
  }

  private lineEnd(at: number): number {
    while (this.codes[at] !== Char.End && !isNewline(this.codes[at])) at++;
    return at;
  }
}

/** Undefined where no hole starts. */
export function endOfHole(text: string, start: number): number | undefined {
  if (!text.startsWith("${", start)) return undefined;
  for (let at = start + 2, depth = 1; at < Math.min(text.length, start + LONGEST_HOLE); at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at + 1;
  }
  return undefined;
}
