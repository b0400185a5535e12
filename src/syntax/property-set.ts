import { parseBlock } from "./parser.js";
import { syntaxOf } from "./syntaxes.js";
import { TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "./tree.js";

/** The node of a property set's block, in its own tree. */
export const PROPERTY_SET = ROOT + 1;

/**
 * Reads a value that is one block of declarations and comments, as in `--theme: { color: red; }`. Each `;` is a part
 * of the value, so there must be just one after each declaration.
 */
export function readPropertySet(tokens: Tokens, open: number, end: number): SyntaxTree | undefined {
  if (tokens.kind(open) !== TokenKind.OpenCurly || tokens.after(open) !== end) return undefined;
  if (holdsSlashesAsText(tokens, open, end)) return undefined;
  const tree = parseBlock(tokens, open);
  let after = open + 1;
  for (let node = PROPERTY_SET + 1; node < tree.count; node++) {
    const isProperty = tree.kind(node) === NodeKind.Declaration && tree.hasSemicolon(node);
    if (!isProperty && tree.kind(node) !== NodeKind.Comment) return undefined;
    if (tokens.skipSpace(after, end) !== tree.firstToken(node)) return undefined;
    after = tree.endToken(node);
  }
  return tree.problems.length === 0 && tokens.skipSpace(after, end) === end - 1 ? tree : undefined;
}

/** Those of `https://` would be taken for a comment once they no longer follow the custom property on its line. */
function holdsSlashesAsText(tokens: Tokens, from: number, to: number): boolean {
  if (!syntaxOf(tokens).hasLineComments || !tokens.hasDoubleSlash()) return false;
  while (from < to && !tokens.isDoubleSlash(from)) from++;
  return from < to;
}
