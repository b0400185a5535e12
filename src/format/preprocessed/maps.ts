// Which brackets Prettier lays out as a map of SCSS: an item on each line, and a comma after the last.
import { opensCall } from "../../syntax/scss/calls.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NO_OPENER, type Tokens } from "../../syntax/tokens.js";
import { partEnd } from "../print/value-parts.js";

/** The colon of the `key: value` at `first`, or undefined. */
export function colonOfPair(tokens: Tokens, first: number, to: number): number | undefined {
  const colon = first < to ? tokens.skipSpace(partEnd(tokens, first, to), to) : to;
  return colon < to && tokens.kind(colon) === TokenKind.Colon ? colon : undefined;
}

export function startsWithPair(tokens: Tokens, opener: number): boolean {
  if (opener === NO_OPENER) return false;
  const closer = tokens.partner(opener);
  const key = tokens.skipTrivia(opener + 1, closer);
  const colon = colonOfPair(tokens, key, closer);
  return colon !== undefined && tokens.find(TokenKind.Interpolation, key, colon) === colon;
}

/** `outer` is the bracket around it. */
export function isLaidOutAsMap(tokens: Tokens, opener: number, outer: number, isInVariable: boolean): boolean {
  const closer = tokens.partner(opener);
  const isKey = tokens.kind(tokens.skipSpace(closer + 1, tokens.count)) === TokenKind.Colon;
  if (isKey || tokens.find(TokenKind.Semicolon, opener + 1, closer) < closer) return false;
  if (isCall(tokens, opener)) return isInVariable && startsWithPair(tokens, opener);
  if (startsWithPair(tokens, opener)) {
    return isInVariable || isWholeArgument(tokens, opener, outer) || startsWithPair(tokens, outer);
  }
  // Prettier takes any brackets in a map for another, and its comma makes a list of `($a + 1)`.
  const last = tokens.trimTrivia(opener, closer) - 1;
  return startsWithPair(tokens, outer) && tokens.find(TokenKind.Comma, opener + 1, last) < last;
}

function isWholeArgument(tokens: Tokens, opener: number, outer: number): boolean {
  if (outer === NO_OPENER || !isCall(tokens, outer)) return false;
  const before = tokens.trimTrivia(0, opener) - 1;
  const after = tokens.skipTrivia(tokens.after(opener), tokens.count);
  return /[(,]$/.test(tokens.raw(before)) && /^[,)]$/.test(tokens.raw(after));
}

function isCall(tokens: Tokens, opener: number): boolean {
  return tokens.kind(opener) === TokenKind.Function || opensCall(tokens, opener);
}
