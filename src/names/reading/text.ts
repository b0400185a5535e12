// The names, URLs and interpolations in the text of tokens.
import { endOfName } from "../../syntax/names.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { Range } from "../../text/edits.js";
import { ANY } from "../name.js";

/** The offsets of a token, without a sigil or quotes at its start, and a bracket or quotes at its end. */
export function innerRange(tokens: Tokens, token: number): Range {
  const [kind, start, end] = [tokens.kind(token), tokens.start(token), tokens.end(token)];
  if (kind === TokenKind.String) return { start: start + 1, end: end - 1 };
  if (kind === TokenKind.Url) return { start: start + tokens.raw(token).indexOf("(") + 1, end: end - 1 };
  if (kind === TokenKind.AtKeyword || kind === TokenKind.Hash) return { start: start + 1, end };
  return { start, end: kind === TokenKind.Function ? end - 1 : end };
}

/** The interpolations in a token, such as a string, or the one that it is. */
export function interpolationsIn(tokens: Tokens, token: number): Range[] {
  if (tokens.kind(token) === TokenKind.Interpolation) return [{ start: tokens.start(token), end: tokens.end(token) }];
  const syntax = syntaxOf(tokens);
  const raw = tokens.raw(token);
  if (!syntax.hasInterpolation || !raw.includes("{")) return [];
  const scanner = syntax.scanner(tokens.source);
  const ranges: Range[] = [];
  for (const { index } of raw.matchAll(/(?<!\\)[#@]\{/g)) {
    const start = tokens.start(token) + index;
    if (start < (ranges.at(-1)?.end ?? 0)) continue;
    scanner.offset = start;
    const isClosed = scanner.next() === TokenKind.Interpolation && scanner.offset <= tokens.end(token);
    if (isClosed) ranges.push({ start, end: scanner.offset });
  }
  return ranges;
}

/** What a string or a URL says, with `ANY` for each interpolation. */
export function builtText(tokens: Tokens, token: number): string {
  if (syntaxOf(tokens).hasHoles && tokens.raw(token).includes("${")) return ANY;
  const holes = interpolationsIn(tokens, token);
  if (holes.length === 0) return tokens.value(token);
  const { start, end } = innerRange(tokens, token);
  const pieces = [...holes, { start: end }].map((hole, index) =>
    tokens.source.text.slice(index === 0 ? start : holes[index - 1].end, hole.start),
  );
  return pieces.join(ANY);
}

/** The holes of a script build a name as interpolations do. */
export function endOfBuiltName(tokens: Tokens, first: number): number {
  return endOfName(tokens, first, syntaxOf(tokens).hasHoles ? TokenKind.Template : TokenKind.Interpolation);
}

/** The name that a range of tokens makes, with `ANY` for each interpolation. */
export function builtName(tokens: Tokens, from: number, to: number): string {
  let name = "";
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Interpolation || kind === TokenKind.Template) name += name.endsWith(ANY) ? "" : ANY;
    else name += kind === TokenKind.Ident || kind === TokenKind.Function ? tokens.value(token) : tokens.raw(token);
  }
  return name;
}

/** The string or the URL that stands at a token, also in `url("…")`. */
export function urlAt(tokens: Tokens, token: number): number | undefined {
  const isCall = tokens.kind(token) === TokenKind.Function && tokens.nameIs(token, "url");
  const url = isCall ? tokens.skipTrivia(token + 1, tokens.count) : token;
  return tokens.kind(url) === TokenKind.String || tokens.kind(url) === TokenKind.Url ? url : undefined;
}

/** Where each item starts in a list with commas, or in Less with semicolons too. */
export function itemStarts(tokens: Tokens, from: number, to: number): number[] {
  const starts = [tokens.skipTrivia(from, to)];
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Comma || kind === TokenKind.Semicolon) starts.push(tokens.skipTrivia(token + 1, to));
  }
  return starts.filter((start) => start < to);
}

/** Whether a colon is the next thing after a token. */
export function precedesColon(tokens: Tokens, token: number): boolean {
  return tokens.kind(tokens.skipTrivia(token + 1, tokens.count)) === TokenKind.Colon;
}
