// Less tells a sign from an operator by the very next character.
import { Char } from "../../source/char.js";
import { TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";

/** `5 -// c⏎2` is a list, and with a space before its comment a difference. */
export function followsSign(tokens: Tokens, comment: number): boolean {
  return tokens.isDelim(comment - 1, Char.Minus) || tokens.isDelim(comment - 1, Char.Plus);
}

/** It takes `(a + )`, and refuses `(a +)`. */
export function followsSpacedOperator(tokens: Tokens, closer: number): boolean {
  return tokens.kind(closer - 1) === TokenKind.Whitespace && /^[-+*/%]$/.test(tokens.raw(closer - 2));
}
