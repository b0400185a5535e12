import { Char } from "../../source/char.js";
import { takesAnPlusB } from "../../syntax/selectors/an-plus-b.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { SelectorPrinter } from "../print/selectors.js";
import { printRespelt } from "./respelt.js";

/** Prints the selectors of SCSS and Less, and the heads and calls of Less's mixins. */
export class PreprocessorSelectors extends SelectorPrinter {
  /** Between the conditions of a guard a comma means "or", and starts no line. */
  protected override nextComma(from: number, to: number): number {
    const comma = super.nextComma(from, to);
    return syntaxOf(this.tokens).findGuard(this.tokens, from, comma) < comma ? to : comma;
  }

  protected override brackets(opener: number): void {
    const { tokens, print } = this;
    const end = tokens.after(opener);
    if (!syntaxOf(tokens).opensArguments(tokens, opener)) return super.brackets(opener);
    printRespelt(print, opener, end, true);
    if (tokens.lineBreaks(opener, end) > 0) this.out.keepUnbroken();
  }

  /** Whatever the arguments of a mixin hold, they keep their spacing. */
  protected override isOpaque(from: number, to: number): boolean {
    const { tokens } = this;
    if (hasSumOutsideFormula(tokens, from, to)) return true;
    let start = from;
    for (let token = from; token < to; token = tokens.after(token)) {
      if (!syntaxOf(tokens).opensArguments(tokens, token)) continue;
      if (super.isOpaque(start, token)) return true;
      start = tokens.after(token);
    }
    return super.isOpaque(start, to);
  }

  protected override unreadAttribute(open: number): void {
    printRespelt(this.print, open, this.tokens.after(open), false);
  }

  /** `#{$n}n+1` becomes `#{$n}n + 1`. */
  protected override unreadFormula(from: number, to: number): void {
    if (this.tokens.includes(TokenKind.Interpolation, from, to)) this.compounds(from, to);
    else super.unreadFormula(from, to);
  }
}

/** The `+` of `:other(n+2)` is no combinator. */
function hasSumOutsideFormula(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from; token < to; token++) {
    const isFormula = tokens.kind(token) === TokenKind.Function && takesAnPlusB(tokens.lowerName(token));
    if (isFormula || syntaxOf(tokens).opensArguments(tokens, token)) token = tokens.partner(token);
    else if (tokens.isDelim(token, Char.Plus) && isNumeric(tokens.kind(token + 1))) return true;
  }
  return false;
}
