// The rule `overridden-declaration`.
import { at } from "../../mend/mistake.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { keeps, type Release } from "../../vocabulary/browsers.js";
import { holdsVendorName, isVendorName } from "../../vocabulary/extensions.js";
import { covers } from "../../vocabulary/shorthands.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { valueUses } from "../browsers/features.js";
import type { Finding } from "../finding.js";
import { scopeOf, topLevelOf } from "../rules/block-scopes.js";
import { type Context, hasPluginVariable } from "../rules/context.js";
import { isChecked } from "../rules/scope.js";

/** What this browser keeps, every browser does, so nobody writes a fallback for it. */
const OLDEST: Release = { browser: "ie", version: "7" };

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

const MOST_FALLBACKS = 8;

/** Undefined for a declaration that browsers drop, or that is a vendor's or a plugin's. */
function propertyOf(context: Context, node: number): string | undefined {
  const { tree, tokens, faulty } = context;
  const first = tree.firstToken(node);
  if (faulty.has(node) || tree.nameEnd(node) > first + 1 || hasPluginVariable(context, first, tree.contentEnd(node))) {
    return undefined;
  }
  if (tree.isCustomProperty(node)) return tokens.value(first);
  const name = tokens.lowerName(first);
  return lookUp(vocabulary().properties, name) && !isVendorName(name) ? name : undefined;
}

/** https://drafts.csswg.org/css-cascade-5/#all-shorthand */
function wipes(later: string, earlier: string): boolean {
  return later === "all" ? !/^(?:--|direction$|unicode-bidi$)/.test(earlier) : covers(later, earlier);
}

function isOverridden({ tree, tokens }: Context, earlier: number, later: number): boolean {
  if (tree.isImportant(earlier) && !tree.isImportant(later)) return false;
  // Every browser keeps any value of a custom property, so there is no falling back.
  if (tree.isCustomProperty(later)) return true;
  const [earlierName, laterName] = [earlier, later].map((node) => tokens.lowerName(tree.firstToken(node)));
  const [earlierValue, laterValue] = [earlier, later].map((node) =>
    tokens.slice(tree.colon(node) + 1, tree.valueEnd(node)).trim(),
  );
  if (earlierName === laterName && earlierValue === laterValue) return true;
  if (earlierName !== laterName && !/-(?:color|image)$/.test(earlierName)) return true;
  // `underline`, and then `underline dotted`; or a vendor's value, and then the standard one.
  const isOlderForm =
    earlierName === laterName && (laterValue.startsWith(`${earlierValue} `) || holdsVendorName(earlierValue));
  return !isOlderForm && !holdsVendorName(laterValue) && !mayBeDropped(tree, later, laterName);
}

/** Whether some browser, however old, drops the value, or a plugin has yet to make it. */
function mayBeDropped(tree: SyntaxTree, declaration: number, property: string): boolean {
  const { tokens } = tree;
  const [from, to] = [tree.colon(declaration) + 1, tree.valueEnd(declaration)];
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) === TokenKind.Function && !/^(?:url|rgb)$/.test(tokens.lowerName(token))) return true;
  }
  return valueUses(tokens, property, from, to).some(({ feature }) => !keeps(OLDEST, feature));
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
