import { Char } from "../../source/char.js";
import { TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";

/** In `not(a,)` and `@each $b in(c,)` the brackets are those of a list. */
const KEYWORD = /^(?:not|and|or|if|in|from|through|to)$/;

/** Whether a bracket holds arguments or parameters. */
export function opensCall(tokens: Tokens, opener: number): boolean {
  if (tokens.kind(opener) === TokenKind.Function) {
    return !KEYWORD.test(tokens.value(opener)) && !tokens.isDelim(opener - 1, Char.Dollar);
  }
  const [keyword, name] = [opener - 4, opener - 2];
  return (
    keyword >= 0 && tokens.raw(keyword) !== "@if" && isSpacedSignature(tokens, keyword, name, tokens.after(opener))
  );
}

/** Whether a prelude is `name (…)`, where the space after the name of a mixin or a function, or after `not`, means nothing. */
export function isSpacedSignature(tokens: Tokens, keyword: number, name: number, to: number): boolean {
  return (
    (/^@(?:mixin|include|function)$/.test(tokens.raw(keyword)) ||
      (tokens.raw(keyword) === "@if" && tokens.raw(name) === "not")) &&
    tokens.kind(name) === TokenKind.Ident &&
    !tokens.nameIs(name, "url") &&
    !tokens.hasEscape(name) &&
    tokens.kind(name + 1) === TokenKind.Whitespace &&
    tokens.kind(name + 2) === TokenKind.OpenParen &&
    tokens.trimSpace(name, to) === tokens.after(name + 2)
  );
}
