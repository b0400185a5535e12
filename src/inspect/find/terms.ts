// A value as what it means, so that `#f00` is `red` and `.5IN` is `48px`.
import { Char } from "../../source/char.js";
import { Source } from "../../source/source.js";
import type { SyntaxName } from "../../source/syntax-name.js";
import { isNumeric, isOpener, isTrivia, TokenKind } from "../../syntax/token-kind.js";
import { tokenize } from "../../syntax/tokenizer.js";
import type { Tokens } from "../../syntax/tokens.js";
import { colorOf } from "../../syntax/values/color.js";
import { pixelsPerUnit } from "../../vocabulary/units.js";
import { hexOf } from "../color-spellings.js";

export interface Term {
  /** The same for any two spellings of one thing. */
  key: string;
  /** A name, a string or a URL also answers to its text. */
  text?: string;
  /** A call answers to the name of its function, or of its mixin. */
  callee?: string;
  inside?: Term[];
}

export function termsOf(tokens: Tokens, from: number, to: number, mayBeColor = true): Term[] {
  const terms: Term[] = [];
  for (let token = from; token < to; token = tokens.after(token)) {
    if (isTrivia(tokens.kind(token))) continue;
    const isVariable = tokens.isDelim(token, Char.Dollar) && tokens.kind(token + 1) === TokenKind.Ident;
    terms.push(isVariable ? { key: `$${tokens.value(++token)}` } : termOf(tokens, token, mayBeColor));
  }
  return terms;
}

export function termsOfText(text: string, syntax: SyntaxName = "css"): Term[] {
  const tokens = tokenize(Source.verbatim(text, syntax), { dialect: "browser" });
  return termsOf(tokens, 0, tokens.count);
}

export function isColor(text: string): boolean {
  const tokens = tokenize(Source.verbatim(text), { dialect: "browser" });
  return tokens.count > 0 && tokens.after(0) === tokens.count && colorOf(tokens, 0) !== undefined;
}

/** Whether the wanted terms stand in a row, at any depth. A call need have only some of its arguments named. */
export function holdsTerms(terms: Term[], wanted: Term[]): boolean {
  return (
    wanted.length === 0 ||
    terms.some(
      ({ inside }, index) =>
        wanted.every((term, step) => index + step < terms.length && fits(terms[index + step], term)) ||
        (inside !== undefined && holdsTerms(inside, wanted)),
    )
  );
}

function fits(term: Term, wanted: Term): boolean {
  if (term.key === wanted.key) return holdsTerms(term.inside ?? [], wanted.inside ?? []);
  return term.callee === wanted.key || (term.text !== undefined && term.text === wanted.text);
}

function termOf(tokens: Tokens, token: number, mayBeColor: boolean): Term {
  const kind = tokens.kind(token);
  const rgba = mayBeColor ? colorOf(tokens, token)?.rgba : undefined;
  const name =
    kind === TokenKind.Ident
      ? tokens.isDashedIdent(token)
        ? tokens.value(token)
        : tokens.lowerName(token)
      : undefined;
  const callee = kind === TokenKind.Function ? tokens.lowerName(token) : undefined;
  if (rgba) return { key: hexOf(rgba), text: name, callee };
  if (name !== undefined) return { key: name, text: name };
  if (isNumeric(kind)) return { key: quantityOf(tokens, token) };
  if (kind === TokenKind.String) return { key: `"${tokens.value(token)}`, text: tokens.value(token).toLowerCase() };
  if (kind === TokenKind.Url) {
    return { key: "url(", inside: [{ key: `"${tokens.value(token)}`, text: tokens.value(token).toLowerCase() }] };
  }
  if (kind === TokenKind.Interpolation) return interpolationOf(tokens.raw(token), tokens.source.syntax);
  const key = callee === undefined ? tokens.raw(token) : `${callee}(`;
  return isOpener(kind)
    ? { key, callee, inside: termsOf(tokens, token + 1, tokens.partner(token), mayBeColor) }
    : { key };
}

function quantityOf(tokens: Tokens, token: number): string {
  const [value, unit] = [tokens.numericValue(token), tokens.unit(token).toLowerCase()];
  const pixels = pixelsPerUnit(unit) ?? (unit === "" && value === 0 ? 1 : undefined);
  return pixels === undefined ? `${value}${unit}` : `${Number((value * pixels).toPrecision(9))}px`;
}

function interpolationOf(raw: string, syntax: SyntaxName): Term {
  if (raw.startsWith("#{")) return { key: "#{", inside: termsOfText(raw.slice(2, -1), syntax) };
  return { key: raw.startsWith("@{") ? `@${raw.slice(2, -1)}` : raw };
}
