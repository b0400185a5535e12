import { takesSelectors } from "../../syntax/at-rules.js";
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { hasPlaceholder } from "../../syntax/placeholders.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";

/** Where the words of a stylesheet in SCSS or Less may end up. */
export interface Destinations {
  /** The first token of each declaration that nothing reads but a browser. */
  forBrowser: Set<number>;
  /** Whether a selector may take an id from a variable, as `#{$target}` does. */
  hasBuiltIds: boolean;
  /** Whether `:export` hands a script what a variable holds, and what a mixin does. */
  exportsVariables: boolean;
  exportsMixins: boolean;
}

export function destinationsOf(tree: SyntaxTree): Destinations {
  const { tokens } = tree;
  const syntax = syntaxOf(tokens);
  const found: Destinations = {
    forBrowser: new Set(),
    hasBuiltIds: false,
    exportsVariables: false,
    exportsMixins: false,
  };
  let lentUpTo = ROOT;
  let exportedUpTo = ROOT;
  for (let node = ROOT + 1; node < tree.count; node++) {
    const [kind, first] = [tree.kind(node), tree.firstToken(node)];
    if (kind === NodeKind.Declaration) {
      if (node >= lentUpTo && !syntax.isVariable(tokens, first)) found.forBrowser.add(first);
      if (node < exportedUpTo) found.exportsVariables ||= hasPlaceholder(tokens, first, tree.endToken(node));
    } else if (kind !== NodeKind.Comment) {
      found.hasBuiltIds ||= mayBuildId(tree, node);
      found.exportsMixins ||= node < exportedUpTo;
      if (node >= lentUpTo && syntax.lendsBlock(tree, node)) lentUpTo = tree.next(node);
      const isExport = kind === NodeKind.Rule && contentsOf(tree, node, Contents.Styles) === Contents.Data;
      if (node >= exportedUpTo && isExport) exportedUpTo = tree.next(node);
    }
  }
  return found;
}

/** In `.icon-#{$name}` and `[a=#{$b}]` the interpolation starts no id. */
function mayBuildId(tree: SyntaxTree, node: number): boolean {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  if (tree.kind(node) === NodeKind.AtRule && !takesSelectors(tokens.lowerName(first))) return false;
  for (let token = first; token < tree.headEnd(node); token++) {
    if (tokens.kind(token) !== TokenKind.Interpolation || tokens.raw(token) === "#{&}") continue;
    if (token === first || !/[-_.#%:=[]$/.test(tokens.raw(token - 1))) return true;
  }
  return false;
}
