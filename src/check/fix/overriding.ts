// A sign that text is meant, which shows only once it is fixed: the result would override its own block.
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { holdsVendorName } from "../../vocabulary/extensions.js";
import { longhandsOf } from "../../vocabulary/shorthands.js";
import type { Finding } from "../finding.js";
import type { RuleName } from "../rules.js";
import type { Statements } from "./statements.js";
import type { Trial } from "./trial.js";

/** The mistakes that switch off one declaration, as somebody might who wanted to try the one before it. */
const SWITCHES_OFF_ONE: RuleName[] = [
  "unknown-property",
  "unknown-descriptor",
  "invalid-value",
  "invalid-important",
  "missing-colon",
];

export function overridingOwnBlock({ chosen, places, after: { statements } }: Trial): Finding[] {
  const byBlock = new Map<number, Set<number>>();
  return chosen.filter(({ rule }, index) => {
    if (!SWITCHES_OFF_ONE.includes(rule)) return false;
    const node = statements.at(places[index]);
    const block = statements.parentOf(node);
    if (!byBlock.has(block)) byBlock.set(block, overridersIn(statements, block));
    return byBlock.get(block)?.has(node);
  });
}

/** The declarations of a block that take a longhand from another, where that is no vendor's fallback. */
function overridersIn(statements: Statements, block: number): Set<number> {
  const { tree, tokens } = statements;
  const declarations = statements.childrenOf(block).filter((node) => tree.kind(node) === NodeKind.Declaration);
  const weakestFirst = declarations.toSorted((a, b) => Number(tree.isImportant(a)) - Number(tree.isImportant(b)));
  const setters = new Map<string, number>();
  const overriders = new Set<number>();
  for (const node of weakestFirst) {
    const value = valueOf(tree, node);
    for (const longhand of longhandsOf(tokens.slice(tree.firstToken(node), tree.nameEnd(node)).toLowerCase())) {
      const weaker = setters.get(longhand);
      if (weaker !== undefined && valueOf(tree, weaker) !== value) overriders.add(node);
      if (!holdsVendorName(value)) setters.set(longhand, node);
    }
  }
  return overriders;
}

function valueOf(tree: SyntaxTree, declaration: number): string {
  return tree.tokens.slice(tree.colon(declaration) + 1, tree.valueEnd(declaration)).trim();
}
