// What Sass or Less has yet to work out, so that the text says nothing of what a browser will get.
import { Char } from "../../source/char.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isTrivia, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { isVendorName } from "../../vocabulary/extensions.js";
import { isMathFunction } from "../../vocabulary/math-functions.js";
import { vocabulary } from "../../vocabulary/vocabulary.js";

/** The compilers have functions of these names with other arguments, and so have many libraries. */
const OVERLOADED =
  /^(?:fade|saturate|grayscale|invert|opacity|alpha|contrast|color|hwb|if|random|layer|type|style|scale|image|element|index|length|path|shape|view)$/;
const TAKES_SLASH =
  /^(?:font|grid(?:-.+)?|background|mask(?:-border)?|border-(?:radius|image)|aspect-ratio|offset|content|container)$/;

/** `property` is in lower case, and empty for a query. */
export function isComputedValue(tokens: Tokens, property: string, from: number, to: number): boolean {
  if (!syntaxOf(tokens).computesValues) return false;
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Function && /^(?:calc|clamp)$/.test(tokens.lowerName(token))) {
      const closer = tokens.partner(token);
      if (holdsComputedCall(tokens, token + 1, closer)) return true;
      token = closer;
    } else if (kind === TokenKind.Function ? isComputedCall(tokens, token) : isComputedPart(tokens, token, property)) {
      return true;
    }
  }
  return false;
}

/** The end of a trimmed value, without a last comma that the compiler drops. */
export function valueEndAsCompiled(tokens: Tokens, from: number, to: number): number {
  const dropsComma = to - 1 > from && tokens.kind(to - 1) === TokenKind.Comma && syntaxOf(tokens).dropsFinalComma;
  return dropsComma ? tokens.trimTrivia(from, to - 1) : to;
}

function holdsComputedCall(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) === TokenKind.String || tokens.isDelim(token, Char.Percent)) return true;
    if (tokens.kind(token) === TokenKind.Function && !tokens.nameIs(token, "calc") && isComputedCall(tokens, token)) {
      return true;
    }
  }
  return false;
}

function isComputedCall(tokens: Tokens, call: number): boolean {
  const name = tokens.lowerName(call);
  if (/^(?:rgb|hsl)a?$/.test(name)) {
    const closer = tokens.partner(call);
    // `rgba(black, 0.5)`, and Less's `rgba(#000)`.
    const first = tokens.kind(tokens.skipTrivia(call + 1, tokens.count));
    if (first === TokenKind.Hash || first === TokenKind.Ident || first === TokenKind.Function) return true;
    // `hsl(120, 50, 50)`.
    return name.startsWith("hsl") && tokens.find(TokenKind.Percentage, call + 1, closer) === closer;
  }
  return (
    OVERLOADED.test(name) || isMathFunction(name) || !(isVendorName(name) || vocabulary().functions.includes(name))
  );
}

function isComputedPart(tokens: Tokens, token: number, property: string): boolean {
  switch (tokens.kind(token)) {
    case TokenKind.OpenParen:
      return property !== "" || tokens.kind(tokens.trimTrivia(0, token) - 1) === TokenKind.Colon;
    case TokenKind.Ident:
      return property === "" ? tokens.nameIs(token, "null") : /^(?:null|and|or|not)$/.test(tokens.raw(token));
    case TokenKind.String:
      return property === "";
    case TokenKind.OpenSquare:
      return isLookUp(tokens, token);
    case TokenKind.Comma:
      return syntaxOf(tokens).dropsFinalComma && /^[)\]]$/.test(tokens.raw(tokens.skipTrivia(token + 1, tokens.count)));
    case TokenKind.Dimension:
      return tokens.unit(token).includes("-");
    case TokenKind.Delim:
      if (tokens.isDelim(token, Char.Slash)) return !TAKES_SLASH.test(property);
      return !(property === "" ? /[<>=]/ : /[!\\]/).test(tokens.raw(token));
    default:
      // `1px-2` and `1-2` are differences.
      return tokens.hasSign(token) && !isTrivia(tokens.kind(token - 1)) && /[\w%]$/.test(tokens.raw(token - 1));
  }
}

/** The `[` of Less's `#colors[ink]` or `.sizes()[small]`. */
export function isLookUp(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) !== TokenKind.OpenSquare || !syntaxOf(tokens).readsRulesAsMaps) return false;
  const before = tokens.kind(token - 1);
  return before === TokenKind.Hash || before === TokenKind.Ident || before === TokenKind.CloseParen;
}

/** A placeholder, a mixin's head, a guard, `:extend()`, or a name that is joined to `&`. */
export function isComputedSelector(tokens: Tokens, from: number, to: number): boolean {
  const syntax = syntaxOf(tokens);
  if (!syntax.rebuildsRules) return false;
  for (let token = from; token < to; token++) {
    if (tokens.isDelim(token, Char.Percent) || syntax.opensArguments(tokens, token)) return true;
    if (tokens.kind(token) === TokenKind.Function && tokens.nameIs(token, "extend")) return true;
    if (tokens.isDelim(token, Char.Ampersand) && /^[\w-]/.test(tokens.raw(token + 1))) return true;
  }
  return syntax.findGuard(tokens, from, to) < to;
}

/** Whether a rule is there only for the rules inside it to go on with its last name, as `&-child` does. */
export function isStem(tree: SyntaxTree, rule: number): boolean {
  const { tokens } = tree;
  let isContinued = false;
  for (let node = rule + 1; node < tree.next(rule);) {
    const [kind, first] = [tree.kind(node), tree.firstToken(node)];
    if (kind === NodeKind.Declaration && !syntaxOf(tokens).isVariable(tokens, first)) return false;
    isContinued ||= kind === NodeKind.Rule && /&(?:[\w-]|[#@]\{)/.test(tokens.slice(first, tree.preludeEnd(node)));
    node = kind === NodeKind.AtRule ? node + 1 : tree.next(node);
  }
  return isContinued;
}
