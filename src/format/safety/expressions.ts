// Where white space means something to Sass and Less. It does wherever no rule here says otherwise.
import { Char } from "../../source/char.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";

/** `left` and `right` are neighbours, and neither is a comma or the inner side of a bracket. */
export function mattersInExpression(tokens: Tokens, left: number, right: number, isInBrackets: boolean): boolean {
  const [before, after] = [tokens.kind(left), tokens.kind(right)];
  if (before === TokenKind.Semicolon || after === TokenKind.Semicolon) return false;
  // Outside brackets it may be that of a selector, in a variable.
  if (before === TokenKind.Colon || after === TokenKind.Colon) return !isInBrackets;
  if (tokens.isDelim(right, Char.Exclamation) && tokens.kind(right + 1) === TokenKind.Ident) return false;
  if (before === TokenKind.Interpolation || after === TokenKind.Interpolation) return true;
  if (tokens.isDelim(left, Char.Asterisk) || tokens.isDelim(right, Char.Asterisk)) return false;
  if (tokens.isDelim(left, Char.Slash)) return isInsideWord(tokens, left);
  return !tokens.isDelim(right, Char.Slash) || isInsideWord(tokens, right);
}

/** `$a/$b` may be a path, or go into a string. */
function isInsideWord(tokens: Tokens, slash: number): boolean {
  const before = tokens.kind(slash - 1);
  const followsName = before === TokenKind.Ident || tokens.isDelim(slash - 1, Char.Dot);
  return followsName && tokens.kind(slash + 1) !== TokenKind.Whitespace;
}

/** In Sass a `+` that touches what stands before it is an operator, and stays one once it has a space on both sides. */
export function isTightSum(tokens: Tokens, plus: number): boolean {
  if (!tokens.isDelim(plus, Char.Plus) || !syntaxOf(tokens).worksOutSums) return false;
  const before = tokens.kind(plus - 1);
  const followsOperand =
    (before >= TokenKind.Ident && before <= TokenKind.Dimension && before !== TokenKind.Delim) ||
    before === TokenKind.CloseParen ||
    before === TokenKind.CloseSquare;
  return followsOperand && tokens.kind(plus + 1) !== TokenKind.Interpolation;
}
