// What goes between two parts of a value in SCSS and Less, where that differs from CSS.
import { Char } from "../../source/char.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { Gap, NO_PART, Spacing } from "../print/value-gaps.js";
import { isNegatedVariable, isOperator } from "../print/value-parts.js";

/** An operator that touches an interpolation may be part of a name. */
export function touchesInterpolation(tokens: Tokens, operator: number): boolean {
  return tokens.kind(operator - 1) === TokenKind.Interpolation || tokens.kind(operator + 1) === TokenKind.Interpolation;
}

/** `$a+1` and `f()+1` are spaced out. `$a +1` may be a list of two, and Prettier leaves `1+2`. */
export function spacingOfPlus(tokens: Tokens, left: number, plus: number, right: number): Spacing {
  if (left === NO_PART || right === NO_PART || tokens.kind(plus - 1) <= TokenKind.Comment) return Spacing.AsTyped;
  if (tokens.kind(plus - 1) === TokenKind.Delim || !isOperand(tokens, left) || !isOperand(tokens, right)) {
    return Spacing.AsTyped;
  }
  return isWord(tokens, left) || isWord(tokens, right) ? Spacing.Spaced : Spacing.AsTyped;
}

function isOperand(tokens: Tokens, first: number): boolean {
  const kind = tokens.kind(first);
  if (kind === TokenKind.Delim) return tokens.isDelim(first, Char.Dollar) || isNegatedVariable(tokens, first);
  return kind !== TokenKind.Colon && kind !== TokenKind.Comment && kind !== TokenKind.Semicolon;
}

function isWord(tokens: Tokens, first: number): boolean {
  const kind = tokens.kind(first);
  return !isNumeric(kind) && kind !== TokenKind.String && kind !== TokenKind.OpenParen;
}

/** A slash that touches a name, or that of Less's `./`. */
export function endsWord(tokens: Tokens, slash: number): boolean {
  return (
    tokens.isDelim(slash, Char.Slash) &&
    (tokens.kind(slash - 1) === TokenKind.Ident || tokens.isDelim(slash - 1, Char.Dot))
  );
}

/** Parts that touch may be one thing to the compiler, as in `#{$name}(1)` and `.mixin()[@key]`. */
export function staysGlued(tokens: Tokens, left: number, leftEnd: number, right: number): boolean {
  if (leftEnd === right && (endsWord(tokens, left) || endsWord(tokens, right))) return true;
  if (leftEnd !== right || isOperator(tokens, left) || isOperator(tokens, right)) return false;
  return tokens.kind(left) !== TokenKind.Colon && tokens.kind(left) !== TokenKind.Semicolon;
}

/** No line breaks between a colon and a call or brackets, nor in a sum between a minus and a call. */
export function holdsOnToCall(tokens: Tokens, left: number, right: number): boolean {
  const isCall = /^(?:#\{\s*)?[\w.-]+\(/.test(tokens.slice(right, Math.min(right + 3, tokens.count)));
  if (tokens.kind(left) === TokenKind.Colon) return isCall || tokens.kind(right) === TokenKind.OpenParen;
  return (
    tokens.isDelim(left, Char.Minus) &&
    syntaxOf(tokens).worksOutSums &&
    isCall &&
    tokens.kind(right) !== TokenKind.Interpolation
  );
}

const COMPARISON = /^(?:[=!<>]=|[<>])$/;
const LOGIC = /^(?:and|or|not)$/;
const LOOP = /^(?:in|from|through|end)$/;

/** A condition that does not fit breaks after `and`, `or` and each operator, but after a comparison only if it must. */
export function gapInCondition(left: string, right: string, gap: Gap): Gap {
  if (COMPARISON.test(right) || LOGIC.test(right) || LOOP.test(left) || LOOP.test(right)) return Gap.Space;
  return COMPARISON.test(left) && gap === Gap.Wrap ? Gap.Alone : gap;
}
