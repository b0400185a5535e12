import { Char } from "../../source/char.js";
import { isLineComment } from "../../syntax/line-comments.js";
import { insideOf } from "../../syntax/scss/interpolation.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NO_OPENER } from "../../syntax/tokens.js";
import { Mark } from "../layout/marks.js";
import { IN_INTERPOLATION } from "../leeway/leeway.js";
import { SelectorPrinter } from "../print/selectors.js";
import { TokenPrinter } from "../print/token-printer.js";
import { endsInEscape, Gap, Spacing } from "../print/value-gaps.js";
import { hasSeveralParts, itemEnd, partEnd } from "../print/value-parts.js";
import { Flow, isOpaque, ValuePrinter } from "../print/values.js";
import { printFinalComments, printLeadingComments } from "./comments.js";
import {
  endsWord,
  gapInCondition,
  holdsOnToCall,
  spacingOfPlus,
  staysGlued,
  touchesInterpolation,
} from "./expression-gaps.js";
import { colonOfPair, isLaidOutAsMap } from "./maps.js";

/** What the value being printed belongs to. That of a custom property, and any other plain CSS, is `text`. */
export type Owner = "property" | "text" | "variable" | "at-rule" | "module";

/** Prints the values of SCSS and Less: those of CSS, with operators, maps and `//` comments. */
export class ExpressionPrinter extends ValuePrinter {
  owner: Owner = "property";
  /** In the head of `@if` or a loop, and in the declarations under that, a value that does not fit breaks everywhere. */
  isUnderControl = false;
  /** In `@use "a" with (…)`, only the brackets break. */
  private isConfiguring = false;
  private readonly syntax = syntaxOf(this.tokens);

  override list(from: number, to: number, separator?: Mark.Line | Mark.FillLine): void {
    const { tokens, out } = this;
    for (let item = from; ;) {
      const comma = itemEnd(tokens, item, to);
      const isInner = item > from || this.opener !== NO_OPENER;
      const start = tokens.skipSpace(item, comma);
      const first = isInner ? printLeadingComments(this.print, start, comma) : start;
      const end = tokens.trimSpace(first, comma);
      this.sequence(first, end, Flow.Fill, isInner);
      if (comma === to) return;
      if (first < end && isLineComment(tokens, end - 1)) out.hardLine();
      out.char(Char.Comma);
      item = comma + 1;
      if (tokens.skipSpace(item, to) === to) return;
      if (separator === undefined) out.newline();
      else if (separator === Mark.Line && this.endsParagraph(first, comma, item, first > from)) this.emptyLine();
      else out.line(separator);
    }
  }

  override sequence(from: number, to: number, flow: Flow, signIsPart: boolean): void {
    const { tokens, out } = this;
    if (from >= to) return;
    if (isLineComment(tokens, from)) out.forceBreak();
    if (this.opener === NO_OPENER) {
      this.isConfiguring = this.owner === "module" && this.configures(tokens.partner(to - 1), to);
    }
    const key = tokens.skipTrivia(from, to);
    if (key > from && this.opener !== NO_OPENER && !this.isUnderControl && this.isPairWithBrackets(key, to)) {
      return this.commentedPair(from, key, to);
    }
    const box = this.boxOf(from, to, signIsPart);
    if (box === undefined) return super.sequence(from, to, flow, signIsPart);
    out.mark(box);
    this.parts(from, to, flow);
    out.mark(Mark.Close);
  }

  /** The comments before a key do not indent its brackets. */
  private commentedPair(from: number, key: number, to: number): void {
    const { tokens, out } = this;
    out.mark(Mark.BareFill);
    for (let comment = from; comment < key; comment = tokens.skipSpace(comment + 1, key)) {
      this.print.copy(comment, comment + 1);
      if (isLineComment(tokens, comment)) out.hardLine();
      else out.line(Mark.FillLine);
    }
    this.sequence(key, to, Flow.Fill, true);
    out.mark(Mark.Close);
  }

  private boxOf(from: number, to: number, signIsPart: boolean): Mark | undefined {
    const { tokens } = this;
    // Less's `%("…", …)` is a function.
    const isFormat =
      tokens.isDelim(from, Char.Percent) &&
      tokens.kind(from + 1) === TokenKind.OpenParen &&
      tokens.after(from + 1) === to;
    if (isFormat || (!this.isUnderControl && this.isPairWithBrackets(from, to))) return Mark.BareFill;
    return this.isUnderControl && hasSeveralParts(tokens, from, to, signIsPart) ? Mark.IndentedGroup : undefined;
  }

  protected override word(first: number, end: number, isLast: boolean): void {
    const { tokens, print } = this;
    for (let token; (token = tokens.find(TokenKind.Interpolation, first, end)) < end; first = token + 1) {
      print.copy(first, token);
      this.interpolation(token);
    }
    super.word(first, end, isLast);
  }

  /** Its parts wrap as if they were those of the value around it. */
  private interpolation(token: number): void {
    const { print, out } = this;
    const inside = insideOf(this.tokens, token);
    const from = inside?.skipSpace(0, inside.count) ?? 0;
    const to = inside?.trimSpace(from, inside.count) ?? 0;
    if (!inside || from === to || isOpaque(inside, from, to) || itemEnd(inside, from, to) < to) {
      return print.copy(token, token + 1);
    }
    const innerPrint = new TokenPrinter(inside, out, print.options, print.facts, undefined);
    innerPrint.leeway = IN_INTERPOLATION;
    const inner = new ExpressionPrinter(innerPrint, new SelectorPrinter(innerPrint));
    inner.isUnderControl = this.isUnderControl;
    out.write("#{");
    inner.parts(from, to, Flow.Fill);
    out.char(Char.CloseCurly);
  }

  /** The brackets of `key: (…)` close under the key, and those of `@use "a" with (…)` under the `@`. */
  private isPairWithBrackets(from: number, to: number): boolean {
    const { tokens } = this;
    if (this.opener === NO_OPENER) return this.isConfiguring;
    const colon = tokens.kind(from) === TokenKind.OpenParen ? undefined : colonOfPair(tokens, from, to);
    return colon !== undefined && tokens.kind(tokens.skipSpace(colon + 1, to)) === TokenKind.OpenParen;
  }

  private configures(opener: number, end: number): boolean {
    const { tokens } = this;
    return (
      tokens.kind(end - 1) === TokenKind.CloseParen &&
      tokens.kind(opener) === TokenKind.OpenParen &&
      tokens.isKeyword(opener - 2, "with")
    );
  }

  protected override spacingOf(left: number, operator: number, right: number): Spacing {
    const { tokens } = this;
    const isWildcard = this.owner === "module" && this.opener === NO_OPENER;
    if (touchesInterpolation(tokens, operator) || isWildcard || endsWord(tokens, operator)) return Spacing.AsTyped;
    // To Prettier the operator in `@a*2` is part of the name.
    if (tokens.kind(operator - 1) === TokenKind.AtKeyword && !tokens.isDelim(operator, Char.Slash)) {
      return Spacing.AsTyped;
    }
    const isSum =
      tokens.isDelim(operator, Char.Plus) && this.syntax.worksOutSums && !this.isInMath() && this.owner !== "text";
    return isSum ? spacingOfPlus(tokens, left, operator, right) : super.spacingOf(left, operator, right);
  }

  /** There `1px+2px` is an error, which a space would hide. */
  private isInMath(): boolean {
    const { tokens, opener } = this;
    return (
      opener !== NO_OPENER &&
      tokens.kind(opener) === TokenKind.Function &&
      /^(?:calc|clamp)$/.test(tokens.lowerName(opener))
    );
  }

  protected override gapOf(left: number, leftEnd: number, right: number, before?: Spacing, after?: Spacing): Gap {
    const { tokens } = this;
    if (isLineComment(tokens, left)) return Gap.Break;
    if (isLineComment(tokens, right)) {
      const followsEscape = leftEnd === right && endsInEscape(tokens, right - 1);
      return followsEscape || this.syntax.refusesSpaceBefore(tokens, right) ? Gap.None : Gap.Space;
    }
    if (staysGlued(tokens, left, leftEnd, right)) return Gap.None;
    const gap = super.gapOf(left, leftEnd, right, before, after);
    if (this.isConfiguring && this.opener === NO_OPENER) return leftEnd === right ? gap : Gap.Space;
    if (gap === Gap.None) return leftEnd < right && tokens.kind(right) !== TokenKind.Colon ? Gap.Space : gap;
    if (holdsOnToCall(tokens, left, right)) return Gap.Space;
    if (!this.isUnderControl) return gap;
    return gapInCondition(tokens.slice(left, leftEnd), tokens.slice(right, partEnd(tokens, right, tokens.count)), gap);
  }

  protected override items(from: number, to: number): void {
    const { owner } = this;
    if (this.syntax.startsPlainCss(this.tokens, this.opener)) this.owner = "text";
    this.itemsAndComments(from, to);
    this.owner = owner;
  }

  private itemsAndComments(from: number, to: number): void {
    const { tokens, out, syntax, owner, opener, outerOpener } = this;
    const end = tokens.trimTrivia(from, to);
    const isMap =
      owner !== "text" && syntax.hasMaps && isLaidOutAsMap(tokens, opener, outerOpener, owner === "variable");
    const isCommaFree = owner !== "text" && syntax.mayEndWithComma(tokens, opener);
    const hasComma = isCommaFree && tokens.kind(end - 1) === TokenKind.Comma;
    if (isMap || (owner === "module" && this.configures(opener, tokens.after(opener)))) out.forceBreak();
    const itemsEnd = hasComma ? tokens.trimSpace(from, end - 1) : end;
    const endsInComment = isLineComment(tokens, itemsEnd - 1);
    if (from < end) this.list(from, endsInComment ? end : itemsEnd, Mark.Line);
    const wantsComma = isMap && isCommaFree && this.print.options.trailingComma !== "none";
    const hasCommaBeforeComment = hasComma && end < to;
    // As in Prettier, a comment on a line of its own after the last comma stays there only in an inner map or list.
    const isInnerList = outerOpener !== NO_OPENER && (isMap || tokens.kind(opener) === TokenKind.OpenParen);
    const lineEnds = hasCommaBeforeComment && isInnerList ? tokens.lineBreaks(end, tokens.skipSpace(end, to)) : 0;
    const keepsComma = hasCommaBeforeComment && (isMap || lineEnds > 0);
    if (!endsInComment && (wantsComma || keepsComma)) out.char(Char.Comma);
    if (lineEnds > 1) this.emptyLine();
    else if (lineEnds === 1) out.hardLine();
    printFinalComments(this.print, end, to, from < end && lineEnds === 0);
  }
}
