import { Char } from "../source/char.js";
import { isNumeric, TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";

/** The token after the name at `first`, which interpolations may join from several, as in `#{$side}-1x`. */
export function endOfName(tokens: Tokens, first: number): number {
  let end = first;
  while (isPartOfName(tokens, end)) end++;
  return end;
}

function isPartOfName(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind(token);
  if (kind === TokenKind.Ident || kind === TokenKind.Interpolation) return true;
  return (
    (isNumeric(kind) || tokens.isDelim(token, Char.Minus)) &&
    (tokens.kind(token - 1) === TokenKind.Interpolation || tokens.kind(token + 1) === TokenKind.Interpolation)
  );
}
