// A value is a sequence of parts with gaps between them. A part is an operator, a string, a comment,
// a call or a word: a run of tokens that touch, such as `gap.1.5`, `center/50%` or `[a]1fr`. A word
// of several tokens is never looked into, which is what keeps paths, versions and hacks intact.
import { Char, toLowerCode } from "../../source/char.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";

/** The token after the part that starts at `first`. */
export function partEnd(tokens: Tokens, first: number, to: number): number {
  const kind = tokens.kind(first);
  if (kind === TokenKind.Function || kind === TokenKind.OpenParen) return tokens.partner(first) + 1;
  if (standsAlone(kind) || isOperator(tokens, first)) return first + 1;
  let end = first + 1;
  while (end < to) {
    const next = tokens.kind(end);
    if (tokens.kind(end - 1) === TokenKind.Url) break;
    if (next === TokenKind.Function) return tokens.partner(end) + 1;
    if (next === TokenKind.OpenParen && tokens.isDelim(end - 1, Char.Dollar)) end = tokens.partner(end) + 1;
    else if (standsAlone(next) || endsWord(tokens, first, end)) break;
    else end++;
  }
  return end;
}

function standsAlone(kind: TokenKind): boolean {
  switch (kind) {
    case TokenKind.Whitespace:
    case TokenKind.Comment:
    case TokenKind.String:
    case TokenKind.Colon:
    case TokenKind.Semicolon:
    case TokenKind.Comma:
    case TokenKind.OpenParen:
      return true;
    default:
      return false;
  }
}

function endsWord(tokens: Tokens, first: number, next: number): boolean {
  switch (tokens.firstCode(next)) {
    case Char.Slash:
      return isNumeric(tokens.kind(first)) || endsInVariable(tokens, next);
    case Char.Plus:
      return !startsUnicodeRange(tokens, first);
    case Char.Asterisk:
      // Tailwind's wildcards: `--color-*` and `[*]`.
      return tokens.lastCode(next - 1) !== Char.Minus && tokens.kind(next - 1) !== TokenKind.OpenSquare;
    default:
      return false;
  }
}

/** Prettier spaces out `@a/2`, though not `$a/2`. */
function endsInVariable(tokens: Tokens, slash: number): boolean {
  const name = slash - 1;
  return tokens.kind(name) === TokenKind.AtKeyword && syntaxOf(tokens).isPartOfVariable(tokens, name);
}

function startsUnicodeRange(tokens: Tokens, first: number): boolean {
  return toLowerCode(tokens.firstCode(first)) === Char.LowerU && tokens.end(first) === tokens.start(first) + 1;
}

export function isOperator(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) !== TokenKind.Delim) return false;
  const code = tokens.firstCode(token);
  return (
    code === Char.Slash || code === Char.Asterisk || code === Char.Plus || code === Char.Minus || code === Char.Percent
  );
}

export function isNegatedVariable(tokens: Tokens, first: number): boolean {
  return tokens.isDelim(first, Char.Minus) && tokens.isDelim(first + 1, Char.Dollar);
}

/** Whether a part starts with a sign, or with the single dash of a vendor prefix. */
export function isSigned(tokens: Tokens, first: number): boolean {
  return (
    tokens.hasSign(first) && !tokens.isDashedIdent(first) && tokens.source.codes[tokens.start(first) + 1] !== Char.Minus
  );
}

/** Whether a list item is more than one part. To Prettier an interpolation is, and a sign that does not start the value. */
export function hasSeveralParts(tokens: Tokens, from: number, to: number, signIsPart: boolean): boolean {
  if (from >= to) return false;
  if (partEnd(tokens, from, to) < to || (signIsPart && isSigned(tokens, from))) return true;
  return tokens.find(TokenKind.Interpolation, from, to) < to;
}

/** The comma that ends the list item at `from`, or `to`. Square brackets do not hide a comma. */
export function itemEnd(tokens: Tokens, from: number, to: number): number {
  for (; from < to; from++) {
    const kind = tokens.kind(from);
    if (kind === TokenKind.Comma) break;
    if (kind === TokenKind.Function || kind === TokenKind.OpenParen) from = tokens.partner(from);
  }
  return from;
}

/** The end of the comments that follow `comma` on its line and end that line; else the token after it. */
export function trailingCommentsEnd(tokens: Tokens, comma: number, to: number): number {
  let end = comma + 1;
  for (let token = end; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Comment) end = token + 1;
    else if (kind !== TokenKind.Whitespace) break;
    else if (tokens.lineBreaks(token, token + 1) > 0) return end;
  }
  return comma + 1;
}
