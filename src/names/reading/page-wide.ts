// Custom properties and keyframes, which are the same in every syntax.
import { at } from "../../mend/mistake.js";
import { isKeyframes } from "../../syntax/at-rules.js";
import { hasPlaceholder } from "../../syntax/placeholders.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { withoutPrefix } from "../../vocabulary/extensions.js";
import { partsOf } from "../../vocabulary/grammar/parts.js";
import { vocabulary } from "../../vocabulary/vocabulary.js";
import { isWideKeyword } from "../../vocabulary/wide-keywords.js";
import { ANY } from "../name.js";
import { Role } from "../summary.js";
import type { Recorder } from "./recorder.js";
import { builtName, builtText, endOfBuiltName, innerRange } from "./text.js";

const DEFINES_DASHED_NAMES = /^(?:property|function|mixin)$/;

/** Svelte takes this off the name of keyframes. */
const GLOBAL_PREFIX = "-global-";

/** Reads a statement's own text, and not its block. */
export function readPageWideNames(recorder: Recorder, tree: SyntaxTree, node: number): void {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  const kind = tree.kind(node);
  if (kind === NodeKind.Declaration) return readDeclaration(recorder, tree, node);
  const end = tree.hasBlock(node) ? tree.preludeEnd(node) : tree.contentEnd(node);
  const name = kind === NodeKind.AtRule ? tokens.lowerName(first) : "";
  if (isKeyframes(name)) return readKeyframes(recorder, tokens, first + 1, end);
  const isDefining = DEFINES_DASHED_NAMES.test(name);
  if (kind !== NodeKind.Comment) {
    readDashedNames(recorder, tokens, first, end, isDefining ? Role.Definition : undefined);
  }
}

function readDeclaration(recorder: Recorder, tree: SyntaxTree, node: number): void {
  const { tokens } = tree;
  const [first, from, to] = [tree.firstToken(node), tree.colon(node) + 1, tree.valueEnd(node)];
  if (tree.isCustomProperty(node)) {
    const end = endOfBuiltName(tokens, first);
    const name = builtName(tokens, first, end);
    recorder.setValue(
      recorder.mention("custom-property", name, Role.Definition, at(tokens, first, end)),
      tokens.slice(from, to),
    );
  } else if (tokens.kind(first) === TokenKind.Ident) {
    const property = withoutPrefix(tokens.lowerName(first));
    if (property === "animation" || property === "animation-name") readAnimation(recorder, tokens, property, from, to);
  }
  readDashedNames(recorder, tokens, from, to);
}

/** Outside `var()`, a compiler may yet make a property of such a name, as with `@include set(--gap, 0)`. */
export function readDashedNames(recorder: Recorder, tokens: Tokens, from: number, to: number, role?: Role): void {
  const { computesValues } = syntaxOf(tokens);
  role ??= computesValues ? Role.PossibleDefinition : Role.OptionalUse;
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.String && computesValues) readDashedString(recorder, tokens, token);
    if (!tokens.isDashedIdent(token)) continue;
    const end = endOfBuiltName(tokens, token);
    const name = builtName(tokens, token, end);
    recorder.mention("custom-property", name, roleInVar(tokens, token, end) ?? role, at(tokens, token, end));
    token = end - 1;
  }
}

function roleInVar(tokens: Tokens, first: number, end: number): Role | undefined {
  const opener = tokens.trimTrivia(0, first) - 1;
  if (tokens.kind(opener) !== TokenKind.Function || !tokens.nameIs(opener, "var")) return undefined;
  return tokens.skipTrivia(end, tokens.count) === tokens.partner(opener) ? Role.Use : Role.OptionalUse;
}

/** `"--#{$name}"`, and the `"--gap-"` of `"--gap-" + $size`. */
function readDashedString(recorder: Recorder, tokens: Tokens, string: number): void {
  if (!tokens.source.text.startsWith("--", tokens.start(string) + 1)) return;
  const [name] = builtText(tokens, string).split(/[^\w*\x80-\uffff-]/, 1);
  const goesOn = tokens.raw(tokens.skipTrivia(string + 1, tokens.count)) === "+" || name.endsWith("-");
  recorder.mention("custom-property", goesOn ? name + ANY : name, Role.PossibleDefinition, innerRange(tokens, string));
}

function readKeyframes(recorder: Recorder, tokens: Tokens, from: number, to: number): void {
  if (hasPlaceholder(tokens, from, to)) {
    const first = tokens.skipTrivia(from, to);
    const name = builtName(tokens, first, endOfBuiltName(tokens, first));
    const range = at(tokens, first, tokens.trimTrivia(first, to));
    recorder.mention("keyframes", name.includes(ANY) ? name : name + ANY, Role.Definition, range);
    return;
  }
  // CSS Modules write `:global(name)`.
  let token = to - 1;
  while (token >= from && !isWord(tokens, token)) token--;
  if (token < from) return;
  const { start, end } = innerRange(tokens, token);
  const skipped = tokens.value(token).startsWith(GLOBAL_PREFIX) ? GLOBAL_PREFIX.length : 0;
  recorder.mention("keyframes", tokens.value(token).slice(skipped), Role.Definition, { start: start + skipped, end });
}

/** In the shorthand, every word that is no keyword of it. One with two dashes may name a timeline. */
function readAnimation(recorder: Recorder, tokens: Tokens, property: string, from: number, to: number): void {
  const grammar = vocabulary().properties[property];
  const keywords = grammar ? partsOf(grammar, "drafted").any.keywords : [];
  const role = hasPlaceholder(tokens, from, to) ? Role.OptionalUse : Role.Use;
  for (let token = from; token < to; token = tokens.after(token)) {
    const end = endOfBuiltName(tokens, token);
    const isPartOfOther = /[$.]$/.test(tokens.raw(token - 1)) || tokens.raw(end) === ".";
    if (isPartOfOther || (property === "animation" && tokens.isDashedIdent(token))) {
      token = Math.max(token, end - 1);
    } else if (tokens.kind(token) === TokenKind.String) {
      recorder.mention("keyframes", builtText(tokens, token), role, innerRange(tokens, token));
    } else if (end > token) {
      const name = builtName(tokens, token, end);
      const isKeyword = isWideKeyword(name.toLowerCase()) || keywords.includes(name.toLowerCase());
      if (!isKeyword && name !== ANY) recorder.mention("keyframes", name, role, at(tokens, token, end));
      token = end - 1;
    }
  }
}

function isWord(tokens: Tokens, token: number): boolean {
  return tokens.kind(token) === TokenKind.Ident || tokens.kind(token) === TokenKind.String;
}
