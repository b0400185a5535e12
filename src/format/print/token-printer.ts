import { Char } from "../../source/char.js";
import {
  isDigit,
  isHexDigit,
  isNewline,
  isWhitespace,
  skipEscape,
  skipUrlText,
  skipWhitespace,
} from "../../syntax/characters.js";
import { endsInLineComment } from "../../syntax/line-comments.js";
import { keepsQuotes } from "../../syntax/placeholders.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { mayNeedInteger } from "../../vocabulary/numbers.js";
import { standardUnit } from "../../vocabulary/units.js";
import type { Layout } from "../layout/layout.js";
import { IN_CSS, type Leeway } from "../leeway/leeway.js";
import type { LineOrigins } from "../line-origins.js";
import type { FormatSettings } from "../options.js";
import type { SheetFacts } from "../sheet-facts.js";
import { requote, respellNumber } from "./spelling.js";

/** Writes tokens, as they were typed or in their standard spelling. */
export class TokenPrinter {
  /** The first token of the statement being printed. */
  statement = 0;
  leeway: Leeway = IN_CSS;

  readonly quote: Char;
  private readonly codes: Uint8Array;

  constructor(
    readonly tokens: Tokens,
    readonly out: Layout,
    readonly options: FormatSettings,
    readonly facts: SheetFacts,
    private readonly origins: LineOrigins | undefined,
  ) {
    this.codes = tokens.source.codes;
    this.quote = options.singleQuote ? Char.SingleQuote : Char.DoubleQuote;
  }

  /** Notes that `token` starts the line, where a source map is wanted. */
  mapTo(token: number): void {
    this.origins?.add(this.out.offset(), this.tokens.start(token));
  }

  copy(from: number, to: number): void {
    this.out.copy(this.tokens.start(from), this.tokens.start(to));
  }

  /**
   * Copies a range after which a space would mean nothing. The space that closes an escape such as
   * `\9 ` is part of its name, and is left out so that formatting again does not add another.
   */
  copyToEdge(from: number, to: number): void {
    if (from >= to) return;
    this.copyToLineEnd(from, to);
    // A lone backslash would escape whatever came next, if not for the line end after it.
    if (this.tokens.isDelim(to - 1, Char.Backslash)) this.out.text("\n");
  }

  /** Like `copyToEdge`, for a range that ends its line. */
  copyToLineEnd(from: number, to: number): void {
    this.out.copy(this.tokens.start(from), this.endWithoutCloser(to - 1));
  }

  /**
   * Writes the `;` or ` {` after a range. A `//` on the last line of that would swallow it, so it then stays on
   * the line where it was typed, and none is added.
   */
  punctuate(from: number, to: number, punctuation: string): void {
    const { tokens, out } = this;
    if (!endsInLineComment(tokens, from, to)) return punctuation === ";" ? this.semicolon() : out.write(punctuation);
    const next = tokens.skipSpace(to, tokens.count);
    if (tokens.raw(next) !== punctuation.trim()) return;
    const isOnNextLine = tokens.lineBreaks(to, next) > 0 || isNewline(tokens.lastCode(to - 1));
    if (isOnNextLine) out.newline();
    out.write(isOnNextLine ? punctuation.trim() : punctuation);
  }

  semicolon(): void {
    if (this.leeway.allowsSemicolon()) this.out.char(Char.Semicolon);
  }

  lowerCase(token: number): void {
    if (this.tokens.hasEscape(token)) this.copy(token, token + 1);
    else this.out.copyInLowerCase(this.tokens.start(token), this.tokens.end(token));
  }

  string(token: number): void {
    const { tokens, codes, quote } = this;
    const end = tokens.end(token);
    let at = tokens.start(token) + 1;
    while (codes[at] !== quote && at < end) at++;
    if (at === end - 1 || keepsQuotes(tokens, token) || !this.leeway.allowsQuotes(token)) this.copy(token, token + 1);
    else this.out.text(requote(tokens.raw(token), String.fromCharCode(quote)));
  }

  /** An unquoted URL, without the white space around its text. */
  url(token: number): void {
    const { tokens, codes, out } = this;
    const afterParen = codes.indexOf(Char.OpenParen, tokens.start(token)) + 1;
    const start = skipWhitespace(codes, afterParen);
    out.copy(tokens.start(token), afterParen);
    out.copy(start, isWhitespace(codes[tokens.end(token) - 2]) ? skipUrlText(codes, start) : tokens.end(token) - 1);
    out.char(Char.CloseParen);
  }

  /** A number, percentage or dimension, inside the bracket `opener`. */
  numeric(token: number, opener: number, isAtEdge = false): void {
    const { tokens, out } = this;
    if (!this.isWellSpelt(token)) return this.respell(token, opener, isAtEdge);
    if (tokens.firstCode(token) === Char.Dot) out.char(Char.Zero);
    this.copy(token, token + 1);
  }

  private respell(token: number, opener: number, isAtEdge: boolean): void {
    const { tokens, out } = this;
    const { text } = tokens.source;
    const typed = text.slice(tokens.start(token), tokens.numberEnd(token));
    const unit = text.slice(tokens.numberEnd(token), isAtEdge ? this.endWithoutCloser(token) : tokens.end(token));
    const number = respellNumber(typed);
    const becomesInteger = unit === "" && !tokens.isInteger(token) && !/[.e]/.test(number);
    const unitWouldBeExponent = /^e-?\d/i.test(unit);
    const keepsDigits =
      unitWouldBeExponent ||
      (becomesInteger && mayNeedInteger(tokens, this.statement, opener)) ||
      !this.leeway.allowsDigits(token);
    out.write(keepsDigits ? typed : number);
    const standard = unit === "" || unit === "%" || !this.leeway.allowsUnit(opener) ? undefined : standardUnit(unit);
    if (standard === undefined) out.text(unit);
    else out.write(standard);
  }

  /**
   * A quick test for the usual case, which lacks at most a leading zero: no last zero after the point, and a
   * plain unit.
   */
  private isWellSpelt(token: number): boolean {
    const { tokens, codes } = this;
    let at = tokens.start(token) + (tokens.hasSign(token) ? 1 : 0);
    if (!isDigit(codes[at]) && tokens.hasSign(token)) return false;
    while (isDigit(codes[at])) at++;
    const end = tokens.end(token);
    if (at < end && codes[at] === Char.Dot) {
      do at++;
      while (isDigit(codes[at]));
      if (codes[at - 1] === Char.Zero) return false;
    }
    // The units with capitals are `Q`, `Hz` and `kHz`.
    if (codes[end - 1] === Char.LowerQ || codes[end - 1] === Char.LowerZ) return false;
    while (at < end && (codes[at] > Char.Underscore || codes[at] === Char.Percent)) at++;
    return at === end;
  }

  private endWithoutCloser(token: number): number {
    const { tokens, codes } = this;
    const end = tokens.end(token);
    if (!isWhitespace(codes[end - 1])) return end;
    let escape = end;
    for (let at = tokens.start(token); at < end; at = codes[at] === Char.Backslash ? skipEscape(codes, at) : at + 1) {
      escape = at;
    }
    if (tokens.kind(token) === TokenKind.Whitespace || !isHexDigit(codes[escape + 1]) || escape + 1 >= end) return end;
    let closer = escape + 1;
    while (isHexDigit(codes[closer])) closer++;
    return closer;
  }
}
