import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { Role } from "../summary.js";
import { readPageWideNames } from "./page-wide.js";
import type { Recorder } from "./recorder.js";
import { innerRange, urlAt } from "./text.js";

/** Tailwind's `@reference` takes in a theme, and its `@plugin` and `@config` a script that may define any name. */
const LINKS = /^(?:import|reference|plugin|config)$/;

export function readCss(recorder: Recorder, tree: SyntaxTree): void {
  const { tokens } = tree;
  for (let node = ROOT + 1; node < tree.count; node++) {
    readPageWideNames(recorder, tree, node);
    if (tree.kind(node) !== NodeKind.AtRule) continue;
    const name = tokens.lowerName(tree.firstToken(node));
    const first = tokens.skipTrivia(tree.firstToken(node) + 1, tree.preludeEnd(node));
    const url = LINKS.test(name) ? urlAt(tokens, first) : undefined;
    if (url !== undefined) recorder.link("css", "css", tokens.value(url), innerRange(tokens, url));
    if (name === "value") readModuleValues(recorder, tree, first, tree.preludeEnd(node));
  }
}

/** A value of CSS Modules may stand in an `animation`, where it looks like the name of keyframes. */
function readModuleValues(recorder: Recorder, { tokens }: SyntaxTree, from: number, to: number): void {
  const end = tokens.find(TokenKind.Colon, from, to);
  for (let token = from; token < end; token++) {
    if (tokens.kind(token) !== TokenKind.Ident || tokens.nameIs(token, "from")) continue;
    recorder.mention("keyframes", tokens.value(token), Role.PossibleDefinition, innerRange(tokens, token));
  }
}
