// The rule `empty-block`.
import type { Draft } from "../../mend/draft.js";
import { fixOf } from "../../mend/fix.js";
import { at } from "../../mend/mistake.js";
import { Char } from "../../source/char.js";
import { isDefinition, isGroup, isKeyframes } from "../../syntax/at-rules.js";
import { hasTemplateTag } from "../../syntax/templates.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { PLUGIN_PROPERTIES } from "../../vocabulary/extensions.js";
import type { Finding } from "../finding.js";
import { oncePerTree } from "../once-per-tree.js";
import type { Context } from "../rules/context.js";
import { isStyleRule } from "./style-rules.js";
import { walkChecked } from "./walk.js";

export function checkEmptyBlocks(context: Context, draft: Draft): void {
  const { tree, tokens } = context;
  walkChecked(tree, (node, scope) => {
    if (tree.next(node) > node + 1 || context.faulty.has(node)) return;
    // An empty keyframe pads out an animation that is there only for its events.
    const isPointless =
      tree.kind(node) === NodeKind.AtRule
        ? tree.hasBlock(node) && needsContents(tree, node)
        : isStyleRule(tree, node, scope) && scope.holds !== "keyframes" && !isReused(tree, node);
    if (!isPointless || hasTemplateTag(tokens, tree.firstToken(node), tree.preludeEnd(node))) return;
    // Mending may have taken out a comment, or added a brace.
    const block = draft.typedTextOf(at(tokens, tree.preludeEnd(node), tree.endToken(node)));
    if (/^\{[\s;]*\}$/.test(block)) context.report(emptyBlock(tree, node));
  });
}

/** Even when empty, `@layer a {}` takes its place in the order, keyframes fire events, and a mixin can be included. */
function needsContents(tree: SyntaxTree, atRule: number): boolean {
  const name = tree.tokens.lowerName(tree.firstToken(atRule));
  if (/^(?:layer|when|else|function)$/.test(name) || isKeyframes(name)) return false;
  return isGroup(name) || isDefinition(name) || name === "scope";
}

/** Whether a rule extends another, or is there to be extended, composed or called. */
function isReused(tree: SyntaxTree, rule: number): boolean {
  const { tokens } = tree;
  const [from, to] = [tree.firstToken(rule), tokens.trimTrivia(tree.firstToken(rule), tree.preludeEnd(rule))];
  if (tokens.isDelim(from, Char.Percent) || tokens.slice(from, to).includes(":extend(")) return true;
  return reusedNames(tree).has(tokens.value(to - 1));
}

const NAMED = new Set([TokenKind.Ident, TokenKind.Hash, TokenKind.Function]);

const reusedNames = oncePerTree((tree) => {
  const { tokens } = tree;
  const names = new Set<string>();
  for (let node = ROOT + 1; node < tree.count; node++) {
    const [first, end] = [tree.firstToken(node), tree.headEnd(node)];
    let isReusing =
      tree.kind(node) === NodeKind.Call || tokens.raw(first) === "@extend" || PLUGIN_PROPERTIES.has(tokens.raw(first));
    for (let token = first; token < end; token++) {
      if (isReusing && NAMED.has(tokens.kind(token))) names.add(tokens.value(token));
      isReusing ||= tokens.kind(token) === TokenKind.Function && tokens.nameIs(token, "extend");
    }
  }
  return names;
});

function emptyBlock(tree: SyntaxTree, node: number): Finding {
  const { tokens } = tree;
  const [first, open, end] = [tree.firstToken(node), tree.preludeEnd(node), tree.endToken(node)];
  return {
    rule: "empty-block",
    ...at(tokens, open, end),
    message: `The block of ${quote(tokens.slice(first, open))} is empty`,
    hint: "It has no effect. Remove the rule, or say in a comment inside it why it stays.",
    fixes: [fixOf("Remove the rule", "guess", { ...at(tokens, first, tokens.skipSpace(end, tokens.count)), text: "" })],
  };
}
