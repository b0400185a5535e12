import { isTrivia, TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";

/** A range of tokens on one line, without its comments. */
export function textOf(tokens: Tokens, from: number, to: number): string {
  let text = "";
  let gap = "";
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Whitespace) gap = text && " ";
    if (isTrivia(kind)) continue;
    text += gap + tokens.raw(token);
    gap = "";
  }
  return text;
}
