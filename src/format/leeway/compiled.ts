import { Char } from "../../source/char.js";
import type { Syntax } from "../../syntax/syntax.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import { NO_OPENER, type Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { type Destinations, destinationsOf } from "./destinations.js";
import type { Leeway } from "./leeway.js";
import { nestedStrings } from "./nested-strings.js";

/** What the leeway of a statement depends on elsewhere in its stylesheet. Each is found when first asked for. */
export class CompiledSheet {
  readonly syntax: Syntax;
  readonly destinations = once((): Destinations => destinationsOf(this.tree));
  readonly nestedStrings = once((): Set<number> => nestedStrings(this.tree));
  readonly fragileStatements = once((): Set<number> => this.syntax.fragileStatements(this.tree));

  constructor(private readonly tree: SyntaxTree) {
    this.syntax = syntaxOf(tree.tokens);
  }
}

/** The leeway of a statement in SCSS or Less. */
export class CompiledLeeway implements Leeway {
  private readonly tokens: Tokens;
  private readonly first: number;
  private hasNoSum: boolean | undefined;

  constructor(
    private readonly sheet: CompiledSheet,
    private readonly tree: SyntaxTree,
    private readonly node: number,
  ) {
    this.tokens = tree.tokens;
    this.first = tree.firstToken(node);
  }

  allowsCase(): boolean {
    return this.sheet.destinations().forBrowser.has(this.first);
  }

  /** A compiler takes `2X` and `2x` for two keys, and Sass converts `q` but not `Q`. */
  allowsUnit(opener: number): boolean {
    if (opener !== NO_OPENER || !this.allowsCase()) return false;
    return (this.hasNoSum ??= !hasOperator(this.tokens, this.tree.colon(this.node), this.tree.valueEnd(this.node)));
  }

  allowsHexCase(hash: number): boolean {
    if (!this.tokens.hasCapital(hash)) return true;
    const { makesText, hashesInRules } = this.sheet.destinations();
    const mayBeName = !this.isProperty() && (makesText || hashesInRules.has(this.tokens.raw(hash)));
    return !mayBeName && !this.mayBeExported();
  }

  allowsDigits(number: number): boolean {
    const { tokens, sheet } = this;
    const hasExponent = /e/i.test(tokens.source.text.slice(tokens.start(number), tokens.numberEnd(number)));
    return (!hasExponent || sheet.syntax.hasExponents) && !sheet.fragileStatements().has(this.first);
  }

  allowsQuotes(string: number): boolean {
    const { tree, node, sheet } = this;
    if (!sheet.syntax.copiesStrings(tree, node)) return true;
    return !sheet.nestedStrings().has(string) && !(tree.kind(node) === NodeKind.Declaration && this.mayBeExported());
  }

  allowsSemicolon(): boolean {
    return this.tree.hasSemicolon(this.node) || !this.sheet.fragileStatements().has(this.first);
  }

  private isProperty(): boolean {
    return this.tree.kind(this.node) === NodeKind.Declaration && !this.sheet.syntax.isVariable(this.tokens, this.first);
  }

  private mayBeExported(): boolean {
    const { exportsVariables, exportsMixins } = this.sheet.destinations();
    return this.isProperty() ? exportsMixins && !this.allowsCase() : exportsVariables || exportsMixins;
  }
}

/** Outside all brackets. The sign of `1mm +8q` is one too. */
function hasOperator(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Delim || (isNumeric(kind) && tokens.firstCode(token) === Char.Plus)) return true;
  }
  return false;
}

function once<Value extends object>(find: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= find());
}
