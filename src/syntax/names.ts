import { Char } from "../source/char.js";
import { isNumeric, TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";

/** The token after the name at `first`, which interpolations may join from several, as in `#{$side}-1x`. */
export function endOfName(tokens: Tokens, first: number, interpolation = TokenKind.Interpolation): number {
  let end = first;
  while (isPartOfName(tokens, end, interpolation)) end++;
  return end;
}

function isPartOfName(tokens: Tokens, token: number, interpolation: TokenKind): boolean {
  const kind = tokens.kind(token);
  if (kind === TokenKind.Ident || kind === interpolation) return true;
  return (
    (isNumeric(kind) || tokens.isDelim(token, Char.Minus)) &&
    (tokens.kind(token - 1) === interpolation || tokens.kind(token + 1) === interpolation)
  );
}
