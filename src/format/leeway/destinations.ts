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
  /** Whether a selector is put together, so that `#FAB` may become an id, or be cut down to a class. */
  buildsSelectors: boolean;
  /** Those in the heads of rules, which Less matches an argument with as typed: `.fill(#FFF) {`. */
  hashesInRules: Set<string>;
  /** Whether `:export` hands a script what a variable holds, and what a mixin does. */
  exportsVariables: boolean;
  exportsMixins: boolean;
}

export function destinationsOf(tree: SyntaxTree): Destinations {
  const { tokens } = tree;
  const syntax = syntaxOf(tokens);
  const found: Destinations = {
    forBrowser: new Set(),
    buildsSelectors: false,
    hashesInRules: new Set(),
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
      noteSelector(tree, node, found);
      found.exportsMixins ||= node < exportedUpTo;
      if (node >= lentUpTo && syntax.lendsBlock(tree, node)) lentUpTo = tree.next(node);
      const isExport = kind === NodeKind.Rule && contentsOf(tree, node, Contents.Styles) === Contents.Data;
      if (node >= exportedUpTo && isExport) exportedUpTo = tree.next(node);
    }
  }
  return found;
}

function noteSelector(tree: SyntaxTree, node: number, found: Destinations): void {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  if (tree.kind(node) === NodeKind.AtRule && !takesSelectors(tokens.lowerName(first))) return;
  for (let token = first, end = tree.headEnd(node); token < end; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Interpolation && tokens.raw(token) !== "#{&}") found.buildsSelectors = true;
    else if (kind === TokenKind.Hash && tree.kind(node) === NodeKind.Rule) found.hashesInRules.add(tokens.raw(token));
  }
}
