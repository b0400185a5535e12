// The blocks whose names are the author's keys, and no properties: Less's maps, and mixins that fill `:export`.
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { oncePerTree } from "../once-per-tree.js";
import { resemblesProperty } from "../rules/property-names.js";
import { isLookUp } from "./computed.js";

/** Whether this stylesheet reads the rule or the mixin as a map. */
export function isReadAsMap(tree: SyntaxTree, node: number): boolean {
  const { tokens } = tree;
  const names = namesReadAsMaps(tree);
  if (names.size === 0) return false;
  const [first, open] = [tree.firstToken(node), tree.preludeEnd(node)];
  const isNamed = tokens.raw(first) === "." || tokens.raw(first) === "@mixin";
  const name = isNamed ? tokens.skipTrivia(first + 1, open) : first;
  const standsAlone =
    tokens.kind(name) === TokenKind.Function || /^[{(]$/.test(tokens.raw(tokens.skipTrivia(name + 1, open)));
  return (isNamed || tokens.kind(name) === TokenKind.Hash) && standsAlone && names.has(tokens.value(name));
}

/** For a mixin that another file may read: whether most of its names are nothing like a property. */
export function looksLikeMap(tree: SyntaxTree, mixin: number): boolean {
  const { tokens } = tree;
  let lead = 0;
  for (let child = mixin + 1; child < tree.next(mixin); child = tree.next(child)) {
    const name = tree.firstToken(child);
    if (tree.kind(child) !== NodeKind.Declaration || tree.nameEnd(child) > name + 1) continue;
    if (tokens.kind(name) === TokenKind.Ident) lead += resemblesProperty(tokens.lowerName(name)) ? -1 : 1;
  }
  return lead > 0;
}

const namesReadAsMaps = oncePerTree((tree) => {
  const { tokens } = tree;
  const { readsRulesAsMaps } = syntaxOf(tokens);
  const names = new Set<string>();
  let dataEnd = ROOT;
  for (let node = ROOT + 1; node < tree.count; node++) {
    const kind = tree.kind(node);
    if (kind === NodeKind.Rule) {
      const isExport = contentsOf(tree, node, Contents.Styles) === Contents.Data;
      if (isExport) dataEnd = Math.max(dataEnd, tree.next(node));
    } else if (node < dataEnd || readsRulesAsMaps) {
      const [from, to] = [
        tree.firstToken(node),
        kind === NodeKind.AtRule ? tree.preludeEnd(node) : tree.contentEnd(node),
      ];
      const isRead = node < dataEnd ? kind !== NodeKind.Declaration : takesMap(tokens, from);
      for (const name of isRead ? mixinsIn(tokens, from, to) : lookedUpIn(tokens, from, to)) {
        names.add(tokens.value(name));
      }
    }
  }
  return names;
});

/** `each(.sizes(), …)` and `@sizes: .sizes();`. */
function takesMap(tokens: Tokens, first: number): boolean {
  return tokens.raw(first) === "each(" || syntaxOf(tokens).isVariable(tokens, first);
}

/** The names after `@include` or `.`, and those of `#name()` and `#name[…]`, outside any block. */
function* mixinsIn(tokens: Tokens, from: number, to: number): Generator<number> {
  for (let token = from; token < to && tokens.kind(token) !== TokenKind.OpenCurly; token++) {
    if (tokens.raw(token) === "." || tokens.raw(token) === "@include") yield tokens.skipTrivia(token + 1, to);
    else if (tokens.kind(token) === TokenKind.Hash && /^[([]$/.test(tokens.raw(token + 1))) yield token;
  }
}

/** The name before each `[key]`, past any arguments. */
function* lookedUpIn(tokens: Tokens, from: number, to: number): Generator<number> {
  for (let token = from; token < to; token++) {
    if (!isLookUp(tokens, token)) continue;
    const name = tokens.kind(token - 1) === TokenKind.CloseParen ? tokens.partner(token - 1) : token - 1;
    yield tokens.kind(name) === TokenKind.OpenParen ? name - 1 : name;
  }
}
