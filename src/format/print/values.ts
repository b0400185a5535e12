import { Char } from "../../source/char.js";
import { isLineComment } from "../../syntax/line-comments.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import { NO_OPENER, type Tokens } from "../../syntax/tokens.js";
import { isHexColor } from "../../syntax/values/hex-color.js";
import { isVerbatimCall } from "../../syntax/verbatim-calls.js";
import type { Layout } from "../layout/layout.js";
import { Mark } from "../layout/marks.js";
import type { SelectorPrinter } from "./selectors.js";
import type { TokenPrinter } from "./token-printer.js";
import { Gap, gapBetween, NO_PART, operatorSpacing, type Spacing } from "./value-gaps.js";
import { hasSeveralParts, isOperator, itemEnd, partEnd, trailingCommentsEnd } from "./value-parts.js";

/** How the parts of a sequence are laid out. */
export const enum Flow {
  /** As many on each line as fit. */
  Fill,
  /** All on one line. */
  OneLine,
  /** A new line wherever the author started one. */
  Rows,
}

/** Prints comma lists, sequences and calls: declaration values, and preludes that look like them. */
export class ValuePrinter {
  protected readonly tokens: Tokens;
  protected readonly out: Layout;
  /** The innermost bracket around what is being printed. */
  protected opener = NO_OPENER;
  /** The one around that, until the items have begun. */
  protected outerOpener = NO_OPENER;
  private inCalc = false;

  constructor(
    protected readonly print: TokenPrinter,
    protected readonly selectors: SelectorPrinter,
  ) {
    this.tokens = print.tokens;
    this.out = print.out;
  }

  /** Prints the items of a comma list, with a `separator` after each comma, or else a new line. */
  list(from: number, to: number, separator?: Mark.Line | Mark.FillLine): void {
    const { tokens, out } = this;
    for (let item = from; ;) {
      const comma = itemEnd(tokens, item, to);
      const first = tokens.skipSpace(item, comma);
      if (separator === undefined) this.print.mapTo(first);
      const signIsPart = item > from || this.opener !== NO_OPENER;
      this.sequence(first, tokens.trimSpace(first, comma), Flow.Fill, signIsPart);
      if (comma === to) return;
      out.char(Char.Comma);
      item = this.trailingComments(comma, to);
      if (tokens.skipSpace(item, to) === to) return;
      if (separator === undefined) out.newline();
      else if (separator === Mark.Line && this.endsParagraph(first, comma, item, first > from)) this.emptyLine();
      else out.line(separator);
    }
  }

  /** Prints parts that no comma divides. The range has no white space at either end. */
  sequence(from: number, to: number, flow: Flow, signIsPart: boolean): void {
    const { tokens, out } = this;
    if (from === to) return;
    if (from + 1 === to && tokens.kind(from) !== TokenKind.Interpolation) return this.token(from, true);
    if (!hasSeveralParts(tokens, from, to, signIsPart)) return this.part(from, to, true);
    if (this.isNegation(from, from + 2) && tokens.after(from + 2) === to) return this.parts(from, to, Flow.OneLine);
    out.mark(flow === Flow.Rows ? Mark.BareFill : Mark.Fill);
    this.parts(from, to, flow);
    out.mark(Mark.Close);
  }

  protected parts(from: number, to: number, flow: Flow): void {
    const { tokens } = this;
    const body = this.skipLead(from, to);
    let left = NO_PART;
    let leftEnd = from;
    let leftSpacing: Spacing | undefined;
    for (let first = from; first < to;) {
      const end = partEnd(tokens, first, to);
      const next = tokens.skipSpace(end, to);
      const spacing = isOperator(tokens, first) ? this.spacingOf(left, first, next < to ? next : NO_PART) : undefined;
      let gap = Gap.None;
      if (left !== NO_PART) {
        if (flow === Flow.Rows && tokens.lineBreaks(leftEnd, first) > 0) this.nextRow();
        else gap = this.isNegation(left, first) ? Gap.Space : this.gapOf(left, leftEnd, first, leftSpacing, spacing);
      }
      if (gap === Gap.Alone) this.out.mark(Mark.Group);
      this.gap(gap, flow, first <= body);
      this.part(first, end, end === to);
      if (gap === Gap.Alone) this.out.mark(Mark.Close);
      left = first;
      leftEnd = end;
      leftSpacing = spacing;
      first = next;
    }
  }

  protected spacingOf(left: number, operator: number, right: number): Spacing {
    return operatorSpacing(this.tokens, left, operator, right, this.inCalc, this.print.statement);
  }

  protected gapOf(left: number, leftEnd: number, right: number, before?: Spacing, after?: Spacing): Gap {
    return gapBetween(this.tokens, left, leftEnd, right, before, after);
  }

  /** Outside all brackets, `not (…)` is laid out like a call. */
  private isNegation(left: number, right: number): boolean {
    return (
      this.opener === NO_OPENER &&
      this.tokens.kind(left + 1) === TokenKind.Whitespace &&
      this.tokens.kind(right) === TokenKind.OpenParen &&
      this.tokens.isKeyword(left, "not")
    );
  }

  private nextRow(): void {
    this.out.mark(Mark.Close);
    this.out.newline();
    this.out.mark(Mark.BareFill);
  }

  /** What follows leading comments is not indented below them, nor is a lone query below an imported URL. */
  private skipLead(from: number, to: number): number {
    const { tokens } = this;
    if (!tokens.nameStartsWith(from, "url(") || !tokens.nameIs(this.print.statement, "import")) {
      return tokens.skipTrivia(from, to);
    }
    const second = tokens.skipSpace(tokens.after(from), to);
    return second < to && partEnd(tokens, second, to) === to ? second : from;
  }

  private gap(gap: Gap, flow: Flow, followsLead: boolean): void {
    if (gap === Gap.None) return;
    if (gap === Gap.Break) this.out.hardLine();
    else if (gap === Gap.Space || flow !== Flow.Fill) this.out.char(Char.Space);
    else if (gap === Gap.Pair || gap === Gap.Alone) this.out.line(Mark.Line);
    else this.out.line(followsLead ? Mark.OuterFillLine : Mark.FillLine);
  }

  private part(first: number, end: number, isLast: boolean): void {
    const { tokens } = this;
    if (first + 1 === end) return this.token(first, isLast);
    const opener = tokens.kind(end - 1) === TokenKind.CloseParen ? tokens.partner(end - 1) : NO_OPENER;
    if (opener === first || (opener > first && tokens.kind(opener) === TokenKind.Function)) {
      this.word(first, opener + 1, false);
      this.arguments(opener, end - 1);
      this.out.char(Char.CloseParen);
    } else this.word(first, end, isLast);
  }

  protected word(first: number, end: number, isLast: boolean): void {
    if (isLast) this.print.copyToEdge(first, end);
    else this.print.copy(first, end);
  }

  protected token(token: number, isLast: boolean): void {
    const { tokens, print } = this;
    const kind = tokens.kind(token);
    if (isNumeric(kind)) print.numeric(token, this.opener, isLast);
    else if (kind === TokenKind.String) print.string(token);
    else if (kind === TokenKind.Url) print.url(token);
    else if (kind === TokenKind.Hash && this.isColor(token)) print.lowerCase(token);
    else this.word(token, token + 1, isLast);
  }

  private isColor(hash: number): boolean {
    return isHexColor(this.tokens, hash, this.opener) && this.print.leeway.allowsHexCase(hash);
  }

  private arguments(opener: number, closer: number): void {
    const { tokens, out, opener: outerOpener, inCalc: outerInCalc } = this;
    const from = tokens.skipSpace(opener + 1, closer);
    const to = tokens.trimSpace(from, closer);
    if (from === to) return;
    const isCall = tokens.kind(opener) === TokenKind.Function;
    if (isVerbatimCall(tokens, opener)) return this.print.copy(opener + 1, closer);
    if (isCall && from + 1 === to && tokens.nameIs(opener, "url")) return this.token(from, true);
    this.opener = opener;
    this.outerOpener = outerOpener;
    if (isCall) this.inCalc = tokens.nameIs(opener, "calc");
    out.mark(Mark.IndentedGroup);
    out.mark(Mark.SoftLine);
    if (isCall && tokens.nameIs(opener, "selector")) this.selectors.inline(from, to);
    else this.items(from, to);
    if (syntaxOf(tokens).needsSpaceBefore(tokens, closer)) out.line(Mark.SpacedClosingLine);
    else out.mark(Mark.ClosingLine);
    out.mark(Mark.Close);
    this.opener = outerOpener;
    this.inCalc = outerInCalc;
  }

  /** What stands between a pair of brackets. */
  protected items(from: number, to: number): void {
    this.list(from, to, Mark.Line);
  }

  /** Between arguments, an empty line is kept if the one before it has several parts. */
  protected endsParagraph(first: number, comma: number, gap: number, signIsPart: boolean): boolean {
    const { tokens } = this;
    if (tokens.kind(gap) !== TokenKind.Whitespace || tokens.lineBreaks(gap, gap + 1) < 2) return false;
    return hasSeveralParts(tokens, first, tokens.trimSpace(first, comma), signIsPart);
  }

  protected emptyLine(): void {
    this.out.forceBreak();
    this.out.line(Mark.DoubleLine);
  }

  /** A comment that ends the line after a comma describes the item before it, and stays with that. */
  private trailingComments(comma: number, to: number): number {
    const end = trailingCommentsEnd(this.tokens, comma, to);
    if (end === comma + 1) return end;
    this.out.char(Char.Space);
    this.print.copy(this.tokens.skipSpace(comma + 1, end), end);
    this.out.forceBreak();
    return end;
  }
}

/** Whether a range holds something that the rules for values could damage, so that it stays as typed. */
export function isOpaque(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from, depth = 0; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Function || kind === TokenKind.OpenParen) depth++;
    else if (kind === TokenKind.CloseParen) depth--;
    else if (kind === TokenKind.Colon ? depth === 0 && isInsideWord(tokens, token) : isForeign(tokens, token, to)) {
      return true;
    }
  }
  return false;
}

/** Spacing out a comment that touches a `+` would space out the `+`. */
function isSpaceSensitive(tokens: Tokens, token: number): boolean {
  return (
    tokens.kind(token) === TokenKind.Delim &&
    !tokens.isDelim(token, Char.Asterisk) &&
    !tokens.isDelim(token, Char.Slash)
  );
}

/** `progid:DXImageTransform`, `https://…`, `12:30`, but not the `$color: blue` of a mixin. */
function isInsideWord(tokens: Tokens, colon: number): boolean {
  return (
    syntaxOf(tokens).computesValues ||
    !tokens.isDelim(colon - 2, Char.Dollar) ||
    tokens.kind(colon - 1) !== TokenKind.Ident
  );
}

function isForeign(tokens: Tokens, token: number, to: number): boolean {
  const kind = tokens.kind(token);
  if (kind === TokenKind.Comment) {
    if (isLineComment(tokens, token)) return false;
    return isSpaceSensitive(tokens, token - 1) || (token + 1 < to && isSpaceSensitive(tokens, token + 1));
  }
  if (kind === TokenKind.Delim) return tokens.isDoubleSlash(token) || tokens.firstCode(token) === Char.Backslash;
  return (
    kind === TokenKind.OpenCurly ||
    kind === TokenKind.Template ||
    kind === TokenKind.BadUrl ||
    kind === TokenKind.Cdo ||
    kind === TokenKind.Cdc
  );
}
