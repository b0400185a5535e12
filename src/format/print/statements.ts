import { Char } from "../../source/char.js";
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { PROPERTY_SET } from "../../syntax/property-set.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import type { Layout } from "../layout/layout.js";
import { ExpressionPrinter } from "../preprocessed/expressions.js";
import { PreprocessorSelectors } from "../preprocessed/selectors.js";
import { PreprocessorPrinter } from "../preprocessed/statements.js";
import { AtRulePrinter } from "./at-rules.js";
import { DeclarationPrinter } from "./declarations.js";
import { directiveOf, lastCommentedOut, lastOfIgnoredRange } from "./ignore.js";
import { SelectorPrinter } from "./selectors.js";
import { separate } from "./separators.js";
import type { TokenPrinter } from "./token-printer.js";
import { ValuePrinter } from "./values.js";

const NO_NODE = -1;

/** Prints blocks and the space between their statements. */
export class StatementPrinter {
  private readonly tokens: Tokens;
  private readonly out: Layout;
  private readonly selectors: SelectorPrinter;
  private readonly atRules: AtRulePrinter;
  private readonly declarations: DeclarationPrinter;
  /** Prints the statements that SCSS and Less add. */
  private readonly preprocessed: PreprocessorPrinter | undefined;

  constructor(private readonly print: TokenPrinter) {
    this.tokens = print.tokens;
    this.out = print.out;
    const syntax = syntaxOf(print.tokens);
    this.selectors = syntax.rebuildsRules ? new PreprocessorSelectors(print) : new SelectorPrinter(print);
    const expressions = syntax.computesValues ? new ExpressionPrinter(print, this.selectors) : undefined;
    const values = expressions ?? new ValuePrinter(print, this.selectors);
    this.atRules = new AtRulePrinter(print, values, this.selectors);
    this.declarations = new DeclarationPrinter(print, values, (tree) => this.propertySet(tree));
    const { atRules, declarations, selectors } = this;
    this.preprocessed =
      expressions && new PreprocessorPrinter(print, syntax, { values: expressions, atRules, declarations, selectors });
  }

  stylesheet(tree: SyntaxTree): void {
    if (tree.count === 1) return;
    // Moved up to the first byte, these would become an encoding, a mark or front matter.
    const start = this.tokens.start(tree.firstToken(1));
    if (start > 0 && /^(?:@charset|\ufeff|---|\+\+\+)/.test(this.tokens.source.text.slice(start, start + 8))) {
      this.out.newline();
    }
    this.children(tree, ROOT, Contents.Styles);
    this.out.newline();
  }

  /** The text of a `<style>` block starts on a new line, and ends where its end tag belongs. */
  betweenTags(tree: SyntaxTree, isIndented: boolean): void {
    const { out } = this;
    out.depth = isIndented ? 1 : 0;
    if (tree.count > 1) out.newline();
    this.children(tree, ROOT, Contents.Styles);
    out.depth = 0;
    out.newline();
  }

  private children(tree: SyntaxTree, parent: number, contents: Contents): void {
    const end = tree.next(parent);
    let previous = NO_NODE;
    let isIgnored = false;
    for (let node = parent + 1; node < end; node = tree.next(previous)) {
      if (previous !== NO_NODE) separate(this.print, tree, previous, node);
      const first = tree.firstToken(node);
      const directive = directiveOf(tree, node);
      let lastAsTyped: number | undefined;
      if (directive === "ignore-start") lastAsTyped = lastOfIgnoredRange(tree, node, end);
      else if (this.tokens.isDoubleSlash(first)) lastAsTyped = lastCommentedOut(tree, node, end);
      previous = lastAsTyped ?? node;
      if (tree.kind(node) !== NodeKind.Comment) this.print.mapTo(first);
      if (isIgnored || lastAsTyped !== undefined) this.print.copyToLineEnd(first, tree.endToken(previous));
      else this.statement(tree, node, contents);
      isIgnored = directive === "ignore";
    }
  }

  private statement(tree: SyntaxTree, node: number, contents: Contents): void {
    const kind = tree.kind(node);
    const hasLayout = kind !== NodeKind.Comment && kind !== NodeKind.Foreign && kind !== NodeKind.Invalid;
    if (!hasLayout) return this.print.copyToLineEnd(tree.firstToken(node), tree.endToken(node));
    this.head(tree, node, contents);
    if (!tree.hasBlock(node)) return;
    this.body(tree, node, contentsOf(tree, node, contents));
    this.preprocessed?.afterBlock(tree, node);
  }

  /** Prints a statement up to and with its `;` or `{`. */
  private head(tree: SyntaxTree, node: number, contents: Contents): void {
    const { tokens } = this;
    const first = tree.firstToken(node);
    this.print.statement = first;
    this.print.leeway = this.print.facts.leewayOf(tree, node);
    // A compiler reads no statements in the block of a custom property.
    if (contents !== Contents.PropertySet && this.preprocessed?.head(tree, node, contents)) return;
    if (tree.kind(node) === NodeKind.Declaration) return this.declarations.declaration(tree, node, contents);
    const end = tokens.trimSpace(first, tree.preludeEnd(node));
    if (tree.kind(node) === NodeKind.Rule) {
      this.selectors.stacked(first, end, contents === Contents.Keyframes);
    } else if (node === 1 && !tree.hasBlock(node) && tokens.nameIs(first, "charset")) {
      // Browsers look for `@charset` byte for byte: any change would switch it on or off.
      return this.print.copyToLineEnd(first, tree.endToken(node));
    } else {
      this.atRules.head(first, end);
    }
    this.print.punctuate(first, end, !tree.hasBlock(node) ? ";" : end > first ? " {" : "{");
  }

  private body(tree: SyntaxTree, node: number, contents: Contents): void {
    const { out } = this;
    if (tree.next(node) > node + 1) {
      out.depth++;
      out.newline();
      this.children(tree, node, contents);
      out.depth--;
    }
    out.newline();
    out.char(Char.CloseCurly);
  }

  private propertySet(tree: SyntaxTree): void {
    const { print } = this;
    const { leeway } = print;
    this.out.char(Char.OpenCurly);
    this.body(tree, PROPERTY_SET, Contents.PropertySet);
    print.leeway = leeway;
  }
}
