import { indentAt } from "../../mend/layout-clues.js";
import { lastAtOrBefore } from "../../source/by-offset.js";
import { isDefinition } from "../../syntax/at-rules.js";
import { parseTree } from "../../syntax/parser.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import type { Range } from "../../text/edits.js";
import { scopeOf, topLevelOf } from "../rules/block-scopes.js";
import type { Scope } from "../rules/scope.js";
import { checkStatements } from "../rules/statements.js";

/** The statements of a text with its mistakes left in, as a browser or a compiler would split it. */
export class Statements {
  readonly tokens: Tokens;
  private parents: Int32Array | undefined;
  private readonly validity = new Map<number, boolean>();
  private readonly scopes = new Map<number, Scope>();

  constructor(readonly tree: SyntaxTree) {
    this.tokens = tree.tokens;
  }

  /** The last one that starts at or before the offset, or the root. */
  at(offset: number): number {
    return Math.max(
      ROOT,
      lastAtOrBefore(this.tree.count, offset, (node) => this.startOf(node)),
    );
  }

  parentOf(node: number): number {
    return (this.parents ??= parentsOf(this.tree))[node];
  }

  childrenOf(parent: number): number[] {
    const children: number[] = [];
    for (let node = parent + 1; node < this.tree.next(parent); node = this.tree.next(node)) children.push(node);
    return children;
  }

  startOf(node: number): number {
    return this.tokens.start(this.tree.firstToken(node));
  }

  /** A statement's own text: without its `;`, or its block. */
  rangeOf(node: number): Range {
    const { tree, tokens } = this;
    const end = tree.hasBlock(node) ? tree.preludeEnd(node) : tree.contentEnd(node);
    return { start: this.startOf(node), end: tokens.start(tokens.trimTrivia(tree.firstToken(node), end)) };
  }

  textOf(node: number): string {
    const { start, end } = this.rangeOf(node);
    return this.tokens.source.text.slice(start, end);
  }

  /** That of the line on which it starts. */
  indentOf(node: number): number {
    return indentAt(this.tokens, this.tree.firstToken(node));
  }

  /** What the block of a statement may hold. */
  scopeIn(node: number): Scope {
    if (node === ROOT) return topLevelOf(this.tree);
    const scope = this.scopes.get(node) ?? scopeOf(this.tree, node, this.scopeIn(this.parentOf(node)));
    this.scopes.set(node, scope);
    return scope;
  }

  /** Whether browsers keep the statement, as far as the rules can tell. */
  isValid(node: number): boolean {
    const isValid = this.validity.get(node) ?? this.isValidAs(node, this.textOf(node));
    this.validity.set(node, isValid);
    return isValid;
  }

  /** Whether they would keep it with this for its own text. */
  isValidAs(node: number, text: string): boolean {
    const opener = this.openerAround(node);
    const statement = text + (this.tree.hasBlock(node) ? "{}" : ";");
    const tree = parseTree(this.tokens.source.rewritten(opener === "" ? statement : `${opener}${statement}}`));
    let isValid = tree.problems.length === 0;
    if (isValid) checkStatements(tree, undefined, ({ start }) => (isValid &&= start < opener.length));
    return isValid;
  }

  /** A short head that gives a statement the same surroundings. */
  private openerAround(node: number): string {
    const { tree, tokens } = this;
    const parent = this.parentOf(node);
    if (parent === ROOT) return "";
    const name = tree.kind(parent) === NodeKind.AtRule ? tokens.lowerName(tree.firstToken(parent)) : "";
    return isDefinition(name) ? `@${name}{` : tree.kind(node) === NodeKind.AtRule ? "" : "a{";
  }
}

function parentsOf(tree: SyntaxTree): Int32Array {
  const parents = new Int32Array(tree.count);
  for (let parent = ROOT; parent < tree.count; parent++) {
    for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) parents[node] = parent;
  }
  return parents;
}
