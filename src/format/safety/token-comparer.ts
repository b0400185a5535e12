import { Char } from "../../source/char.js";
import { Source } from "../../source/source.js";
import { Contents } from "../../syntax/block-contents.js";
import { unescapeName } from "../../syntax/escapes.js";
import { insideOf } from "../../syntax/scss/interpolation.js";
import { findOf, readAnPlusB, takesAnPlusB } from "../../syntax/selectors/an-plus-b.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isCloser, isOpener, TokenKind } from "../../syntax/token-kind.js";
import { tokenize } from "../../syntax/tokenizer.js";
import { NO_OPENER, type Tokens } from "../../syntax/tokens.js";
import { isVerbatimCall } from "../../syntax/verbatim-calls.js";
import { IN_CSS, IN_INTERPOLATION } from "../leeway/leeway.js";
import type { SheetFacts } from "../sheet-facts.js";
import { isTightSum } from "./expressions.js";
import { FormatterBug } from "./formatter-bug.js";
import type { OutputReader } from "./output-reader.js";
import { spaceMatters, Region, regionInside } from "./spacing.js";
import { mayGainLeadingZero, meansTheSame, type Place } from "./spellings.js";

const NO_TOKEN = -1;

/** Reads the output beside a range of the source, token by token. */
export class TokenComparer {
  /** The caller keeps what concerns the statement up to date. */
  readonly place: Place;

  constructor(
    private readonly tokens: Tokens,
    private readonly output: OutputReader,
    facts: SheetFacts,
  ) {
    this.place = {
      region: Region.Value,
      contents: Contents.Styles,
      facts,
      leeway: IN_CSS,
      statement: 0,
      opener: NO_OPENER,
      role: undefined,
    };
  }

  /** White space at either end of it means nothing. */
  range(from: number, to: number, region: Region, opener = NO_OPENER): void {
    const { tokens, output, place } = this;
    let left = NO_TOKEN;
    let hadSpace = false;
    let hasSpace = false;
    for (let token = from; token < to; token++) {
      const kind = tokens.kind(token);
      if (kind === TokenKind.Whitespace) {
        hadSpace = true;
        continue;
      }
      if (output.skipSpace()) hasSpace = true;
      place.region = region;
      place.opener = opener;
      this.token(token);
      if (kind === TokenKind.Comment) {
        const partsSign = hasSpace && region >= Region.Expression && syntaxOf(tokens).refusesSpaceBefore(tokens, token);
        if (partsSign && tokens.skipTrivia(token, to) < to) this.fail(token);
        continue;
      }
      if (hadSpace !== hasSpace && left !== NO_TOKEN) this.respaced(left, token, region, hasSpace);
      if (isOpener(kind)) token = this.brackets(token, region);
      left = token;
      hadSpace = hasSpace = false;
    }
  }

  /** The very same text, but for the kind of its line ends and the white space round it. */
  verbatim(from: number, to: number): void {
    const { tokens, output } = this;
    const first = tokens.skipSpace(from, to);
    const lines = tokens
      .slice(first, tokens.trimSpace(first, to))
      .replace(/(?<=\\[\da-f]{1,6})(?:\r\n|\s)$/i, "")
      .split(/\r\n?|\n/);
    output.skipSpace();
    lines.forEach((line, index) => {
      if (index > 0 && output.isAt(Char.CarriageReturn)) output.offset++;
      if (index > 0 && output.isAt(Char.LineFeed)) output.offset++;
      const start = output.offset;
      output.offset += line.length;
      if (output.textFrom(start) !== line) this.fail(from);
    });
  }

  fail(token: number): never {
    throw new FormatterBug(this.tokens.source.positionAt(this.tokens.start(token)).line);
  }

  /** The output has been read up to the end of `right`. */
  private respaced(left: number, right: number, region: Region, isAdded: boolean): void {
    const { tokens, output } = this;
    const spacesOutSum =
      isAdded &&
      (region === Region.Expression || region === Region.Arguments) &&
      (isTightSum(tokens, left) || (isTightSum(tokens, right) && output.isAtSpace()));
    if (!spacesOutSum && spaceMatters(tokens, left, right, region)) this.fail(right);
  }

  /** `name (…)` is printed as `name(…)`. Returns false, and reads nothing, if it is not. */
  signature(name: number, opener: number): boolean {
    const { tokens, output } = this;
    output.skipSpace();
    const start = output.offset;
    const isJoined = output.read() === TokenKind.Function && output.textFrom(start) === `${tokens.raw(name)}(`;
    if (isJoined) this.brackets(opener, Region.Expression);
    else output.offset = start;
    return isJoined;
  }

  /** The items, with or without a comma after the last, and then the comments that follow. */
  private itemsAndComma(opener: number, closer: number): void {
    const { tokens } = this;
    const end = tokens.trimTrivia(opener + 1, closer);
    this.range(opener + 1, tokens.kind(end - 1) === TokenKind.Comma ? end - 1 : end, Region.Arguments, opener);
    this.output.eat(Char.Comma);
    this.range(end, closer, Region.Arguments, opener);
  }

  /** Compares what follows an opening bracket, and returns its partner. */
  private brackets(opener: number, outer: Region): number {
    const { tokens, output } = this;
    const closer = tokens.partner(opener);
    const isPseudo = outer === Region.Selector && tokens.kind(opener) === TokenKind.Function;
    const from = isPseudo && takesAnPlusB(tokens.lowerName(opener)) ? this.anPlusB(opener + 1, closer) : opener + 1;
    const region = regionInside(tokens, opener, outer);
    const syntax = syntaxOf(tokens);
    if (outer !== Region.Selector && isVerbatimCall(tokens, opener)) this.verbatim(from, closer);
    else if (region === Region.Arguments && syntax.mayEndWithComma(tokens, opener)) this.itemsAndComma(opener, closer);
    else this.range(from, closer, region, opener);
    output.skipSpace();
    const holdsValue = region >= Region.Value && tokens.kind(closer) === TokenKind.CloseParen;
    if (holdsValue && syntax.needsSpaceBefore(tokens, closer) && !output.followsSpace()) this.fail(closer);
    this.token(closer);
    return closer;
  }

  /** `2n+1` and `2n + 1` are different tokens with one meaning. Returns the first token left to compare. */
  private anPlusB(from: number, closer: number): number {
    const { tokens, output } = this;
    const end = findOf(tokens, from, closer);
    const typed = readAnPlusB(tokens, from, end);
    if (typed === undefined || tokens.includes(TokenKind.Comment, from, end)) return from;
    const start = output.offset;
    let kind = output.read();
    while (!isCloser(kind) && kind !== TokenKind.End && !/^of$/i.test(unescapeName(output.textFrom(output.start)))) {
      kind = output.read();
    }
    output.offset = output.start;
    const printed = tokenize(new Source(output.textFrom(start)));
    const formula = readAnPlusB(printed, 0, printed.count);
    if (formula?.a !== typed.a || formula.b !== typed.b) this.fail(from);
    return end;
  }

  private token(token: number): void {
    const { tokens, output, place } = this;
    const kind = output.read();
    // The two commonest cases, the same text and `0.5` for `.5`, are seen without making strings.
    if (kind === tokens.kind(token)) {
      if (this.isRepeatedFrom(output.start, token)) return;
      const hasNewZero = output.startsWith(Char.Zero) && this.isRepeatedFrom(output.start + 1, token);
      if (hasNewZero && mayGainLeadingZero(tokens, token, place)) return;
    }
    if (kind === TokenKind.Interpolation && kind === tokens.kind(token) && this.interpolation(token)) return;
    if (!meansTheSame(tokens, token, kind, output.textFrom(output.start), place)) this.fail(token);
  }

  /** Compares what one in a value holds. The output has been read up to its end. */
  private interpolation(token: number): boolean {
    const { output, place } = this;
    const isInValue = place.region === Region.Value || place.region >= Region.Expression;
    const inside = isInValue ? insideOf(this.tokens, token) : undefined;
    if (inside === undefined) return false;
    const end = output.offset;
    const compare = new TokenComparer(inside, output, place.facts);
    compare.place.leeway = IN_INTERPOLATION;
    output.offset = output.start + 2;
    compare.range(0, inside.count, Region.Expression);
    return output.eat(Char.CloseCurly) && output.offset === end ? true : this.fail(token);
  }

  /** Whether the output from `at` up to its next token is the text of `token`. */
  private isRepeatedFrom(at: number, token: number): boolean {
    const { tokens, output } = this;
    const start = tokens.start(token);
    const end = tokens.end(token);
    return output.offset - at === end - start && output.repeats(at, tokens.source.text, start, end);
  }
}
