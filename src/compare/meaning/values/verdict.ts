// Whether browsers keep a value. The grammars may be older than the browser, so a doubt is a verdict of its own.
import { isCloser, TokenKind } from "../../../syntax/token-kind.js";
import { NO_PARTNER, type Tokens } from "../../../syntax/tokens.js";
import { isOneSlip } from "../../../text/suggest.js";
import { isVendorName } from "../../../vocabulary/extensions.js";
import { findMismatch } from "../../../vocabulary/grammar/matcher.js";
import { partsOf } from "../../../vocabulary/grammar/parts.js";
import { SUBSTITUTIONS } from "../../../vocabulary/substitutions.js";
import { standardUnit } from "../../../vocabulary/units.js";
import type { Grammar } from "../../../vocabulary/vocabulary.js";
import { isWideKeyword } from "../../../vocabulary/wide-keywords.js";

export const enum Verdict {
  /** It fits the grammar, and some browser keeps it. */
  Valid,
  /** It holds a `var()`, so every browser that has those keeps it. */
  Substituted,
  Doubtful,
  /** No browser keeps it. */
  Dropped,
}

export function judge(tokens: Tokens, from: number, to: number, grammar: Grammar | null | undefined): Verdict {
  if (from === to) return Verdict.Dropped;
  if (!isWellFormed(tokens, from, to)) return Verdict.Doubtful;
  if (wideKeywordOf(tokens, from, to) !== undefined) return Verdict.Valid;
  for (let token = from; token < to; token++) if (isCall(tokens, token, "var")) return Verdict.Substituted;
  if (!grammar) return Verdict.Doubtful;
  if (findMismatch(tokens, from, to, grammar, "shipped") === undefined) return Verdict.Valid;
  const culprit = findMismatch(tokens, from, to, grammar, "drafted")?.token;
  const isMistake =
    culprit !== undefined &&
    !holdsOddity(tokens, from, to) &&
    (culprit >= to || isPlainMistake(tokens, culprit, grammar));
  return isMistake ? Verdict.Dropped : Verdict.Doubtful;
}

export function wideKeywordOf(tokens: Tokens, from: number, to: number): string | undefined {
  const word = from + 1 === to && tokens.kind(from) === TokenKind.Ident ? tokens.lowerName(from) : "";
  return isWideKeyword(word) ? word : undefined;
}

/** Whether it is sure to do as the value of a custom property. https://drafts.csswg.org/css-variables-2/#syntax */
export function isWellFormed(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind >= TokenKind.FrontMatter && kind <= TokenKind.BadTemplate) return false;
    if (isCloser(kind) && tokens.partner(token) === NO_PARTNER) return false;
    if (kind === TokenKind.Semicolon || (kind === TokenKind.Delim && tokens.raw(token) === "!")) return false;
    if (
      kind === TokenKind.Function &&
      SUBSTITUTIONS.test(tokens.lowerName(token)) &&
      !isPlainReference(tokens, token)
    ) {
      return false;
    }
  }
  return true;
}

/** `var(--name)` or `env(name)`, with or without a fallback. */
function isPlainReference(tokens: Tokens, call: number): boolean {
  const closer = tokens.partner(call);
  const name = tokens.skipTrivia(call + 1, closer);
  const next = tokens.skipTrivia(name + 1, closer);
  const isNamed = tokens.nameIs(call, "var")
    ? tokens.isDashedIdent(name) && tokens.value(name) !== "--"
    : tokens.nameIs(call, "env") && tokens.kind(name) === TokenKind.Ident;
  return isNamed && (next === closer || tokens.kind(next) === TokenKind.Comma);
}

function isCall(tokens: Tokens, token: number, name: string): boolean {
  return tokens.kind(token) === TokenKind.Function && tokens.nameIs(token, name);
}

/** A hack, a vendor's word, a plugin's sign, or a function, whose grammar grows all the time. */
function holdsOddity(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Function || kind === TokenKind.AtKeyword || kind === TokenKind.OpenCurly) return true;
    if (tokens.hasEscape(token) || (kind === TokenKind.Delim && tokens.raw(token) !== "/")) return true;
    if (kind === TokenKind.Ident && isVendorName(tokens.lowerName(token))) return true;
  }
  return tokens.isKeyword(from, "progid");
}

/** A word that is no slip may be a new keyword. In quirks mode, a bare number is a length or a colour. */
function isPlainMistake(tokens: Tokens, culprit: number, grammar: Grammar): boolean {
  switch (tokens.kind(culprit)) {
    case TokenKind.Ident: {
      const word = tokens.lowerName(culprit);
      const lacksSemicolon = tokens.kind(tokens.skipTrivia(culprit + 1, tokens.count)) === TokenKind.Colon;
      const isSlip = (keyword: string): boolean => isOneSlip(word, keyword);
      return lacksSemicolon || (!/^[\da-f]+$/.test(word) && partsOf(grammar, "drafted").any.keywords.some(isSlip));
    }
    case TokenKind.Dimension:
      return standardUnit(tokens.unit(culprit)) !== undefined;
    case TokenKind.Hash:
    case TokenKind.Colon:
    case TokenKind.String:
      return true;
    default:
      return false;
  }
}
