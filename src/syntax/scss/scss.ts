import { Char } from "../../source/char.js";
import { COMPILED } from "../css.js";
import { endOfName } from "../names.js";
import type { Syntax } from "../syntax.js";
import { isTrivia, TokenKind } from "../token-kind.js";
import { ScssScanner } from "./scanner.js";

/** https://sass-lang.com/documentation/at-rules/ */
const AT_RULES =
  "use forward import mixin include content function return extend at-root error warn debug if else elseif each for while".split(
    " ",
  );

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

  ownsAtRule: (tokens, keyword) => AT_RULES.includes(tokens.value(keyword)),
};
