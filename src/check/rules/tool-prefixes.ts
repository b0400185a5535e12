// Any tool may read properties with a prefix of its own, such as `-inliner-width`, so no list of them is complete.
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { isOneSlip } from "../../text/suggest.js";
import { isVendorName, withoutPrefix } from "../../vocabulary/extensions.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { oncePerTree } from "../once-per-tree.js";

/** Whether an unknown property has a prefix, and nothing shows that to be a slip. */
export function isToolsProperty(tree: SyntaxTree, declaration: number, block: number): boolean {
  const name = tree.tokens.lowerName(tree.firstToken(declaration));
  if (!isVendorName(name) || isProperty(name.slice(1)) || withBrowsersPrefix(name) !== undefined) return false;
  const { names, blocks } = customProperties(tree);
  return !names.has(`-${name}`) && !blocks.has(block);
}

/** `-webkit-appearance` for `-webkti-appearance`. */
export function withBrowsersPrefix(name: string): string | undefined {
  const bare = withoutPrefix(name);
  const typed = name.slice(0, -bare.length);
  const prefix = ["-webkit-", "-moz-"].find((known) => isOneSlip(typed, known));
  return prefix && prefix + bare;
}

function isProperty(name: string): boolean {
  return lookUp(vocabulary().properties, name) !== undefined;
}

/** The custom properties that a stylesheet names, and the blocks that are there to set some. */
const customProperties = oncePerTree((tree) => {
  const { tokens } = tree;
  const names = new Set<string>();
  for (let token = 0; token < tokens.count; token++) {
    if (tokens.isDashedIdent(token)) names.add(tokens.lowerName(token));
  }
  const blocks = new Set<number>();
  for (let node = ROOT + 1; node < tree.count; node++) {
    if (tree.kind(node) === NodeKind.Rule && isForCustomProperties(tree, node)) blocks.add(node);
  }
  return { names, blocks };
});

function isForCustomProperties(tree: SyntaxTree, rule: number): boolean {
  for (let child = rule + 1; child < tree.next(rule); child = tree.next(child)) {
    if (tree.kind(child) === NodeKind.Declaration && tree.isCustomProperty(child)) return true;
  }
  return /:(?:root|host)\b/i.test(tree.tokens.slice(tree.firstToken(rule), tree.preludeEnd(rule)));
}
