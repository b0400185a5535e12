// The safety check. It knows nothing of the printer: it reads the output again beside the source,
// and accepts only the differences that `spacing.ts` and `spellings.ts` name.
import { Char } from "../../source/char.js";
import { charsetLabel } from "../../source/charset.js";

import { Source } from "../../source/source.js";
import { findOf, readAnPlusB, takesAnPlusB } from "../../syntax/an-plus-b.js";
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { unescapeName } from "../../syntax/escapes.js";
import { isCloser, isNumeric, isOpener, TokenKind } from "../../syntax/token-kind.js";
import { tokenize } from "../../syntax/tokenizer.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { NO_OPENER } from "../../syntax/value-facts.js";
import type { Repeats } from "../repeats.js";
import { OutputReader } from "./output-reader.js";
import { spaceMatters, Syntax } from "./spacing.js";
import { meansTheSame, type Place } from "./spellings.js";

/** The output would not mean what the input does. The fault is the formatter's, not the author's. */
export class FormatterBug extends Error {
  override readonly name = "FormatterBug";

  constructor(readonly line: number) {
    super(`Formatting would have changed the meaning on line ${line}. This is a bug in css-tool; please report it`);
  }
}

/** Throws a `FormatterBug` unless `output`, UTF-8 that ends in `Char.End`, means what `tree` does. */
export function verifyMeaning(tree: SyntaxTree, output: Uint8Array, length: number, repeats?: Repeats): void {
  const { source } = tree.tokens;
  if (charsetLabel(source.codes) !== charsetLabel(output)) throw new FormatterBug(1);
  new Verifier(tree, new OutputReader(output, length), repeats).stylesheet();
}

const NO_TOKEN = -1;
const SELECTOR_PRELUDES = /^(?:nest|extend|at-root|custom-selector|scope|page)$/;

class Verifier {
  private readonly tokens: Tokens;
  private readonly place: Place = {
    syntax: Syntax.Value,
    contents: Contents.Styles,
    statement: 0,
    opener: NO_OPENER,
    role: undefined,
  };

  constructor(
    private readonly tree: SyntaxTree,
    private readonly output: OutputReader,
    private readonly repeats: Repeats | undefined,
  ) {
    this.tokens = tree.tokens;
  }

  stylesheet(): void {
    const { output, tokens } = this;
    this.children(ROOT, 0, tokens.count, Contents.Styles);
    output.skipSpace();
    if (!output.isDone()) this.fail(tokens.count);
  }

  private children(parent: number, from: number, to: number, contents: Contents): void {
    const { tree, output } = this;
    for (let node = parent + 1, end = tree.next(parent); node < end; node = tree.next(node)) {
      if (from < tree.firstToken(node)) this.redundantSemicolons(from, tree.firstToken(node));
      output.skipSpace();
      const isBlock = tree.kind(node) !== NodeKind.Invalid && tree.hasBlock(node);
      const headEnd = isBlock ? tree.preludeEnd(node) + 1 : tree.endToken(node);
      if (!this.skipsVerified(node)) {
        const { offset } = output;
        if (!this.skipsUnchanged(tree.firstToken(node), headEnd)) this.head(node, contents);
        this.noteVerified(node, offset);
      }
      from = tree.endToken(node);
      if (!isBlock) continue;
      this.children(node, headEnd, from - 1, contentsOf(tree, node, contents));
      if (!output.eat(Char.CloseCurly)) this.fail(from - 1);
    }
    this.redundantSemicolons(from, to);
  }

  /** The parser leaves a `;` out of the tree only where it means nothing. */
  private redundantSemicolons(from: number, to: number): void {
    for (; from < to; from++) if (this.tokens.kind(from) === TokenKind.Semicolon) this.output.eat(Char.Semicolon);
  }

  /** The same text has been seen to become the very same output before. */
  private skipsVerified(node: number): boolean {
    const { output, repeats } = this;
    const printed = repeats?.ofNode[node];
    if (
      !repeats ||
      !printed?.isVerified ||
      !output.repeats(output.offset, repeats.output.bytes, printed.start, printed.end)
    )
      return false;
    output.offset += printed.end - printed.start;
    return true;
  }

  private noteVerified(node: number, start: number): void {
    const { output, repeats } = this;
    const printed = repeats?.ofNode[node];
    if (!repeats || !printed || printed.end - printed.start !== output.offset - start) return;
    printed.isVerified = output.repeats(start, repeats.output.bytes, printed.start, printed.end);
  }

  /** The same text, from the start of a token up to a `;` or `{`, is the same tokens. */
  private skipsUnchanged(from: number, to: number): boolean {
    const { tokens, output } = this;
    const last = tokens.kind(to - 1);
    if (last !== TokenKind.Semicolon && last !== TokenKind.OpenCurly && last !== TokenKind.Skipped) return false;
    if (!output.repeats(output.offset, tokens.source.codes, tokens.start(from), tokens.start(to))) return false;
    output.offset += tokens.start(to) - tokens.start(from);
    return true;
  }

  /** Compares a statement up to and with its `;` or `{`. */
  private head(node: number, contents: Contents): void {
    const { tree, tokens, output, place } = this;
    const first = tree.firstToken(node);
    place.statement = first;
    place.contents = contents;
    switch (tree.kind(node)) {
      case NodeKind.Declaration:
        this.declaration(node);
        return this.terminator(node);
      case NodeKind.AtRule:
        this.range(first, first + 1, Syntax.Prelude);
        this.range(first + 1, tree.preludeEnd(node), syntaxOfPrelude(tokens.lowerName(first)));
        if (!tree.hasBlock(node)) return this.terminator(node);
        break;
      case NodeKind.Rule:
        this.range(first, tree.preludeEnd(node), Syntax.Selector);
        break;
      default:
        return tokens.kind(first) === TokenKind.FrontMatter
          ? this.frontMatter()
          : this.range(first, tree.endToken(node), Syntax.Words);
    }
    if (!output.eat(Char.OpenCurly)) this.fail(tree.preludeEnd(node));
  }

  private declaration(node: number): void {
    const { tree, tokens, place } = this;
    const colon = tree.colon(node);
    const valueEnd = tree.valueEnd(node);
    place.role = "property";
    this.range(tree.firstToken(node), tree.nameEnd(node), Syntax.Words);
    this.range(tree.nameEnd(node), colon + 1, Syntax.Value);
    const value = tokens.skipTrivia(colon + 1, valueEnd);
    place.role = tokens.trimTrivia(value, valueEnd) === value + 1 ? "whole-value" : undefined;
    this.range(colon + 1, valueEnd, Syntax.Value);
    if (valueEnd < tree.contentEnd(node)) {
      place.role = "important";
      this.range(valueEnd, valueEnd + 1, Syntax.Value);
      this.range(valueEnd + 1, tree.contentEnd(node), Syntax.Value);
    }
    place.role = undefined;
  }

  /** A `;` may be added where the block or the file ends. */
  private terminator(node: number): void {
    if (!this.output.eat(Char.Semicolon) && this.tree.hasSemicolon(node)) this.fail(this.tree.contentEnd(node));
  }

  private frontMatter(): void {
    const { output } = this;
    const lines = this.tokens.raw(0).split(/\r\n?|\n/);
    lines.forEach((line, index) => {
      if (index > 0 && output.isAt(Char.CarriageReturn)) output.offset++;
      if (index > 0 && output.isAt(Char.LineFeed)) output.offset++;
      const start = output.offset;
      output.offset += line.length;
      if (output.textFrom(start) !== line) this.fail(0);
    });
  }

  /** Compares the tokens of a range. White space at either end of it means nothing. */
  private range(from: number, to: number, syntax: Syntax, opener = NO_OPENER): void {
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
      place.syntax = syntax;
      place.opener = opener;
      this.token(token);
      if (kind === TokenKind.Comment) continue;
      if (hadSpace !== hasSpace && left !== NO_TOKEN && spaceMatters(tokens, left, token, syntax)) this.fail(token);
      if (isOpener(kind)) token = this.brackets(token, syntax);
      left = token;
      hadSpace = hasSpace = false;
    }
  }

  /** Compares what follows an opening bracket, and returns its partner. */
  private brackets(opener: number, outer: Syntax): number {
    const { tokens, output } = this;
    const closer = tokens.partner(opener);
    const isNth =
      outer === Syntax.Selector && tokens.kind(opener) === TokenKind.Function && takesAnPlusB(tokens.lowerName(opener));
    this.range(
      isNth ? this.anPlusB(opener + 1, closer) : opener + 1,
      closer,
      syntaxInside(tokens, opener, outer),
      opener,
    );
    output.skipSpace();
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
    while (!isCloser(kind) && kind !== TokenKind.End && !/^of$/i.test(unescapeName(output.textFrom(output.start))))
      kind = output.read();
    output.offset = output.start;
    const printed = tokenize(new Source(output.textFrom(start)));
    const formula = readAnPlusB(printed, 0, printed.count);
    if (formula?.a !== typed.a || formula.b !== typed.b) this.fail(from);
    return end;
  }

  private token(token: number): void {
    const { tokens, output } = this;
    const kind = output.read();
    const start = tokens.start(token);
    const end = tokens.end(token);
    if (
      kind === tokens.kind(token) &&
      output.offset - output.start === end - start &&
      output.repeats(output.start, tokens.source.codes, start, end)
    )
      return;
    if (kind === tokens.kind(token) && this.gainedLeadingZero(token)) return;
    if (!meansTheSame(tokens, token, kind, output.textFrom(output.start), this.place)) this.fail(token);
  }

  /** The commonest new spelling, `0.5` for a `.5` that is not the end of a word, is seen without making strings. */
  private gainedLeadingZero(token: number): boolean {
    const { tokens, output, place } = this;
    const start = tokens.start(token);
    const end = tokens.end(token);
    const standsFree = tokens.kind(token - 1) !== TokenKind.Ident && !isNumeric(tokens.kind(token + 1));
    if (
      place.syntax !== Syntax.Value ||
      !standsFree ||
      !isNumeric(tokens.kind(token)) ||
      tokens.firstCode(token) !== Char.Dot
    )
      return false;
    return (
      output.startsWith(Char.Zero) &&
      output.offset - output.start === end - start + 1 &&
      output.repeats(output.start + 1, tokens.source.codes, start, end)
    );
  }

  private fail(token: number): never {
    throw new FormatterBug(this.tokens.source.lines.lineAt(this.tokens.start(token)));
  }
}

function syntaxOfPrelude(name: string): Syntax {
  if (name === "apply") return Syntax.Words;
  return SELECTOR_PRELUDES.test(name) ? Syntax.Selector : Syntax.Prelude;
}

function syntaxInside(tokens: Tokens, opener: number, outer: Syntax): Syntax {
  if (outer === Syntax.Selector) return tokens.kind(opener) === TokenKind.OpenSquare ? Syntax.Attribute : outer;
  if (outer === Syntax.Words || outer === Syntax.Attribute) return Syntax.Words;
  return tokens.kind(opener) === TokenKind.Function && tokens.nameIs(opener, "selector")
    ? Syntax.Selector
    : Syntax.Value;
}
