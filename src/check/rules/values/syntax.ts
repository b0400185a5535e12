// Mistakes in a value that show without its grammar.
import { type Fix, fixOf, safeIf } from "../../../mend/fix.js";
import { at } from "../../../mend/mistake.js";
import { Char } from "../../../source/char.js";
import { syntaxOf } from "../../../syntax/syntaxes.js";
import { isNumeric, isOpener, isTrivia, TokenKind } from "../../../syntax/token-kind.js";
import type { Tokens } from "../../../syntax/tokens.js";
import { quote } from "../../../text/shorten.js";
import { nearest } from "../../../text/suggest.js";
import { functionName } from "../../../vocabulary/extensions.js";
import { isMathFunction } from "../../../vocabulary/math-functions.js";
import { typeOfUnit, UNIT_NAMES } from "../../../vocabulary/units.js";
import { vocabulary } from "../../../vocabulary/vocabulary.js";
import type { Finding } from "../../finding.js";
import { type Advice, suggestion } from "../../fix/advice.js";
import type { Subject } from "./fit.js";
import { isMendedBy, type Remedy, withRepeats } from "./slips.js";

const PLUGIN_FLAGS = /^(?:default|global)$/;

/** To a compiler `!=` is an operator. */
function startsFlag(tokens: Tokens, token: number): boolean {
  if (!tokens.isDelim(token, Char.Exclamation)) return false;
  return !(tokens.isDelim(token + 1, Char.Equals) && syntaxOf(tokens).computesValues);
}

/** Any `!` that is left in a value, once a proper `!important` is taken off its end. */
export function findBadImportant(tokens: Tokens, from: number, to: number): Finding | undefined {
  let bang = from;
  while (bang < to && !startsFlag(tokens, bang)) bang = tokens.after(bang);
  if (bang >= to) return undefined;
  const word = tokens.skipTrivia(bang + 1, to);
  const name = word < to && tokens.kind(word) === TokenKind.Ident ? tokens.lowerName(word) : "";
  if (PLUGIN_FLAGS.test(name)) return undefined;
  const span = at(tokens, bang, name === "" ? bang + 1 : word + 1);
  if (name === "important") {
    return {
      rule: "invalid-important",
      ...span,
      message: '"!important" must come once, after the value',
      hint: "Browsers drop the declaration.",
    };
  }
  return {
    rule: "invalid-important",
    ...span,
    message: `Unexpected ${quote(`!${name}`)}`,
    ...suggestion(
      span,
      "!important",
      safeIf(nearest(name, ["important"]) !== undefined),
      "Browsers drop the declaration.",
    ),
  };
}

/** A `+` or `-` in maths needs a space on both sides, or it is read as a sign. */
export function findUnspacedOperator(tokens: Tokens, from: number, to: number, isMath = false): Finding | undefined {
  let followsOperand = false;
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (isTrivia(kind)) continue;
    const offset = isMath ? unspacedSign(tokens, token, followsOperand) : undefined;
    if (offset !== undefined) {
      const sign = tokens.source.text[offset];
      const hint = "Without them it is no operator, and browsers drop the declaration.";
      return {
        rule: "unspaced-operator",
        start: offset,
        end: offset + 1,
        message: `"${sign}" needs a space on both sides`,
        hint,
        fixes: [spaceOut(tokens.source.text, offset)],
      };
    }
    if (isOpener(kind)) {
      const isInnerMath =
        kind === TokenKind.Function ? isMathFunction(tokens.lowerName(token)) : isMath && kind === TokenKind.OpenParen;
      const inner = findUnspacedOperator(tokens, token + 1, tokens.partner(token), isInnerMath);
      if (inner) return inner;
    }
    followsOperand = kind !== TokenKind.Delim && kind !== TokenKind.Comma;
  }
  return undefined;
}

function spaceOut(text: string, sign: number): Fix {
  const spaceAt = (offset: number): string => (/\s/.test(text[offset]) ? "" : " ");
  const edit = { start: sign, end: sign + 1, text: spaceAt(sign - 1) + text[sign] + spaceAt(sign + 1) };
  return fixOf(`Put spaces round "${text[sign]}"`, "safe", edit);
}

/** The offset of a sign in `token` that was meant as an operator. */
function unspacedSign(tokens: Tokens, token: number, followsOperand: boolean): number | undefined {
  const kind = tokens.kind(token);
  if (followsOperand && tokens.hasSign(token) && !tokens.isDashedIdent(token)) {
    const isSpaced = kind === TokenKind.Delim && isTrivia(tokens.kind(token - 1)) && isTrivia(tokens.kind(token + 1));
    return isSpaced ? undefined : tokens.start(token);
  }
  // `100px-2em` is one dimension, with the unit `px-2em`.
  const dash = kind === TokenKind.Dimension ? tokens.unit(token).indexOf("-") : -1;
  return dash < 0 ? undefined : tokens.numberEnd(token) + dash;
}

/** A unit is suggested only where there is a `subject`, with a grammar to try it on. */
export function findUnknownUnit(tokens: Tokens, from: number, to: number, subject?: Subject): Finding | undefined {
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Function && !vocabulary().functions.includes(functionName(tokens, token))) {
      token = tokens.partner(token);
    }
    // Not the end of a word such as `U+1e9x` or `gap.2xl`.
    if (
      kind !== TokenKind.Dimension ||
      tokens.kind(token - 1) === TokenKind.Ident ||
      isNumeric(tokens.kind(token - 1))
    ) {
      continue;
    }
    const unit = tokens.unit(token);
    if (typeOfUnit(unit) !== undefined) continue;
    const advice = (subject && suggestUnit(subject, token)) ?? { hint: "Browsers drop the declaration." };
    return {
      rule: "unknown-unit",
      start: tokens.numberEnd(token),
      end: tokens.end(token),
      message: `Unknown unit ${quote(unit)}`,
      ...advice,
    };
  }
  return undefined;
}

/** One that is a slip away, or that the typed one starts with, as `sec` does with `s`. */
function suggestUnit(subject: Subject, dimension: number): Advice | undefined {
  const { tokens } = subject;
  const typed = tokens.unit(dimension).toLowerCase();
  const hasSlip = (token: number): boolean =>
    tokens.kind(token) === TokenKind.Dimension && tokens.unit(token).toLowerCase() === typed;
  const writing =
    (unit: string): Remedy =>
    (token) =>
      hasSlip(token) ? tokens.source.text.slice(tokens.start(token), tokens.numberEnd(token)) + unit : undefined;
  const fits = (unit: string): boolean => isMendedBy(subject, dimension, writing(unit));
  const meant = nearest(typed, UNIT_NAMES, fits) ?? UNIT_NAMES.find((unit) => typed.startsWith(unit) && fits(unit));
  const span = { start: tokens.numberEnd(dimension), end: tokens.end(dimension) };
  return meant === undefined
    ? undefined
    : withRepeats(suggestion(span, meant, "guess"), subject, dimension, writing(meant));
}

/** `var(gap)`, `var(--gap 1px)` and `var(--gap)px`. */
export function findMisusedVariable(tokens: Tokens, from: number, to: number): Finding | undefined {
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) !== TokenKind.Function || !tokens.nameIs(token, "var")) continue;
    const name = tokens.skipTrivia(token + 1, to);
    if (tokens.kind(name) === TokenKind.Ident && !tokens.isDashedIdent(name)) {
      const advice = suggestion(at(tokens, name), tokens.raw(name).replace(/^-?/, "--"), "guess");
      return {
        rule: "invalid-value",
        ...at(tokens, name),
        message: 'The name in "var()" must start with "--"',
        ...advice,
      };
    }
    const unjoined = findUnjoinedFallback(tokens, token, name);
    if (unjoined) return unjoined;
    const next = tokens.after(token);
    const unit = next < to ? tokens.raw(next) : "";
    // These three are words too, which a minifier may put there.
    if (unit === "%" || (typeOfUnit(unit) && !/^[xq]$|^in$/i.test(unit))) {
      const product = `calc(${tokens.slice(token, next)} * 1${unit})`;
      const advice = suggestion(at(tokens, token, next + 1), product, "guess", "Browsers drop the declaration.");
      return { rule: "invalid-value", ...at(tokens, next), message: 'A unit cannot follow "var()"', ...advice };
    }
  }
  return undefined;
}

function findUnjoinedFallback(tokens: Tokens, call: number, name: number): Finding | undefined {
  const next = tokens.skipTrivia(name + 1, tokens.partner(call));
  if (!tokens.isDashedIdent(name) || tokens.kind(name + 1) !== TokenKind.Whitespace) return undefined;
  if (next === tokens.partner(call) || tokens.kind(next) === TokenKind.Comma) return undefined;
  return {
    rule: "invalid-value",
    ...at(tokens, next),
    message: `Unexpected ${quote(tokens.raw(next))} after the name in "var()"`,
    hint: 'Browsers drop the declaration. Put a "," before a fallback.',
  };
}

/** https://drafts.csswg.org/css-variables-2/#using-variables */
export function findUnsubstitutedVariable(
  tokens: Tokens,
  from: number,
  to: number,
  place: string,
): Finding | undefined {
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) !== TokenKind.Function || !tokens.nameIs(token, "var")) continue;
    const hint = "Browsers fill it in only in the properties of an element. Write the value out.";
    return {
      rule: "invalid-value",
      ...at(tokens, token, tokens.after(token)),
      message: `"var()" does not work in ${place}`,
      hint,
    };
  }
  return undefined;
}
