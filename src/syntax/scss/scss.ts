import { Char } from "../../source/char.js";
import { COMPILED } from "../css.js";
import { endOfName } from "../names.js";
import type { Syntax } from "../syntax.js";
import { isTrivia, TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { NodeKind } from "../tree.js";
import { isSpacedSignature } from "./calls.js";
import { mayEndWithComma } from "./final-comma.js";
import { startsPlainCss } from "./plain-css.js";
import { ScssScanner } from "./scanner.js";

/** https://sass-lang.com/documentation/at-rules/ */
const AT_RULES =
  "use forward import mixin include content function return extend at-root error warn debug if else elseif each for while".split(
    " ",
  );

const LENDING_AT_RULE = /^@(?:mixin|include|at-root|[\w-]*#\{)/;

export const SCSS: Syntax = {
  ...COMPILED,
  atRules: AT_RULES,
  flags: ["default", "global", "important"],
  copiesCustomProperties: true,
  dropsFinalComma: true,
  scanner: (source) => new ScssScanner(source),

  /** A quote after the start of an interpolation may belong to that. */
  keepsQuotes: (string) =>
    /["']/.test(
      string
        .slice(1, -1)
        .replace(/#\{[^"'{}]*\}/g, "")
        .split("#{")
        .slice(1)
        .join(""),
    ),

  isPartOfVariable(tokens, token) {
    const name = tokens.isDelim(token, Char.Dollar) ? token + 1 : token;
    return tokens.kind(name) === TokenKind.Ident && tokens.isDelim(name - 1, Char.Dollar);
  },

  /** `$gap`, or another module's `theme.$gap`. */
  isVariable(tokens, first) {
    const isQualified = tokens.kind(first) === TokenKind.Ident && tokens.isDelim(first + 1, Char.Dot);
    return tokens.isDelim(isQualified ? first + 2 : first, Char.Dollar);
  },

  /** `a:hover {` is a selector, and `a: hover {` is not. */
  groupColon(tokens, first, open) {
    const end = endOfName(tokens, first);
    const colon = tokens.skipTrivia(end, open);
    if (end === first || tokens.kind(colon) !== TokenKind.Colon) return undefined;
    const next = tokens.kind(colon + 1);
    const startsValue = next === TokenKind.OpenCurly || (next >= TokenKind.Number && next <= TokenKind.Dimension);
    return isTrivia(next) || startsValue || tokens.isDelim(colon + 1, Char.Dollar) ? colon : undefined;
  },

  ownsAtRule,

  /** With a space, the operator of `@return+1` would be spaced out, and `@#{$kind}` would have no name. */
  heedsSpaceAfter: (tokens, keyword) => ownsAtRule(tokens, keyword) && /^(?:[+*/%]$|#\{)/.test(tokens.raw(keyword + 1)),

  worksOutSums: true,
  hasMaps: true,
  startsPlainCss,
  mayEndWithComma,
  isSpacedSignature,

  /** A mixin, the block of an `@include` and a placeholder may all end up in `:export`, and a built selector may be that. */
  lendsBlock(tree, node) {
    const { tokens } = tree;
    const head = tokens.slice(tree.firstToken(node), tree.headEnd(node));
    return tree.kind(node) === NodeKind.Rule ? /#\{|(?<!\d)%/.test(head) : LENDING_AT_RULE.test(head);
  },

  /** It chooses the quotes itself, but for a custom property and a selector. */
  copiesStrings: (tree, node) => tree.kind(node) === NodeKind.Rule || tree.isCustomProperty(node),
};

function ownsAtRule(tokens: Tokens, keyword: number): boolean {
  return AT_RULES.includes(tokens.value(keyword)) || tokens.kind(keyword + 1) === TokenKind.Interpolation;
}
