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
    if (isString) return this.around(start + 1, code, TokenKind.String) ?? this.unclosedString(start);
    return this.around(text.indexOf("(", start) + 1, Char.CloseParen, TokenKind.Template) ?? kind;
  }

  /** The white space at the end of the line is no part of it. */
  private lineComment(start: number): TokenKind {
    let end = this.lineEnd(start);
    while (isWhitespace(this.codes[end - 1])) end--;
    return this.token(TokenKind.Comment, end);
  }

  /** Reads a string or an unquoted URL again, up to the first `closer` outside its holes. Undefined if it has none. */
  private around(from: number, closer: Char, kind: TokenKind): TokenKind | undefined {
    const { codes, text } = this;
    let at = from;
    while (codes[at] !== closer) {
      if (codes[at] === Char.End || (kind === TokenKind.String && isNewline(codes[at]))) return undefined;
      at = endOfHole(text, at) ?? (codes[at] === Char.Backslash ? skipEscapeInString(codes, at) : at + 1);
    }
    this.endedInsideToken = false;
    return this.token(kind, at + 1);
  }

  /** A quote in one of its holes may have seemed to close it. */
  private unclosedString(start: number): TokenKind {
    this.endedInsideToken = false;
    return this.token(TokenKind.BadString, this.lineEnd(start));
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
