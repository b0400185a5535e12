// What is not understood is compared by its tokens. Only comments, escapes, quotes and idle white space are set aside.
import { escapeName, escapeString } from "../../syntax/escapes.js";
import { isStyleQuery } from "../../syntax/style-queries.js";
import { isCloser, isOpener, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";

/** Keeps two tokens that only a comment parted from reading as one. */
const JOINT = "\0";

export function spell(tokens: Tokens, from: number, to: number): string {
  let key = "";
  let isSpaced = false;
  let mayBeSpaced = false;
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    isSpaced ||= kind === TokenKind.Whitespace;
    if (kind === TokenKind.Whitespace || kind === TokenKind.Comment) continue;
    const separates = isSeparator(tokens, token);
    if (key !== "") key += isSpaced && mayBeSpaced && !separates && !isCloser(kind) ? " " : JOINT;
    mayBeSpaced = !separates && !isOpener(kind);
    isSpaced = false;
    key += spellToken(tokens, token);
    if (isStyleQuery(tokens, token)) token = tokens.after(token) - 1;
  }
  return key;
}

function isSeparator(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind(token);
  if (kind === TokenKind.Delim) return tokens.raw(token) === ">" || tokens.raw(token) === "~";
  return kind === TokenKind.Comma || kind === TokenKind.Semicolon || kind === TokenKind.OpenCurly;
}

function spellToken(tokens: Tokens, token: number): string {
  switch (tokens.kind(token)) {
    case TokenKind.Ident:
      return escapeName(tokens.value(token));
    case TokenKind.String:
      return escapeString(tokens.value(token));
    default:
      return isStyleQuery(tokens, token) ? spellStyleQuery(tokens, token) : tokens.raw(token);
  }
}

/** A style query compares text as it was typed, but for the space after its first colon. */
function spellStyleQuery(tokens: Tokens, query: number): string {
  return tokens.slice(query, tokens.after(query)).replace(/:[ \t\n\r\f]*/, ":");
}

/** The address in a string, a `url(a)` or a `url("a")`. */
export function addressOf(tokens: Tokens, token: number): string | undefined {
  const kind = tokens.kind(token);
  if (kind === TokenKind.String || kind === TokenKind.Url) return tokens.value(token);
  if (kind !== TokenKind.Function || !tokens.nameIs(token, "url")) return undefined;
  const closer = tokens.partner(token);
  const string = tokens.skipTrivia(token + 1, closer);
  const isAlone = tokens.kind(string) === TokenKind.String && tokens.skipTrivia(string + 1, closer) === closer;
  return isAlone ? tokens.value(string) : undefined;
}
