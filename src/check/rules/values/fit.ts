// Whether a value fits its grammar, also where part of it is filled in later.
import { Char } from "../../../source/char.js";
import { Source } from "../../../source/source.js";
import { isTrivia, TokenKind } from "../../../syntax/token-kind.js";
import { tokenize } from "../../../syntax/tokenizer.js";
import type { Tokens } from "../../../syntax/tokens.js";
import { quote } from "../../../text/shorten.js";
import { functionName, isVendorName } from "../../../vocabulary/extensions.js";
import { type Edition, findMismatch } from "../../../vocabulary/grammar/matcher.js";
import { type Parts, partsOf } from "../../../vocabulary/grammar/parts.js";
import { isMathFunction } from "../../../vocabulary/math-functions.js";
import { SUBSTITUTIONS } from "../../../vocabulary/substitutions.js";
import { type Grammar, vocabulary } from "../../../vocabulary/vocabulary.js";
import { isWideKeyword } from "../../../vocabulary/wide-keywords.js";

/** The value of a property, a descriptor or a feature. The range is trimmed. */
export interface Subject {
  tokens: Tokens;
  /** As it was typed. */
  name: string;
  grammar: Grammar;
  from: number;
  to: number;
}

const MOST_TOKENS_RETRIED = 300;
const DEEPEST_JUDGED = 8;

/** The first token that cannot be right, or `to` for a value that stops too soon. */
export function findCulprit({ tokens, grammar, from, to }: Subject, edition: Edition): number | undefined {
  if (from + 1 === to && tokens.kind(from) === TokenKind.Ident && isWideKeyword(tokens.lowerName(from))) {
    return undefined;
  }
  // No substitution makes a colon right. In minified CSS it shows a missing `;`.
  if (tokens.find(TokenKind.Colon, from, to) === to) {
    if (findPluginCall(tokens, from, to) !== undefined) return undefined;
    if (hasBlank(tokens, from, to)) return findImpossiblePart(tokens, from, to, grammar, 0);
  }
  return findMismatch(tokens, from, to, grammar, edition)?.token;
}

/** Whether browsers would keep the value with other text in place of `token`. */
export function fitsWith(subject: Subject, token: number, text: string): boolean {
  const { tokens, from, to } = subject;
  return isWorthRetrying(subject) && fitsAs(subject, tokens.slice(from, token) + text + tokens.slice(token + 1, to));
}

/** A part of a value as a hint names it, with one pair of quotes even if it is a string. */
export function quotePart(tokens: Tokens, part: number): string {
  return quote(tokens.kind(part) === TokenKind.String ? tokens.value(part) : tokens.slice(part, tokens.after(part)));
}

/** A long value gets no tries at mending it. */
export function isWorthRetrying({ from, to }: Subject): boolean {
  return to - from <= MOST_TOKENS_RETRIED;
}

/** Whether browsers would keep this value instead. */
export function fitsAs(subject: Subject, value: string): boolean {
  const changed = tokenize(Source.verbatim(value), { dialect: "browser" });
  return findCulprit({ ...subject, tokens: changed, from: 0, to: changed.count }, "shipped") === undefined;
}

/** The first function that CSS does not have. A plugin may make anything of the whole value. */
export function findPluginCall(tokens: Tokens, from: number, to: number): number | undefined {
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) !== TokenKind.Function) continue;
    // A vendor's function has a grammar of its own, with functions of its own.
    if (isVendorName(functionName(tokens, token)) || tokens.nameIs(token, "if")) token = tokens.partner(token);
    else if (!isBlank(tokens, token) && !vocabulary().functions.includes(functionName(tokens, token))) return token;
  }
  return undefined;
}

/** A part that is filled in later, or is one browser's own. */
function isBlank(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind(token);
  if (kind === TokenKind.Ident) return tokens.firstCode(token) === Char.Minus && isVendorName(tokens.lowerName(token));
  if (kind !== TokenKind.Function) return false;
  const name = functionName(tokens, token);
  return SUBSTITUTIONS.test(name) || isVendorName(name);
}

function hasBlank(tokens: Tokens, from: number, to: number): boolean {
  while (from < to && !isBlank(tokens, from)) from++;
  return from < to;
}

/** A blank may become any number of parts, so each other part need only fit somewhere in the grammar. */
function findImpossiblePart(
  tokens: Tokens,
  from: number,
  to: number,
  grammar: Grammar,
  depth: number,
): number | undefined {
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (isTrivia(kind) || kind === TokenKind.Comma || kind === TokenKind.Delim || isBlank(tokens, token)) continue;
    // An empty variable before a keyword is a known way to switch that on and off.
    if (kind === TokenKind.Ident && isWideKeyword(tokens.lowerName(token))) continue;
    const parts = partsOf(grammar, "drafted");
    if (parts.isOpen) return undefined;
    const culprit = hasBlank(tokens, token, tokens.after(token))
      ? findImpossibleArgument(tokens, token, parts, depth)
      : findMismatch(tokens, token, tokens.after(token), parts.any, "drafted")?.token;
    if (culprit !== undefined) return culprit;
  }
  return undefined;
}

function findImpossibleArgument(tokens: Tokens, call: number, { any }: Parts, depth: number): number | undefined {
  if (tokens.kind(call) !== TokenKind.Function || depth === DEEPEST_JUDGED) return undefined;
  const name = functionName(tokens, call);
  if (isMathFunction(name)) return undefined;
  const culprits = any.terms.flatMap((term) =>
    term.kind === "brackets" && term.opener === `${name}(`
      ? [findImpossiblePart(tokens, call + 1, tokens.partner(call), term.term, depth + 1)]
      : [],
  );
  return culprits.includes(undefined) ? undefined : (culprits.at(0) ?? call);
}
