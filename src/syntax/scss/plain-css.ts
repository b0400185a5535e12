// Sass copies some text to the CSS, and works out only the interpolations in it.
import { Char } from "../../source/char.js";
import { TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";

/** https://sass-lang.com/documentation/syntax/special-functions/ */
const SPECIAL_FUNCTION = /^(?:(?:-[a-z]+-)?(?:element|expression)|-[a-z]+-calc|type)$/;

/** Whether an at-keyword or a function starts such text: the conditions of `@import` and of CSS's `if()` are. */
export function startsPlainCss(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) === TokenKind.AtKeyword) return tokens.raw(token) === "@import";
  if (tokens.kind(token) !== TokenKind.Function) return false;
  return tokens.nameIs(token, "if") ? hasBranches(tokens, token) : SPECIAL_FUNCTION.test(tokens.lowerName(token));
}

/** `if(media(print): a)`, and not Sass's own `if($condition: a, …)`. */
function hasBranches(tokens: Tokens, call: number): boolean {
  const closer = tokens.partner(call);
  const colon = tokens.find(TokenKind.Colon, call + 1, closer);
  return colon < closer && !tokens.isDelim(tokens.trimTrivia(call, colon) - 2, Char.Dollar);
}
