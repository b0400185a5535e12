import { TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";

/** `@at-root (without: media)` holds expressions where a selector would stand. */
export function hasRootQuery(tokens: Tokens, keyword: number): boolean {
  const first = tokens.skipTrivia(keyword + 1, tokens.count);
  return tokens.kind(first) === TokenKind.OpenParen && tokens.raw(keyword) === "@at-root";
}
