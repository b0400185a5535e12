import { Char } from "../../source/char.js";
import { TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { opensCall } from "./calls.js";

/** In these a last comma may mean an empty fallback, or be a part of the text. */
const SPECIAL_FUNCTION = /^(?:-[a-z]+-)?(?:var|env|attr|url|selector)$/;

/** Whether these brackets mean the same with and without a comma at the end. `(a b)` is one list, and `(a b,)` two. */
export function mayEndWithComma(tokens: Tokens, opener: number): boolean {
  const closer = tokens.partner(opener);
  const first = tokens.skipTrivia(opener + 1, closer);
  const last = tokens.trimTrivia(first, closer) - 1;
  const kind = tokens.kind(opener);
  if (kind === TokenKind.Function ? SPECIAL_FUNCTION.test(tokens.lowerName(opener)) : kind !== TokenKind.OpenParen) {
    return false;
  }
  if (last < first || tokens.kind(first) === TokenKind.Comma) return false;
  if (tokens.find(TokenKind.Semicolon, first, closer) < closer) return false;
  const lastOfItem = tokens.kind(last) === TokenKind.Comma ? tokens.trimTrivia(first, last) - 1 : last;
  if (tokens.kind(lastOfItem) === TokenKind.Comma || tokens.kind(lastOfItem) === TokenKind.Colon) return false;
  if (opensCall(tokens, opener) || tokens.find(TokenKind.Comma, first, last) < last) return true;
  const hasColon = tokens.find(TokenKind.Colon, first, last) < last;
  return hasColon && (kind === TokenKind.OpenParen || tokens.isDelim(first, Char.Dollar));
}
