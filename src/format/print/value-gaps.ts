// What goes between two parts of a value. Each rule has a name; the first that applies decides.
import { Char } from "../../source/char.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { isMathFunction } from "../../vocabulary/math-functions.js";
import { standardUnit } from "../../vocabulary/units.js";
import { isNegatedVariable, isOperator, isSigned } from "./value-parts.js";

export const enum Gap {
  None,
  Space,
  /** A space, or a line break if the next part does not fit. */
  Wrap,
  /** A space, or a line break if the parts on both sides do not fit on one line. */
  Pair,
  /** A space, or a line break if the next part does not fit, whatever the gaps around it do. */
  Alone,
  /** A line break in any case. */
  Break,
}

/** The spacing on both sides of an operator. */
export const enum Spacing {
  Tight,
  Spaced,
  AsTyped,
}

/** Stands for the part before the first one, or after the last. */
export const NO_PART = -1;

/** `left` and `right` are the first tokens of the parts next to the operator. */
export function operatorSpacing(
  tokens: Tokens,
  left: number,
  operator: number,
  right: number,
  inCalc: boolean,
  statement: number,
): Spacing {
  const code = tokens.firstCode(operator);
  if (code === Char.Asterisk) return Spacing.Spaced;
  // In maths the spaces around `+` and `-` decide whether the value is valid.
  if (code !== Char.Slash) return Spacing.AsTyped;
  if (left === NO_PART || isSizeOverLineHeight(tokens, left, operator, statement)) return Spacing.Tight;
  return inCalc || isNamed(tokens, left) || (right !== NO_PART && isNamed(tokens, right))
    ? Spacing.Spaced
    : Spacing.AsTyped;
}

/** `font: 1rem/var(--leading)` stays tight, and so does a custom property, which may hold the same. */
function isSizeOverLineHeight(tokens: Tokens, left: number, slash: number, statement: number): boolean {
  if (tokens.kind(slash - 1) === TokenKind.Whitespace) return false;
  if (!tokens.isDashedIdent(statement) && !tokens.isKeyword(statement, "font")) return false;
  if (tokens.kind(left) !== TokenKind.Function) return isNumeric(tokens.kind(left));
  return /^(?:var|calc|min|max|clamp)$|^--/.test(tokens.lowerName(left));
}

function isNamed(tokens: Tokens, first: number): boolean {
  const kind = tokens.kind(first);
  if (isOperator(tokens, first)) return isNegatedVariable(tokens, first);
  return !isNumeric(kind) && kind !== TokenKind.String && kind !== TokenKind.OpenParen;
}

/**
 * The gap between the part from `left` to `leftEnd` and the part that starts at `right`.
 * `before` and `after` are their spacing, if they are operators.
 */
export function gapBetween(
  tokens: Tokens,
  left: number,
  leftEnd: number,
  right: number,
  before: Spacing | undefined,
  after: Spacing | undefined,
): Gap {
  const isTouching = leftEnd === right;
  if (isTouching && endsInEscape(tokens, leftEnd - 1)) return Gap.None;
  if (before === Spacing.AsTyped && tokens.kind(right) === TokenKind.OpenParen && tokens.isDelim(left, Char.Slash)) {
    return Gap.Wrap;
  }
  // The second operator of `2*-$gap` is a sign.
  if (before === Spacing.Spaced && after === Spacing.AsTyped && tokens.hasSign(right)) return Gap.Space;
  if (before !== undefined || after !== undefined) return gapAtOperator(isTouching, before, after);
  switch (tokens.kind(right)) {
    case TokenKind.Colon:
      return tokens.kind(left) === TokenKind.Comment && !isTouching ? Gap.Space : Gap.None;
    case TokenKind.Semicolon:
      return isTouching ? Gap.None : Gap.Space;
    case TokenKind.CloseSquare:
      return endsInEscape(tokens, leftEnd - 1) ? Gap.Space : Gap.None;
  }
  if (tokens.kind(left) === TokenKind.Colon) return gapAfterColon(tokens, right);

  if (isSigned(tokens, right)) return isTouching ? Gap.None : Gap.Space;
  return isTouching && isGlued(tokens, left, leftEnd, right) ? Gap.None : Gap.Wrap;
}

/** A line breaks after an operator, never before it. */
function gapAtOperator(isTouching: boolean, before: Spacing | undefined, after: Spacing | undefined): Gap {
  if (before !== undefined && after !== undefined) return isTouching ? Gap.None : Gap.Space;
  const spacing = before ?? after;
  if (spacing === Spacing.Tight || (spacing === Spacing.AsTyped && isTouching)) return Gap.None;
  return before === undefined ? Gap.Space : Gap.Wrap;
}

function gapAfterColon(tokens: Tokens, right: number): Gap {
  return tokens.kind(right) === TokenKind.Function || isSigned(tokens, right) ? Gap.Space : Gap.Pair;
}

/** An escape would take an added space for its own. */
export function endsInEscape(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind(token);
  return kind !== TokenKind.String && kind !== TokenKind.Comment && kind !== TokenKind.Url && tokens.hasEscape(token);
}

/** Parts that touch are set apart, as in minified `url(a)no-repeat`, unless they read as one. */
function isGlued(tokens: Tokens, left: number, leftEnd: number, right: number): boolean {
  const last = tokens.kind(leftEnd - 1);
  if (last === TokenKind.Delim || last === TokenKind.Semicolon || last === TokenKind.OpenSquare) return true;
  if (tokens.kind(right) === TokenKind.Delim) return !tokens.isDelim(right, Char.Dollar);
  return isUnitOfPluginCall(tokens, left, right);
}

/** `step(3)em`: a plugin replaces the call with a number. */
function isUnitOfPluginCall(tokens: Tokens, left: number, right: number): boolean {
  if (tokens.kind(left) !== TokenKind.Function || tokens.kind(right) !== TokenKind.Ident) return false;
  const name = tokens.lowerName(left);
  return standardUnit(tokens.value(right)) !== undefined && name !== "var" && !isMathFunction(name);
}
