// The safety check. It knows nothing of the printer: it reads the output again beside the source,
// and accepts only the differences that `spacing.ts` and `spellings.ts` name.
import { Char } from "../../source/char.js";
import { charsetLabel } from "../../source/charset.js";
import type { Source } from "../../source/source.js";
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { startOfFlags } from "../../syntax/flags.js";
import { PROPERTY_SET, readPropertySet } from "../../syntax/property-set.js";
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
    private readonly facts: SheetFacts,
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
      if (syntaxOf(this.tokens).isVariable(this.tokens, tree.firstToken(node))) this.afterRuleset(node);
    }
    this.redundantSemicolons(from, to);
  }

  /** Where Less cannot parse a detached ruleset, only a `;` ends it. */
  private afterRuleset(node: number): void {
    const { tree, tokens, output } = this;
    const next = tokens.skipTrivia(tree.endToken(node), tokens.count);
    if (tokens.kind(next) === TokenKind.Semicolon) {
      if (!output.eat(Char.Semicolon)) this.compare.fail(next);
    } else if (this.facts.leewayOf(tree, node).allowsSemicolon()) output.eat(Char.Semicolon);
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
    compare.place.leeway = this.facts.leewayOf(tree, node);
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
    if (syntaxOf(tokens).isSpacedSignature(tokens, keyword, name, end) && compare.signature(name, name + 2)) return;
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
    } else if (!this.propertySet(colon + 1, value, valueEnd)) {
      const isText = tree.isCustomProperty(node) || place.contents === Contents.PropertySet;
      compare.range(colon + 1, valueEnd, syntaxOf(tokens).computesValues && !isText ? Region.Expression : Region.Value);
    }
    if (valueEnd < tree.contentEnd(node)) {
      place.role = "important";
      compare.range(valueEnd, valueEnd + 1, Region.Value);
      compare.range(valueEnd + 1, tree.contentEnd(node), Region.Value);
    }
    place.role = undefined;
  }

  /** Compares a value that is a block as statements. Returns false, and reads nothing, for any other. */
  private propertySet(from: number, open: number, to: number): boolean {
    const { tokens, output, compare } = this;
    const close = tokens.trimSpace(open, to) - 1;
    const tree = readPropertySet(tokens, open, close + 1);
    if (tree === undefined) return false;
    compare.range(from, open, Region.Value);
    if (!output.eat(Char.OpenCurly)) compare.fail(open);
    new Verifier(tree, output, this.facts).children(PROPERTY_SET, open + 1, close, Contents.PropertySet);
    if (!output.eat(Char.CloseCurly)) compare.fail(close);
    return true;
  }

  /** A `;` may be added where the block or the file ends. What can take none may run on into a comment. */
  private terminator(node: number): void {
    const { tree, output, compare } = this;
    const end = tree.contentEnd(node);
    if (compare.place.leeway.allowsSemicolon()) {
      if (!output.eat(Char.Semicolon) && tree.hasSemicolon(node)) compare.fail(end);
    } else if (this.tokens.kind(end) === TokenKind.Comment && output.isAtSpace()) compare.fail(end);
  }
}
