// The safety check. It knows nothing of the printer: it reads the output again beside the source,
// and accepts only the differences that `spacing.ts` and `spellings.ts` name.
import { Char } from "../../source/char.js";
import { charsetLabel } from "../../source/charset.js";
import type { Source } from "../../source/source.js";
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { startOfFlags } from "../../syntax/flags.js";
import { isSpacedSignature } from "../../syntax/scss/signature.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import type { SheetFacts } from "../sheet-facts.js";
import { FormatterBug } from "./formatter-bug.js";
import { verifyLineComments } from "./line-comments.js";
import { OutputReader } from "./output-reader.js";
import { Region, regionOfPrelude } from "./spacing.js";
import { TokenComparer } from "./token-comparer.js";

/** Throws a `FormatterBug` unless `output` means what `tree` does. */
export function verifyMeaning(tree: SyntaxTree, output: Source, facts: SheetFacts): void {
  const { source } = tree.tokens;
  if (!source.embedding && charsetLabel(source.codes) !== charsetLabel(output.codes)) throw new FormatterBug(1);
  new Verifier(tree, new OutputReader(output), facts).stylesheet();
  verifyLineComments(tree.tokens, output);
}

class Verifier {
  private readonly tokens: Tokens;
  private readonly compare: TokenComparer;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly output: OutputReader,
    facts: SheetFacts,
  ) {
    this.tokens = tree.tokens;
    this.compare = new TokenComparer(tree.tokens, output, facts);
  }

  stylesheet(): void {
    const { output, tokens } = this;
    this.children(ROOT, 0, tokens.count, Contents.Styles);
    output.skipSpace();
    if (!output.isDone()) this.compare.fail(tokens.count);
  }

  private children(parent: number, from: number, to: number, contents: Contents): void {
    const { tree, output } = this;
    for (let node = parent + 1, end = tree.next(parent); node < end; node = tree.next(node)) {
      if (from < tree.firstToken(node)) this.redundantSemicolons(from, tree.firstToken(node));
      output.skipSpace();
      const isBlock = tree.kind(node) !== NodeKind.Invalid && tree.hasBlock(node);
      const headEnd = isBlock ? tree.preludeEnd(node) + 1 : tree.endToken(node);
      if (!this.skipsUnchanged(tree.firstToken(node), headEnd)) this.head(node, contents);
      from = tree.endToken(node);
      if (!isBlock) continue;
      this.children(node, headEnd, from - 1, contentsOf(tree, node, contents));
      if (!output.eat(Char.CloseCurly)) this.compare.fail(from - 1);
      if (syntaxOf(this.tokens).isVariable(this.tokens, tree.firstToken(node))) {
        output.eat(Char.Semicolon);
      }
    }
    this.redundantSemicolons(from, to);
  }

  /** The parser leaves a `;` out of the tree only where it means nothing. */
  private redundantSemicolons(from: number, to: number): void {
    for (; from < to; from++) if (this.tokens.kind(from) === TokenKind.Semicolon) this.output.eat(Char.Semicolon);
  }

  /** The same text, from the start of a token up to a `;` or `{`, is the same tokens. */
  private skipsUnchanged(from: number, to: number): boolean {
    const { tokens, output } = this;
    const last = tokens.kind(to - 1);
    if (last !== TokenKind.Semicolon && last !== TokenKind.OpenCurly) return false;
    if (!output.repeats(output.offset, tokens.source.text, tokens.start(from), tokens.start(to))) return false;
    output.offset += tokens.start(to) - tokens.start(from);
    return true;
  }

  /** Compares a statement up to and with its `;` or `{`. */
  private head(node: number, contents: Contents): void {
    const { tree, tokens, output, compare } = this;
    const first = tree.firstToken(node);
    compare.place.statement = first;
    compare.place.contents = contents;
    switch (tree.kind(node)) {
      case NodeKind.Declaration:
        this.declaration(node);
        return this.terminator(node);
      case NodeKind.AtRule:
        compare.range(first, first + 1, Region.Prelude);
        this.prelude(first, tree.preludeEnd(node));
        if (!tree.hasBlock(node)) return this.terminator(node);
        break;
      case NodeKind.Rule:
        this.selectorOrGroup(first, tree.preludeEnd(node));
        break;
      case NodeKind.Call:
        this.call(first, tree.contentEnd(node));
        return this.terminator(node);
      default:
        return tokens.kind(first) === TokenKind.FrontMatter
          ? compare.verbatim(first, first + 1)
          : compare.range(first, tree.endToken(node), Region.Words);
    }
    if (!output.eat(Char.OpenCurly)) this.compare.fail(tree.preludeEnd(node));
  }

  private call(first: number, end: number): void {
    const flag = startOfFlags(this.tokens, first, end);
    this.compare.range(first, flag, Region.Selector);
    this.compare.range(flag, end, Region.Words);
  }

  private prelude(keyword: number, end: number): void {
    const { tokens, compare } = this;
    const name = tokens.skipSpace(keyword + 1, end);
    const heedsSpace = name < end && syntaxOf(tokens).heedsSpaceAfter(tokens, keyword);
    if (heedsSpace && name > keyword + 1 !== this.output.isAtSpace()) compare.fail(keyword);
    if (isSpacedSignature(tokens, keyword, name, end) && compare.signature(name, name + 2)) return;
    compare.range(keyword + 1, end, regionOfPrelude(tokens, keyword));
  }

  /** Without the space after its colon, a group of properties would be a selector. */
  private selectorOrGroup(first: number, open: number): void {
    const { tokens, compare } = this;
    const colon = syntaxOf(tokens).groupColon(tokens, first, open);
    if (colon === undefined) return compare.range(first, open, Region.Selector);
    compare.range(first, colon, Region.Words);
    compare.range(colon, colon + 1, Region.Words);
    if (tokens.kind(colon + 1) === TokenKind.Whitespace && !this.output.isAtSpace()) compare.fail(colon);
    compare.range(colon + 1, open, Region.Expression);
  }

  private declaration(node: number): void {
    const { tree, tokens, compare } = this;
    const { place } = compare;
    const colon = tree.colon(node);
    const valueEnd = tree.valueEnd(node);
    place.role = "property";
    compare.range(tree.firstToken(node), tree.nameEnd(node), Region.Words);
    compare.range(tree.nameEnd(node), colon + 1, Region.Value);
    const value = tokens.skipTrivia(colon + 1, valueEnd);
    place.role = tokens.trimTrivia(value, valueEnd) === value + 1 ? "whole-value" : undefined;
    if (place.facts.queried.has(tree.firstToken(node))) {
      compare.range(colon + 1, value, Region.Value);
      compare.verbatim(value, valueEnd);
    } else {
      const isWorkedOut = syntaxOf(tokens).computesValues && !tree.isCustomProperty(node);
      compare.range(colon + 1, valueEnd, isWorkedOut ? Region.Expression : Region.Value);
    }
    if (valueEnd < tree.contentEnd(node)) {
      place.role = "important";
      compare.range(valueEnd, valueEnd + 1, Region.Value);
      compare.range(valueEnd + 1, tree.contentEnd(node), Region.Value);
    }
    place.role = undefined;
  }

  /** A `;` may be added where the block or the file ends. */
  private terminator(node: number): void {
    if (!this.output.eat(Char.Semicolon) && this.tree.hasSemicolon(node)) this.compare.fail(this.tree.contentEnd(node));
  }
}
