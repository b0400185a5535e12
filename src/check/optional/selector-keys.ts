// One text for all the ways to lay out the same head of a rule.
import { isOpener, isTrivia, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";

/** Beside these, or just inside a bracket, a space is no combinator. */
const SEPARATOR = /^[,>+~]$/;

/** The same for two lists that differ only in spacing, comments, quotes and the order of their selectors. */
export function keyOfSelectors(tokens: Tokens, from: number, to: number): string {
  const selectors = new Set<string>();
  for (let start = from, end: number; start < to; start = end + 1) {
    end = tokens.find(TokenKind.Comma, start, to);
    selectors.add(keyOfSelector(tokens, tokens.skipTrivia(start, end), tokens.trimTrivia(start, end)));
  }
  return [...selectors].sort().join();
}

function keyOfSelector(tokens: Tokens, from: number, to: number): string {
  let key = "";
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.OpenSquare) {
      key += keyOfWords(tokens, token, tokens.after(token), (word) => wordOfAttribute(tokens, word));
      token = tokens.after(token) - 1;
    } else if (isTrivia(kind)) {
      const next = tokens.skipTrivia(token, to);
      const isLayout =
        isOpener(tokens.kind(token - 1)) ||
        tokens.kind(next) === TokenKind.CloseParen ||
        [token - 1, next].some((beside) => SEPARATOR.test(tokens.raw(beside)));
      if (!isLayout && tokens.includes(TokenKind.Whitespace, token, next)) key += " ";
      token = next - 1;
    } else {
      key += tokens.kind(token - 1) === TokenKind.Colon ? tokens.raw(token).toLowerCase() : tokens.raw(token);
    }
  }
  return key;
}

function wordOfAttribute(tokens: Tokens, token: number): string {
  const isText = tokens.kind(token) === TokenKind.String || tokens.kind(token) === TokenKind.Ident;
  return isText ? JSON.stringify(tokens.value(token)) : tokens.raw(token);
}

/** For text in which a space only keeps two words apart, such as a query. */
export function keyOfWords(
  tokens: Tokens,
  from: number,
  to: number,
  spell = (token: number): string => tokens.raw(token),
): string {
  const words: string[] = [];
  for (let token = from; token < to; token++) if (!isTrivia(tokens.kind(token))) words.push(spell(token));
  return words.join(" ");
}
