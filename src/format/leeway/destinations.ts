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
  /** Whether anything is interpolated into a selector or a string, where `#FAB` is an id or text, and no colour. */
  makesText: boolean;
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
    makesText: false,
    hashesInRules: new Set(),
    exportsVariables: false,
    exportsMixins: false,
  };
  let lentUpTo = ROOT;
  let exportedUpTo = ROOT;
  for (let node = ROOT + 1; node < tree.count; node++) {
    const [kind, first] = [tree.kind(node), tree.firstToken(node)];
    noteText(tree, node, found);
    if (kind === NodeKind.Declaration) {
      if (node >= lentUpTo && !syntax.isVariable(tokens, first)) found.forBrowser.add(first);
      if (node < exportedUpTo) found.exportsVariables ||= hasPlaceholder(tokens, first, tree.endToken(node));
    } else if (kind !== NodeKind.Comment) {
      found.exportsMixins ||= node < exportedUpTo;
      if (node >= lentUpTo && syntax.lendsBlock(tree, node)) lentUpTo = tree.next(node);
      const isExport = kind === NodeKind.Rule && contentsOf(tree, node, Contents.Styles) === Contents.Data;
      if (node >= exportedUpTo && isExport) exportedUpTo = tree.next(node);
    }
  }
  return found;
}

function noteText(tree: SyntaxTree, node: number, found: Destinations): void {
  const { tokens } = tree;
  const [first, isRule] = [tree.firstToken(node), tree.kind(node) === NodeKind.Rule];
  const isSelector = isRule || (tree.kind(node) === NodeKind.AtRule && takesSelectors(tokens.lowerName(first)));
  for (let token = first, end = tree.headEnd(node); token < end; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Hash && isRule) found.hashesInRules.add(tokens.raw(token));
    else if (kind === TokenKind.String || (kind === TokenKind.Interpolation && isSelector)) {
      found.makesText ||= /[#@]\{(?!&\})/.test(tokens.raw(token));
    }
  }
}
