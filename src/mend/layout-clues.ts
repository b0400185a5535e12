// What the author's line breaks and indentation say about where a statement was meant to start.
import { Char } from "../source/char.js";
import { isNewline } from "../syntax/characters.js";
import { endOfName } from "../syntax/names.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { opensDoubleBraces } from "../syntax/templates.js";
import { isTrivia, TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { lookUp, vocabulary } from "../vocabulary/vocabulary.js";

const LONGEST_ONE_LINE_RULE = 1000;
const TAB_COLUMNS = 4;

/** Whether nothing but white space and comments comes before `token` on its line. */
export function startsLine(tokens: Tokens, token: number): boolean {
  const previous = tokens.trimTrivia(0, token);
  return previous === 0 || tokens.lineBreaks(previous, token) > 0 || isNewline(tokens.lastCode(previous - 1));
}

/** The indentation of the line that holds `token`. */
export function indentAt(tokens: Tokens, token: number): number {
  const { codes, lines } = tokens.source;
  let indent = 0;
  for (
    let at = lines.startOf(lines.lineAt(tokens.start(token)));
    codes[at] === Char.Space || codes[at] === Char.Tab;
    at++
  ) {
    indent += codes[at] === Char.Tab ? TAB_COLUMNS : 1;
  }
  return indent;
}

/** The colon of the `name:` or `*name:` at `token`, or undefined. */
export function colonAfterName(tokens: Tokens, token: number): number | undefined {
  const name = tokens.isDelim(token, Char.Asterisk) || tokens.isDelim(token, Char.Dollar) ? token + 1 : token;
  const end = endOfSetName(tokens, name);
  if (end === name) return undefined;
  const colon = tokens.skipTrivia(end, tokens.count);
  return tokens.kind(colon) === TokenKind.Colon ? colon : undefined;
}

/** Also Less's `@gap`, `transform+` and `transform+_`. */
function endOfSetName(tokens: Tokens, first: number): number {
  const syntax = syntaxOf(tokens);
  if (tokens.kind(first) === TokenKind.AtKeyword) return syntax.isVariable(tokens, first) ? first + 1 : first;
  const end = endOfName(tokens, first);
  const signEnd = endOfName(tokens, end + 1);
  return end > first && syntax.propertyEnd(tokens, first, signEnd) === end ? signEnd : end;
}

export function isProperty(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) !== TokenKind.Ident) return false;
  const name = tokens.lowerName(token);
  return name.startsWith("-") || lookUp(vocabulary().properties, name) !== undefined;
}

/** `color: red` and `--x:1`, but not `a:hover`. */
export function looksLikeDeclaration(tokens: Tokens, token: number): boolean {
  const colon = colonAfterName(tokens, token);
  if (colon === undefined) return false;
  const next = tokens.kind(colon + 1);
  return (
    isTrivia(next) ||
    tokens.isDashedIdent(token) ||
    syntaxOf(tokens).isVariable(tokens, token) ||
    (next !== TokenKind.Ident &&
      next !== TokenKind.Function &&
      next !== TokenKind.Colon &&
      next !== TokenKind.Interpolation)
  );
}

/** Like `looksLikeDeclaration`, and also `color:red`. */
export function startsDeclaration(tokens: Tokens, token: number): boolean {
  return (
    looksLikeDeclaration(tokens, token) || (colonAfterName(tokens, token) !== undefined && isProperty(tokens, token))
  );
}

/** The tokens after `from` that start a line, outside all brackets, and that do not carry on a comma list. */
export function laterLineStarts(tokens: Tokens, from: number, to: number): number[] {
  const starts: number[] = [];
  for (let previous = from, token = tokens.after(from); token < to; token = tokens.after(token)) {
    if (isTrivia(tokens.kind(token))) continue;
    if (tokens.kind(previous) !== TokenKind.Comma && startsLine(tokens, token)) starts.push(token);
    previous = token;
  }
  return starts;
}

/** The offset just after the last code before `token`, where a missing `;`, `{` or `}` belongs. */
export function offsetBefore(tokens: Tokens, token: number): number {
  return tokens.start(tokens.trimTrivia(0, token));
}

/** The next `;`, `{` or `}` outside other brackets, or the end. */
export function findStop(tokens: Tokens, token: number): number {
  for (; token < tokens.count; token = tokens.after(token)) {
    if (opensDoubleBraces(tokens, token)) continue;
    const kind = tokens.kind(token);
    if (kind === TokenKind.Semicolon || kind === TokenKind.OpenCurly || kind === TokenKind.CloseCurly) break;
  }
  return token;
}

/** In a line such as `.a color: red; }`, where the declarations start. */
export function findOneLineBody(tokens: Tokens, first: number, stop: number): number | undefined {
  const isSelector =
    tokens.kind(first) !== TokenKind.AtKeyword && !isProperty(tokens, first) && !looksLikeDeclaration(tokens, first);
  if (!isSelector || tokens.problems.length === 0 || !startsLine(tokens, first)) return undefined;
  const start = tokens.start(first);
  if (!/^[^{}\r\n]*}/.test(tokens.source.text.slice(start, start + LONGEST_ONE_LINE_RULE))) return undefined;
  for (let token = tokens.after(first); token < stop; token = tokens.after(token)) {
    const startsBody = tokens.kind(token - 1) === TokenKind.Whitespace && isProperty(tokens, token);
    if (startsBody && colonAfterName(tokens, token) !== undefined) return token;
  }
  return undefined;
}

/** The spaces and tabs that start the line of `token`. */
export function indentTextAt(tokens: Tokens, token: number): string {
  const { text, lines } = tokens.source;
  const start = lines.startOf(lines.lineAt(tokens.start(token)));
  return /^[ \t]*/.exec(text.slice(start, tokens.start(token)))?.[0] ?? "";
}

/** Whether nothing but white space and comments comes after `token` on its line. */
export function endsLine(tokens: Tokens, token: number): boolean {
  const next = tokens.skipTrivia(token + 1, tokens.count);
  return next === tokens.count || tokens.lineBreaks(token + 1, next) > 0;
}
