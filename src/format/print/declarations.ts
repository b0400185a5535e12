import { Char } from "../../source/char.js";
import { Contents } from "../../syntax/block-contents.js";
import { endsInLineComment, hasLineComment, isLineComment } from "../../syntax/line-comments.js";
import { readPropertySet } from "../../syntax/property-set.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { keywordIgnoresCase, propertyIgnoresCase } from "../../vocabulary/letter-case.js";
import { isWideKeyword } from "../../vocabulary/wide-keywords.js";
import type { Layout } from "../layout/layout.js";
import { Mark } from "../layout/marks.js";
import type { TokenPrinter } from "./token-printer.js";
import { hasSeveralParts, itemEnd, partEnd, trailingCommentsEnd } from "./value-parts.js";
import { Flow, isOpaque, type ValuePrinter } from "./values.js";

export class DeclarationPrinter {
  private readonly tokens: Tokens;
  private readonly out: Layout;

  constructor(
    private readonly print: TokenPrinter,
    private readonly values: ValuePrinter,
    private readonly printBlock: (propertySet: SyntaxTree) => void,
  ) {
    this.tokens = print.tokens;
    this.out = print.out;
  }

  declaration(tree: SyntaxTree, node: number, contents: Contents): void {
    const { tokens, out, print } = this;
    const first = tree.firstToken(node);
    const colon = tree.colon(node);
    const valueEnd = tree.valueEnd(node);
    const contentEnd = tree.contentEnd(node);
    const from = valueStart(tokens, colon, valueEnd);
    const { depth } = out;
    if (hasLineComment(tokens, first, contentEnd)) return this.withLineComment(tree, node, contents);

    this.name(first, tree.nameEnd(node), contents);
    this.colon(tree.nameEnd(node), colon, from);
    if (from < valueEnd) this.value(first, from, tokens.trimSpace(from, valueEnd), contents);
    else if (tokens.isDashedIdent(first)) {
      this.emptyValue(colon, valueEnd, tree.hasSemicolon(node) || valueEnd < contentEnd);
    }
    if (valueEnd < contentEnd) {
      if (from < valueEnd || !tokens.isDashedIdent(first)) out.char(Char.Space);
      if (tokens.includes(TokenKind.Comment, valueEnd, contentEnd)) print.copy(valueEnd, contentEnd);
      else out.write("!important");
    }
    print.semicolon();
    // CSS Modules read `composes` as one line.
    if (tokens.isKeyword(first, "composes")) out.keepUnbroken();
    out.depth = depth;
  }

  /** No line of it may be joined to the one before. */
  private withLineComment(tree: SyntaxTree, node: number, contents: Contents): void {
    const { tokens, print } = this;
    const [first, colon] = [tree.firstToken(node), tree.colon(node)];
    const end = tokens.trimSpace(first, tree.contentEnd(node));
    const value = valueStart(tokens, colon, end);
    if (
      hasLineComment(tokens, first, value) ||
      (tokens.kind(value) === TokenKind.Comment && isLineComment(tokens, value))
    ) {
      print.copyToEdge(first, end);
    } else {
      this.name(first, tree.nameEnd(node), contents);
      this.colon(tree.nameEnd(node), colon, value);
      this.out.char(Char.Space);
      print.copyToEdge(value, end);
    }
    print.punctuate(first, end, ";");
  }

  name(first: number, end: number, contents: Contents): void {
    const { tokens, print } = this;
    const name = end === first + 2 && tokens.isDelim(first, Char.Asterisk) ? first + 1 : first;
    const isProperty = name + 1 === end && tokens.kind(name) === TokenKind.Ident;
    if (
      isProperty &&
      tokens.hasCapital(name) &&
      propertyIgnoresCase(tokens, name, contents) &&
      print.leeway.allowsCase()
    ) {
      print.copy(first, name);
      print.lowerCase(name);
    } else {
      print.copy(first, end);
      if (tokens.isDelim(end - 1, Char.Backslash)) this.out.text("\n");
    }
  }

  /** Comments next to the colon stay just as they were typed. */
  colon(nameEnd: number, colon: number, value: number): void {
    const { tokens } = this;
    const from = tokens.skipSpace(nameEnd, colon);
    const to = tokens.trimSpace(colon, value);
    if (from + 1 === to) this.out.char(Char.Colon);
    else this.print.copy(from, to);
  }

  /** `--off: ;` and `--off:;` differ to older browsers. */
  private emptyValue(colon: number, valueEnd: number, isTerminated: boolean): void {
    const { tokens } = this;
    if (isTerminated) this.print.copy(colon + 1, valueEnd);
    else if (valueEnd === colon + 1 && tokens.kind(valueEnd) === TokenKind.Whitespace) this.out.char(Char.Space);
  }

  value(property: number, from: number, to: number, contents: Contents): void {
    const { tokens, out, print, values } = this;
    if (print.facts.queried.has(property) || contents === Contents.Data) {
      out.char(Char.Space);
      print.copyToEdge(from, to);
    } else if (isOpaque(tokens, from, to)) {
      out.char(Char.Space);
      const propertySet = readPropertySet(tokens, from, to);
      if (propertySet) this.printBlock(propertySet);
      else print.copyToEdge(from, to);
    } else if (
      itemEnd(tokens, from, to) === to - 1 &&
      to - 1 > from &&
      !endsInLineComment(tokens, from, tokens.trimSpace(from, to - 1))
    ) {
      // A comma after the only item makes no list of it.
      this.value(property, from, tokens.trimSpace(from, to - 1), contents);
      out.char(Char.Comma);
    } else if (itemEnd(tokens, from, to) < to) {
      this.list(property, from, to);
    } else if (isGrid(tokens, property)) {
      this.grid(from, to);
    } else {
      out.char(Char.Space);
      const isKeyword = from + 1 === to && isCapitalisedKeyword(tokens, from) && keywordIgnoresCase(contents);
      if (isKeyword && print.leeway.allowsCase()) print.lowerCase(from);
      else values.sequence(from, to, Flow.Fill, false);
    }
  }

  private list(property: number, from: number, to: number): void {
    const { tokens, out, values } = this;
    if (needsLinePerItem(tokens, property, from, to)) {
      out.depth++;
      out.newline();
      values.list(from, to);
    } else {
      out.mark(Mark.IndentedGroup);
      out.line(Mark.Line);
      out.mark(Mark.BareFill);
      values.list(from, to, Mark.FillLine);
      out.mark(Mark.Close);
      out.mark(Mark.Close);
    }
  }

  /** A grid typed on several lines is a picture of the layout, and keeps its rows. */
  private grid(from: number, to: number): void {
    const { tokens, out } = this;
    let hasRows = false;
    for (
      let end = partEnd(tokens, from, to);
      end < to && !hasRows;
      end = partEnd(tokens, tokens.skipSpace(end, to), to)
    ) {
      hasRows = tokens.lineBreaks(end, tokens.skipSpace(end, to)) > 0;
    }
    if (hasRows) {
      out.depth++;
      out.newline();
    } else {
      out.char(Char.Space);
    }
    this.values.sequence(from, to, hasRows ? Flow.Rows : Flow.OneLine, false);
  }
}

/** Comments before a value belong with the colon, unless they are all that there is. */
function valueStart(tokens: Tokens, colon: number, valueEnd: number): number {
  const start = tokens.skipTrivia(colon + 1, valueEnd);
  return start < valueEnd ? start : tokens.skipSpace(colon + 1, valueEnd);
}

/** Prettier leaves `revert-layer` and `revert-rule` in the case that they were typed in. */
function isCapitalisedKeyword(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) !== TokenKind.Ident || !tokens.hasCapital(token)) return false;
  if (tokens.kind(tokens.skipSpace(token + 1, tokens.count)) === TokenKind.Comma) return false;
  return isWideKeyword(tokens.lowerName(token)) && !tokens.lowerName(token).startsWith("revert-");
}

function isGrid(tokens: Tokens, property: number): boolean {
  return (
    tokens.nameStartsWith(property, "grid") &&
    (tokens.nameIs(property, "grid") || tokens.nameStartsWith(property, "grid-template"))
  );
}

/** Lists of layers, such as shadows and transitions, have an item of several parts. Custom properties only wrap. */
export function needsLinePerItem(tokens: Tokens, property: number, from: number, to: number): boolean {
  const isCustom = tokens.isDashedIdent(property);
  for (let item = from; item < to;) {
    const comma = itemEnd(tokens, item, to);
    const first = tokens.skipSpace(item, comma);
    const end = tokens.trimSpace(first, comma);
    if (!isCustom && hasSeveralParts(tokens, first, end, item > from)) return true;
    if (comma < to && trailingCommentsEnd(tokens, comma, to) > comma + 1) return true;
    item = comma + 1;
  }
  return false;
}
