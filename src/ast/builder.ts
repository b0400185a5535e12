import { Char } from "../source/char.js";
import type { SyntaxName } from "../source/syntax-name.js";
import { type Contents, contentsOf } from "../syntax/block-contents.js";
import { describeProblem } from "../syntax/problem.js";
import { isTrivia, TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../syntax/tree.js";
import { type HackOptions, rejectedHack } from "./hacks.js";
import type { Input } from "./input.js";
import { asLessNode } from "./less.js";
import type {
  AtRule,
  BlockRaws,
  ChildNode,
  Comment,
  Declaration,
  NodeSource,
  ParseError,
  RawText,
  Root,
  Rule,
} from "./nodes.js";
import { atRuleDetail, declarationDetail, ruleDetail } from "./parsed.js";
import { asScssNode } from "./scss.js";

const OWN_NODES: Partial<Record<SyntaxName, typeof asScssNode>> = { scss: asScssNode, less: asLessNode };

export interface BuildOptions extends HackOptions {
  /** Leave out `parsed`. */
  shallow?: boolean;
}

/** A node without its children, and its place in the syntax tree. */
export interface Built {
  node: ChildNode;
  index: number;
}

/** Makes objects of a syntax tree, a node at a time, so that a large one can be written out as it is made. */
export class AstBuilder {
  private readonly tokens: Tokens;
  private readonly text: string;

  constructor(
    readonly tree: SyntaxTree,
    private readonly input: Input,
    private readonly options: BuildOptions,
  ) {
    this.tokens = tree.tokens;
    this.text = tree.tokens.source.text;
  }

  /** The root, as yet without nodes and errors. */
  root(): Root {
    const { source } = this.tokens;
    const place = { start: source.positionAt(0), end: source.positionAt(this.text.length), inputId: 0 };
    const root: Root = { type: "root", nodes: [], raws: {}, source: place, errors: [] };
    return source.embedding
      ? { ...root, source: { ...place, lang: source.syntax } }
      : { ...root, inputs: [this.input] };
  }

  /** Adds all descendants to the node made for `index`. */
  fill(node: Root | ChildNode, index: number, contents: Contents): void {
    if (!("nodes" in node) || node.nodes === undefined) return;
    const inner = this.contentsIn(index, contents);
    for (const child of this.children(index, node.raws, inner)) {
      this.fill(child.node, child.index, inner);
      node.nodes.push(child.node);
    }
  }

  /** What the parser recovered from, and each hack that the options refuse, in order. */
  *errors(): Generator<ParseError> {
    const { tree, tokens, options } = this;
    const hacks: { kind: "rejected-hack"; token: number; option: string }[] = [];
    for (let index = 1; index < tree.count; index++) {
      const option = tree.kind(index) === NodeKind.Declaration && rejectedHack(tree, index, options);
      if (option) hacks.push({ kind: "rejected-hack", token: tree.firstToken(index), option });
    }
    for (const problem of [...tree.problems, ...hacks].sort((a, b) => a.token - b.token)) {
      const { kind, token } = problem;
      const message =
        problem.kind === "rejected-hack"
          ? `A hack that the option "${problem.option}" does not allow`
          : describeProblem(problem.kind, tokens.raw(token));
      const [start, end] = [tokens.start(token), tokens.end(token)].map((offset) => tokens.source.positionAt(offset));
      yield { kind, message, start, end };
    }
  }

  contentsIn(index: number, outer: Contents): Contents {
    return index === ROOT ? outer : contentsOf(this.tree, index, outer);
  }

  /** The children of `parent`, without their own. `raws`, the parent's, is complete after the last. */
  *children(parent: number, raws: BlockRaws, contents: Contents): Generator<Built> {
    const { tree, tokens, text } = this;
    const close = parent === ROOT ? tokens.count : tokens.partner(tree.preludeEnd(parent));
    let written = parent === ROOT ? 0 : tokens.end(tree.preludeEnd(parent));
    for (let index = parent + 1; index < tree.next(parent); index = tree.next(index)) {
      const first = tree.firstToken(index);
      // As in PostCSS, these are no nodes, but part of the space before the next.
      if (tree.kind(index) === NodeKind.Foreign || tokens.kind(first) === TokenKind.Semicolon) continue;
      const end = this.endOf(index, close);
      const node = this.node(index, end, text.slice(written, tokens.start(first)), contents);
      if (node.type !== "comment") raws.semicolon = tree.hasSemicolon(index);
      written = tokens.start(end);
      yield { node, index };
    }
    raws.after = text.slice(written, tokens.start(close));
    if (parent !== ROOT && close === tokens.count) raws.unclosed = true;
  }

  /** The child of `parent` that covers an offset of the file, without its own children. */
  childAt(parent: number, offsetInFile: number, contents: Contents): Built | undefined {
    const { tree, tokens } = this;
    const offset = offsetInFile - tokens.source.start;
    let index = parent + 1;
    while (index < tree.next(parent) && tokens.start(tree.endToken(index)) <= offset) index = tree.next(index);
    if (index === tree.next(parent) || tokens.start(tree.firstToken(index)) > offset) return undefined;
    return { node: this.node(index, tree.endToken(index), "", contents), index };
  }

  /** A rule owns a `;` right after it, and the last custom property of a block owns the space after it. */
  private endOf(index: number, close: number): number {
    const { tree, tokens } = this;
    const end = tree.endToken(index);
    const next = tokens.skipSpace(end, close);
    if (tree.kind(index) === NodeKind.Rule) return tokens.kind(next) === TokenKind.Semicolon ? next + 1 : end;
    return tree.kind(index) === NodeKind.Declaration && !tree.hasSemicolon(index) && tree.isCustomProperty(index)
      ? next
      : end;
  }

  private node(index: number, end: number, before: string, contents: Contents): ChildNode {
    const plain = this.plainNode(index, end, before, contents);
    return OWN_NODES[this.tokens.source.syntax]?.(plain, this.tree, index) ?? plain;
  }

  private plainNode(index: number, end: number, before: string, contents: Contents): ChildNode {
    const { tree, tokens } = this;
    const first = tree.firstToken(index);
    const source = this.sourceOf(first, tokens.trimSpace(first, end));
    const kind = tree.kind(index);
    if (kind === NodeKind.Rule) return this.rule(index, end, before, source, contents);
    if (kind === NodeKind.AtRule) return this.atRule(index, before, source);
    if (kind === NodeKind.Comment) return this.comment(first, before, source);
    if (kind === NodeKind.Declaration && !rejectedHack(tree, index, this.options)) {
      return this.declaration(index, end, before, source);
    }
    return { type: "invalid", text: tokens.slice(first, end), raws: { before }, source };
  }

  private rule(index: number, end: number, before: string, source: NodeSource, contents: Contents): Rule {
    const { tree, tokens } = this;
    const selectorEnd = tokens.trimTrivia(tree.firstToken(index), tree.preludeEnd(index));
    const { value, raw } = this.withoutComments(tree.firstToken(index), selectorEnd, false);
    const node: Rule = {
      type: "rule",
      selector: value,
      nodes: [],
      raws: { before, between: tokens.slice(selectorEnd, tree.preludeEnd(index)) },
      source,
    };
    if (raw !== value) node.raws.selector = { value, raw };
    if (end > tree.endToken(index)) node.raws.ownSemicolon = tokens.slice(tree.endToken(index), end);
    if (!this.options.shallow) node.parsed = ruleDetail(tree, index, contents);
    return node;
  }

  private atRule(index: number, before: string, source: NodeSource): AtRule {
    const { tree, tokens } = this;
    const keyword = tree.firstToken(index);
    const preludeEnd = tree.preludeEnd(index);
    // To PostCSS the name in `@color: red` is `color:`.
    let nameEnd = keyword + 1;
    while (nameEnd < preludeEnd && continuesAtRuleName(tokens, nameEnd)) nameEnd++;
    const to = tokens.trimTrivia(nameEnd, preludeEnd);
    const from = tokens.skipTrivia(nameEnd, to);
    const { value, raw } = this.withoutComments(from, to, false);
    const raws = { before, afterName: tokens.slice(nameEnd, from), between: tokens.slice(to, preludeEnd) };
    const node: AtRule = { type: "atrule", name: tokens.slice(keyword, nameEnd).slice(1), params: value, raws, source };
    if (raw !== value) node.raws.params = { value, raw };
    if (tree.hasBlock(index)) node.nodes = [];
    if (!this.options.shallow) node.parsed = atRuleDetail(tree, index);
    return node;
  }

  private declaration(index: number, end: number, before: string, source: NodeSource): Declaration {
    const { tree, tokens } = this;
    const first = tree.firstToken(index);
    const nameEnd = tree.nameEnd(index);
    const afterColon = tree.colon(index) + 1;
    const contentEnd = tree.hasSemicolon(index) ? end - 1 : end;
    const isImportant = tree.isImportant(index);
    const valueEnd = isImportant ? tree.valueEnd(index) : contentEnd;
    const firstWord = tokens.skipTrivia(afterColon, valueEnd);
    const from = firstWord < valueEnd ? firstWord : afterColon;
    const to = isImportant && firstWord < valueEnd ? tokens.trimSpace(from, valueEnd) : valueEnd;
    const { value, raw } = this.withoutComments(from, to, tree.isCustomProperty(index));

    const name = tokens.slice(first, nameEnd);
    const code = tokens.firstCode(first);
    const hack = code === Char.Asterisk || code === Char.Underscore ? name[0] : "";
    const node: Declaration = {
      type: "decl",
      prop: name.slice(hack.length),
      value,
      raws: { before: before + hack, between: tokens.slice(nameEnd, from) },
      source,
    };
    if (raw !== value) node.raws.value = { value, raw };
    if (isImportant) node.important = true;
    if (isImportant && tokens.slice(to, contentEnd) !== " !important") {
      node.raws.important = tokens.slice(to, contentEnd);
    }
    if (!this.options.shallow) node.parsed = declarationDetail(tree, index);
    return node;
  }

  private comment(token: number, before: string, source: NodeSource): Comment {
    const unclosed = this.tokens.isCutShort(token);
    const inner = this.tokens.raw(token).slice(2, unclosed ? undefined : -2);
    const text = inner.trim();
    const left = inner.slice(0, inner.length - inner.trimStart().length);
    return {
      type: "comment",
      text,
      raws: { before, left, right: inner.slice(left.length + text.length), ...(unclosed && { unclosed }) },
      source,
    };
  }

  /**
   * A comment stays only where it keeps two tokens apart. Space at the end means something only in a custom
   * property.
   */
  private withoutComments(from: number, to: number, keepsFinalSpace: boolean): RawText {
    const { tokens } = this;
    const raw = tokens.slice(from, to);
    const end = keepsFinalSpace ? to : tokens.trimSpace(from, to);
    if (!tokens.includes(TokenKind.Comment, from, end)) {
      return { value: end === to ? raw : tokens.slice(from, end), raw };
    }
    const isGap = (token: number): boolean =>
      token < from || token >= to || tokens.kind(token) === TokenKind.Whitespace;
    let value = "";
    for (let token = from; token < end; token++) {
      const isDropped =
        tokens.kind(token) === TokenKind.Comment && (isGap(token - 1) || isGap(token + 1) || value.endsWith(","));
      if (!isDropped) value += tokens.raw(token);
    }
    return { value, raw };
  }

  private sourceOf(first: number, end: number): NodeSource {
    const { tokens } = this;
    const source: NodeSource = {
      start: tokens.source.positionAt(tokens.start(first)),
      end: tokens.source.positionAt(tokens.start(end) - 1),
      inputId: 0,
    };
    source.end.offset++;
    const original = this.input.origin(source.start.offset);
    if (original) source.original = original;
    return source;
  }
}

function continuesAtRuleName(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind(token);
  if (kind === TokenKind.Interpolation) return tokens.raw(token).startsWith("#");
  return !isTrivia(kind) && /^[^\s"#'()/;[\\\]{}]+$/.test(tokens.raw(token));
}
