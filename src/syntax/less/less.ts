import { Char } from "../../source/char.js";
import { COMPILED, CSS } from "../css.js";
import type { Syntax } from "../syntax.js";
import { TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { fragileStatements } from "./fragile.js";
import { LessScanner } from "./scanner.js";
import { followsSign, followsSpacedOperator } from "./spaces.js";

const DIRECTIVE = /^@(?:import|plugin)$/;

export const LESS: Syntax = {
  ...COMPILED,
  atRules: ["plugin"],
  readsRulesAsMaps: true,
  scanner: (source) => new LessScanner(source),

  namesMayStartWithDigit: true,

  /** It copies all up to the `)`, even over several lines. */
  passesOnBadUrl: (url) => /^[^(]*\([^("']*\)$/.test(url.replace(/\\[()"']/g, "")),

  /** Less leaves an escaped quote as it is. */
  keepsQuotes: (string) => /["']/.test(string.slice(1, -1)),

  isPartOfVariable: (tokens, token) => tokens.kind(token) === TokenKind.AtKeyword,

  /** It takes `@import"a"` for CSS, and passes it on, and `@name ()` is no call. */
  heedsSpaceAfter: (tokens, keyword) => ownsAtRule(tokens, keyword) && !isVariable(tokens, keyword),

  isVariable,

  /** `.mixin()`, `#library > .mixin`, `&:extend(.a)` and `each(@list, { … })`. */
  isCall(tokens, first, stop) {
    const kind = tokens.kind(first);
    if (kind === TokenKind.Function) return tokens.skipTrivia(tokens.after(first), stop) === stop;
    return kind === TokenKind.Hash || tokens.firstCode(first) === Char.Dot || tokens.isDelim(first, Char.Ampersand);
  },

  /** https://lesscss.org/features/#merge-feature */
  propertyEnd(tokens, first, nameEnd) {
    const sign = tokens.raw(nameEnd - 1) === "_" ? nameEnd - 2 : nameEnd - 1;
    return sign > first && tokens.isDelim(sign, Char.Plus) ? sign : nameEnd;
  },

  opensArguments(tokens, opener) {
    const kind = tokens.kind(opener);
    return kind === TokenKind.OpenParen || (kind === TokenKind.Function && tokens.kind(opener - 1) !== TokenKind.Colon);
  },

  /** https://lesscss.org/features/#mixin-guards-feature */
  findGuard(tokens, from, to) {
    for (let token = from; token < to; token = tokens.after(token)) {
      if (/^when\(?$/.test(tokens.raw(token)) && token > from && !tokens.isDelim(token - 1, Char.Dot)) return token;
    }
    return to;
  },

  ownsAtRule,

  needsSpaceBefore: (tokens, closer) => CSS.needsSpaceBefore(tokens, closer) || followsSpacedOperator(tokens, closer),
  refusesSpaceBefore: followsSign,

  /** It reads `1e+3` as a sum. */
  hasExponents: false,
  /** Any rule may be a mixin or a map, and `$color` reads a property of any block. */
  lendsBlock: () => true,
  fragileStatements,
};

/** Also a detached ruleset, `@name: { … }`, and its call, `@name()`. */
function ownsAtRule(tokens: Tokens, keyword: number): boolean {
  const isCall = tokens.kind(keyword + 1) === TokenKind.OpenParen && tokens.kind(keyword + 2) === TokenKind.CloseParen;
  return isCall || isVariable(tokens, keyword) || DIRECTIVE.test(tokens.raw(keyword));
}

function isVariable(tokens: Tokens, first: number): boolean {
  if (tokens.kind(first) !== TokenKind.AtKeyword) return false;
  const colon = tokens.skipTrivia(first + 1, tokens.count);
  if (tokens.kind(colon) !== TokenKind.Colon) return false;
  // `@page :first`, `@custom-selector :--a`.
  const isPseudo = tokens.kind(colon + 1) === TokenKind.Ident || tokens.kind(colon + 1) === TokenKind.Function;
  return !isPseudo || !/^@(?:page|custom-selector|nest|keyframes)$/.test(tokens.raw(first));
}
