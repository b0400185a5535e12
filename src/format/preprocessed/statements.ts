import { Char } from "../../source/char.js";
import type { Contents } from "../../syntax/block-contents.js";
import { startOfFlags } from "../../syntax/flags.js";
import { hasLineComment, isLineComment } from "../../syntax/line-comments.js";
import { CONTROLS } from "../../syntax/scss/controls.js";
import type { Syntax } from "../../syntax/syntax.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import type { Layout } from "../layout/layout.js";
import type { AtRulePrinter } from "../print/at-rules.js";
import { type DeclarationPrinter, needsLinePerItem } from "../print/declarations.js";
import type { SelectorPrinter } from "../print/selectors.js";
import type { TokenPrinter } from "../print/token-printer.js";
import { itemEnd } from "../print/value-parts.js";
import { isOpaque } from "../print/values.js";
import { PreprocessorAtRules } from "./at-rules.js";
import type { ExpressionPrinter } from "./expressions.js";

interface Printers {
  values: ExpressionPrinter;
  declarations: DeclarationPrinter;
  atRules: AtRulePrinter;
  selectors: SelectorPrinter;
}

/** Prints the statements that SCSS and Less add, up to and with their `;` or `{`. */
export class PreprocessorPrinter {
  private readonly tokens: Tokens;
  private readonly out: Layout;
  private readonly atRules: PreprocessorAtRules;
  /** The keywords of the at-rules around the statement. */
  private readonly around: number[] = [];

  constructor(
    private readonly print: TokenPrinter,
    private readonly syntax: Syntax,
    private readonly printers: Printers,
  ) {
    this.tokens = print.tokens;
    this.out = print.out;
    this.atRules = new PreprocessorAtRules(print, syntax, printers.values, printers.atRules);
  }

  /** False for a statement that is printed as in CSS. */
  head(tree: SyntaxTree, node: number, contents: Contents): boolean {
    const first = tree.firstToken(node);
    const { values } = this.printers;
    if (tree.kind(node) === NodeKind.AtRule && tree.hasBlock(node)) this.around.push(first);
    const atRule = tree.kind(node) === NodeKind.AtRule ? first : this.around.at(-1);
    values.owner = "text";
    values.isUnderControl = atRule !== undefined && CONTROLS.includes(this.tokens.value(atRule));
    switch (tree.kind(node)) {
      case NodeKind.Declaration:
        return this.declaration(tree, node, contents);
      case NodeKind.Call:
        return this.call(first, tree.contentEnd(node));
      case NodeKind.AtRule:
        return this.atRules.head(first, tree.preludeEnd(node), tree.hasBlock(node) ? " {" : ";");
      default:
        return this.rule(first, tree.preludeEnd(node));
    }
  }

  afterBlock(tree: SyntaxTree, node: number): void {
    if (tree.kind(node) !== NodeKind.AtRule) return;
    this.around.pop();
    this.atRules.afterBlock(tree.firstToken(node), tree.preludeEnd(node), this.print.facts.leewayOf(tree, node));
  }

  private call(first: number, stop: number): true {
    const { tokens, print } = this;
    const end = tokens.trimSpace(first, stop);
    const flags = hasLineComment(tokens, first, end) ? end : startOfFlags(tokens, first, end);
    this.printers.selectors.inline(first, tokens.trimSpace(first, flags));
    if (flags < end) this.out.char(Char.Space);
    print.copyToEdge(flags, end);
    this.out.keepUnbroken();
    print.punctuate(first, end, ";");
    return true;
  }

  private rule(first: number, open: number): boolean {
    const { tokens, out, print } = this;
    const colon = this.syntax.groupColon(tokens, first, open);
    if (colon === undefined) return false;
    if (tokens.includes(TokenKind.Comment, first, open)) {
      print.copyToEdge(first, tokens.trimSpace(first, open));
    } else {
      const value = tokens.skipSpace(colon + 1, open);
      print.copy(first, tokens.trimSpace(first, colon));
      out.write(value < open ? ": " : ":");
      print.copyToEdge(value, tokens.trimSpace(value, open));
    }
    print.punctuate(first, tokens.trimSpace(first, open), " {");
    return true;
  }

  private declaration(tree: SyntaxTree, node: number, contents: Contents): boolean {
    const { tokens, out, print } = this;
    const { values, declarations } = this.printers;
    const [first, colon, end] = [tree.firstToken(node), tree.colon(node), tree.contentEnd(node)];
    if (tree.isCustomProperty(node) || hasLineComment(tokens, first, colon)) return false;
    const isVariable = this.syntax.isVariable(tokens, first);
    values.owner = isVariable ? "variable" : "property";
    const flags = startOfFlags(tokens, colon + 1, end);
    const to = tokens.trimSpace(colon + 1, flags);
    const from = tokens.skipSpace(colon + 1, to);
    const hasOpenComment = isLineComment(tokens, to - 1) || hasLineComment(tokens, flags, end);
    if (from === to || hasOpenComment || isOpaque(tokens, tokens.skipTrivia(from, to), to)) return false;
    if (flags >= tree.valueEnd(node) && !hasLineComment(tokens, from, to) && !isVariable) return false;
    const { depth } = out;
    declarations.name(first, tree.nameEnd(node), contents);
    declarations.colon(tree.nameEnd(node), colon, colon + 1);
    if (tokens.kind(first) === TokenKind.AtKeyword && isPlainList(tokens, first, from, to)) {
      out.char(Char.Space);
      this.printers.atRules.value(from, to);
    } else declarations.value(first, from, to, contents);
    if (flags < end) out.char(Char.Space);
    print.copyToEdge(flags, tokens.trimSpace(flags, end));
    print.semicolon();
    out.depth = depth;
    return true;
  }
}

/** In a variable of Less such a list starts on the line of the name, even if it does not fit there. */
function isPlainList(tokens: Tokens, name: number, from: number, to: number): boolean {
  return itemEnd(tokens, from, to) < to - 1 && !needsLinePerItem(tokens, name, from, to);
}
