// Where white space between two tokens means something. Space that would split or fuse tokens, as
// before a `(` or after an escape, needs no rule: the output is then tokenized differently.
import { Char } from "../../source/char.js";
import { takesSelectors } from "../../syntax/at-rules.js";
import { hasRootQuery } from "../../syntax/scss/root-query.js";
import { isCombinator } from "../../syntax/selectors/combinators.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isCloser, isOpener, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { mattersInExpression } from "./expressions.js";

/** The part of a statement in which a token stands. */
export const enum Region {
  Selector,
  /** Inside the square brackets of a selector. */
  Attribute,
  Value,
  /** The prelude of an at-rule, outside all brackets. */
  Prelude,
  /** Words that only white space divides: the classes of `@apply`. */
  Words,
  /** A value or a prelude that Sass or Less works out, outside all brackets, and inside one. */
  Expression,
  Arguments,
  /** CSS among expressions, such as the conditions of `@import` and `if()`. */
  PlainCss,
}

export function regionOfPrelude(tokens: Tokens, keyword: number): Region {
  const name = tokens.lowerName(keyword);
  if (name === "apply") return Region.Words;
  const syntax = syntaxOf(tokens);
  if (syntax.ownsAtRule(tokens, keyword) && hasRootQuery(tokens, keyword)) return Region.Expression;
  if (takesSelectors(name)) return Region.Selector;
  if (syntax.startsPlainCss(tokens, keyword)) return Region.PlainCss;
  return syntax.ownsAtRule(tokens, keyword) ? Region.Expression : Region.Prelude;
}

export function regionInside(tokens: Tokens, opener: number, outer: Region): Region {
  if (outer === Region.Selector && syntaxOf(tokens).opensArguments(tokens, opener)) return Region.Arguments;
  if (outer === Region.Selector) return tokens.kind(opener) === TokenKind.OpenSquare ? Region.Attribute : outer;
  if (outer === Region.Words || outer === Region.Attribute) return Region.Words;
  if (tokens.kind(opener) === TokenKind.Function && tokens.nameIs(opener, "selector")) return Region.Selector;
  if (outer < Region.Expression) return Region.Value;
  return outer === Region.PlainCss || syntaxOf(tokens).startsPlainCss(tokens, opener)
    ? Region.PlainCss
    : Region.Arguments;
}

/** `left` and `right` are neighbours, but for white space and comments. */
export function spaceMatters(tokens: Tokens, left: number, right: number, region: Region): boolean {
  const before = tokens.kind(left);
  const after = tokens.kind(right);
  if (region === Region.Words || before === TokenKind.Template || after === TokenKind.Template) return true;
  if (before === TokenKind.Comma || after === TokenKind.Comma) return false;
  if (isOpener(before) || isCloser(after)) return false;
  switch (region) {
    case Region.Selector:
      return isCombinator(tokens, left) === isCombinator(tokens, right);
    case Region.Attribute:
      return splitsNameOrOperator(tokens, left, right);
    case Region.Prelude:
      if (before !== TokenKind.Colon && after !== TokenKind.Colon) return mattersInValue(tokens, left, right);
      return !followsVariable(tokens, before === TokenKind.Colon ? left : right);
    case Region.Value:
      return mattersInValue(tokens, left, right);
    case Region.Expression:
    case Region.Arguments:
    case Region.PlainCss:
      return mattersInExpression(tokens, left, right, region !== Region.Expression);
  }
}

/** The colon in a mixin's `$size: 1px`. Any other may start a pseudo-class. */
function followsVariable(tokens: Tokens, colon: number): boolean {
  return tokens.isDelim(colon - 2, Char.Dollar);
}

/** `[a~ =b]` and `[svg| a]` are invalid. */
function splitsNameOrOperator(tokens: Tokens, left: number, right: number): boolean {
  if (tokens.kind(left) === TokenKind.Delim) return !tokens.isDelim(left, Char.Equals);
  return tokens.isDelim(right, Char.Bar) && !tokens.isDelim(right + 1, Char.Equals);
}

/** `+` and `-` in maths, `<=` in a query, the dot of a layer name, `<length>+`, and `path[index]`. */
function mattersInValue(tokens: Tokens, left: number, right: number): boolean {
  const before = tokens.kind(left);
  const after = tokens.kind(right);
  if (isFreeStanding(tokens, left) || isFreeStanding(tokens, right)) return false;
  if (before === TokenKind.Delim || before === TokenKind.Interpolation || after === TokenKind.Interpolation) {
    return true;
  }
  if (after === TokenKind.Delim) return !tokens.isDelim(right, Char.Dollar);
  return before === TokenKind.Ident && after === TokenKind.OpenSquare;
}

function isFreeStanding(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind(token);
  if (kind === TokenKind.Colon || kind === TokenKind.Semicolon) return true;
  return tokens.isDelim(token, Char.Asterisk) || tokens.isDelim(token, Char.Slash);
}
