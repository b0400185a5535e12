// The rule `overridden-declaration`.
import { at } from "../../mend/mistake.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, ROOT } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { isVendorName } from "../../vocabulary/extensions.js";
import { isResetByAll } from "../../vocabulary/overlap.js";
import { covers } from "../../vocabulary/shorthands.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";
import { scopeOf, topLevelOf } from "../rules/block-scopes.js";
import { type Context } from "../rules/context.js";
import { isChecked } from "../rules/scope.js";
import { mayBeFallback } from "./fallback.js";

const MOST_FALLBACKS = 8;

export function checkOverrides(context: Context, parent = ROOT, scope = topLevelOf(context.tree)): void {
  const { tree } = context;
  // The declarations that still count, by their properties. Of one property there may be fallbacks and the last.
  let standing = new Map<string, number[]>();
  for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
    const kind = tree.kind(node);
    if (kind === NodeKind.Rule || kind === NodeKind.AtRule) checkOverrides(context, node, scopeOf(tree, node, scope));
    // A template or a plugin may leave out what stands on either side of its tag or at-rule.
    if (kind === NodeKind.Foreign || kind === NodeKind.Invalid || (kind === NodeKind.AtRule && !tree.hasBlock(node))) {
      standing = new Map();
    }
    if (kind !== NodeKind.Declaration || !isChecked(scope) || scope.atRule) continue;
    const name = propertyOf(context, node);
    if (name === undefined) continue;
    for (const other of name === "all" || name in vocabulary().longhands ? standing.keys() : [name]) {
      if (!wipes(name, other)) continue;
      const nodes = standing.get(other) ?? [];
      const wiped = nodes.filter((earlier) => isOverridden(context, earlier, node));
      for (const earlier of wiped) context.report(overridden(context, earlier, node));
      standing.set(other, nodes.filter((earlier) => !wiped.includes(earlier)).slice(-MOST_FALLBACKS));
    }
    standing.set(name, [...(standing.get(name) ?? []), node]);
  }
}

/** Undefined for a declaration that browsers drop, that is a vendor's or a plugin's, or that a template may change. */
function propertyOf(context: Context, node: number): string | undefined {
  const { tree, tokens, faulty } = context;
  const first = tree.firstToken(node);
  if (faulty.has(node) || tree.nameEnd(node) > first + 1 || tokens.kind(first) !== TokenKind.Ident) return undefined;
  if (tokens.includes(TokenKind.Template, first, tree.contentEnd(node))) return undefined;
  if (tree.isCustomProperty(node)) return tokens.value(first);
  const name = tokens.lowerName(first);
  return lookUp(vocabulary().properties, name) && !isVendorName(name) ? name : undefined;
}

function wipes(later: string, earlier: string): boolean {
  return later === "all" ? isResetByAll(earlier) : covers(later, earlier);
}

function isOverridden(context: Context, earlier: number, later: number): boolean {
  const { tree } = context;
  if (tree.isImportant(earlier) && !tree.isImportant(later)) return false;
  // Every browser keeps any value of a custom property, and `all` is no newer way to write one property.
  if (tree.isCustomProperty(later) || tree.tokens.nameIs(tree.firstToken(later), "all")) return true;
  return !mayBeFallback(context, earlier, later);
}

function overridden({ tree, tokens }: Context, earlier: number, later: number): Finding {
  const [name, laterName] = [earlier, later].map((node) => tokens.raw(tree.firstToken(node)));
  const isSame = name.toLowerCase() === laterName.toLowerCase();
  return {
    rule: "overridden-declaration",
    ...at(tokens, tree.firstToken(earlier)),
    message: isSame
      ? `${quote(name)} is set again later in its block`
      : `${quote(name)} is wiped out by the later ${quote(laterName)}`,
    hint: isSame ? "Only the last one counts. Remove one of them." : `Move it after ${quote(laterName)}, or remove it.`,
  };
}
