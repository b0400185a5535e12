// The rule `uninterpolated-variable`. https://sass-lang.com/documentation/breaking-changes/css-vars/
import { fixOf } from "../../mend/fix.js";
import { at } from "../../mend/mistake.js";
import { Char } from "../../source/char.js";
import { isTrivia, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import type { Finding } from "../finding.js";
import { isDefinedCall } from "./own-functions.js";

type TokenRange = [from: number, to: number];

/** The functions that Sass has without a module, and CSS lacks. https://sass-lang.com/documentation/modules/ */
const SASS_FUNCTIONS = new Set(
  `lighten darken desaturate adjust-hue opacify transparentize fade-in fade-out mix complement adjust-color scale-color
   change-color ie-hex-str red green blue hue saturation lightness percentage ceil floor unit unitless quote unquote
   str-insert str-index str-length str-slice to-upper-case to-lower-case unique-id nth set-nth join append zip
   map-get map-merge map-keys map-values inspect type-of`.split(/\s+/),
);

/** The first piece of Sass in the value of a custom property. The range is trimmed. */
export function findUninterpolated(tree: SyntaxTree, from: number, to: number): Finding | undefined {
  const { tokens } = tree;
  const first = findSass(tree, from, to);
  if (first === undefined) return undefined;
  const edits = expressionsOf(tokens, from, to)
    .filter((expression) => findSass(tree, ...expression) !== undefined)
    .map((expression) => ({ ...at(tokens, ...expression), text: `#{${tokens.slice(...expression)}}` }));
  return {
    rule: "uninterpolated-variable",
    ...at(tokens, ...first),
    message: `Sass leaves ${quote(tokens.slice(...first))} as typed in a custom property`,
    hint: `Browsers get that text, and not its value. Write ${edits.length > 0 ? quote(edits[0].text) : 'it inside "#{…}"'}.`,
    fixes: edits.length > 0 ? [fixOf('Put it inside "#{…}"', "guess", ...edits)] : undefined,
  };
}

/** A variable or a call, with its module. */
function findSass(tree: SyntaxTree, from: number, to: number): TokenRange | undefined {
  const { tokens } = tree;
  for (let token = from; token < to; token++) {
    const isQualified = startsWithModule(tokens, token);
    const member = isQualified ? token + 2 : token;
    if (isVariable(tokens, member)) return [token, member + 2];
    if (tokens.kind(token) === TokenKind.Url && /^\$[\w-]+$/.test(tokens.value(token))) return [token, token + 1];
    if (tokens.kind(member) !== TokenKind.Function) continue;
    if (isQualified || isSassCall(tree, member)) return [token, tokens.after(member)];
  }
  return undefined;
}

/** `math.` or `theme.`, but no part of a longer path, such as that of `progid:`. */
function startsWithModule(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) !== TokenKind.Ident || !tokens.isDelim(token + 1, Char.Dot)) return false;
  return !tokens.isDelim(token - 1, Char.Dot);
}

function isVariable(tokens: Tokens, sign: number): boolean {
  return (
    tokens.isDelim(sign, Char.Dollar) &&
    tokens.kind(sign + 1) === TokenKind.Ident &&
    tokens.kind(sign - 1) !== TokenKind.Ident
  );
}

function isSassCall(tree: SyntaxTree, call: number): boolean {
  const { tokens } = tree;
  if (tokens.isDelim(call - 1, Char.Dot) || tokens.kind(call - 1) === TokenKind.Interpolation) return false;
  return SASS_FUNCTIONS.has(tokens.value(call)) || isDefinedCall(tree, call) || setsOpacity(tokens, call);
}

/** `rgba(#000, 0.5)`, where CSS wants three channels. */
function setsOpacity(tokens: Tokens, call: number): boolean {
  const color = tokens.skipTrivia(call + 1, tokens.count);
  const isColor = tokens.kind(color) === TokenKind.Hash || tokens.kind(color) === TokenKind.Ident;
  return isColor && /^rgba?$/.test(tokens.value(call)) && tokens.kind(color + 1) === TokenKind.Comma;
}

/** The parts of a value that can each be interpolated. An operator joins its two sides, and a block is none. */
function expressionsOf(tokens: Tokens, from: number, to: number): TokenRange[] {
  const expressions: TokenRange[] = [];
  let followsOperator = false;
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (isTrivia(kind) || kind === TokenKind.Comma || kind === TokenKind.OpenCurly) continue;
    if (tokens.isDelim(token, Char.Slash)) continue;
    if (tokens.isDelim(token, Char.Exclamation)) break;
    const isOperator =
      /^[*%+]$/.test(tokens.raw(token)) || (tokens.raw(token) === "-" && isTrivia(tokens.kind(token + 1)));
    const last = expressions.at(-1);
    if (last && (last[1] === token || isOperator || followsOperator)) last[1] = tokens.after(token);
    else expressions.push([token, tokens.after(token)]);
    followsOperator = isOperator;
  }
  return expressions;
}
