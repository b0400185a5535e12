// The component values of a declaration, in one spelling.
import { asciiLowerCase } from "../../../source/char.js";
import { escapeName, escapeString } from "../../../syntax/escapes.js";
import { isNumeric, isOpener, isTrivia, TokenKind } from "../../../syntax/token-kind.js";
import type { Tokens } from "../../../syntax/tokens.js";
import { colorOf, type Rgba } from "../../../syntax/values/color.js";
import { isHexColor } from "../../../syntax/values/hex-color.js";
import { isVerbatimCall } from "../../../syntax/verbatim-calls.js";
import { findMismatch } from "../../../vocabulary/grammar/matcher.js";
import { isMathFunction, MATH_FUNCTIONS } from "../../../vocabulary/math-functions.js";
import { pixelsPerUnit, standardUnit, typeOfUnit } from "../../../vocabulary/units.js";
import type { Grammar } from "../../../vocabulary/vocabulary.js";
import { addressOf, spell } from "../spelling.js";

export type Term =
  | { type: "word" | "string" | "url" | "sign"; text: string }
  | { type: "number"; amount: number; unit: string }
  | { type: "color"; rgba: Rgba }
  /** A function, or with a bracket for its name, a block. */
  | { type: "call"; name: string; terms: Term[] };

/** Which spellings are known to mean the same, where some terms stand. */
export interface Latitude {
  /** `#f00` is `rgb(255 0 0)`. */
  colors: boolean;
  /** It is `red` too, which cannot be a name of the author's. */
  colorNames: boolean;
  /** Every word is a keyword. */
  anyCase: boolean;
  /** `0px` is `0`, which cannot be a plain number. */
  bareZero: boolean;
  /** `1.0` is `1`, as no integer is wanted. */
  anyFraction: boolean;
  /** `1s` is `1000ms`, and a function may be looked into. */
  isCss: boolean;
  /** The whole value has matched its grammar, so its parts need not be tried again. */
  isValid: boolean;
}

export const NO_LATITUDE: Latitude = {
  colors: false,
  colorNames: false,
  anyCase: false,
  bareZero: false,
  anyFraction: false,
  isCss: false,
  isValid: false,
};

const COLOR: Grammar = { kind: "type", name: "color" };
/** The other notations reach beyond sRGB, and change how a gradient or a transition blends. */
const SRGB_FUNCTIONS = /^(?:rgba?|hsla?|hwb)$/;
const HOLDS_COLORS = /(?:gradient|^drop-shadow|^color-mix|^light-dark|^color-stop|^from|^to)$/;
const HOLDS_LENGTHS =
  /^(?:translate(?:[xyz]|3d)?|(?:repeating-)?(?:linear|radial)-gradient|drop-shadow|blur|rect|inset|polygon|minmax)$/;
const TAKES_FRACTIONS = /^(?:rgba?|hsla?|scale(?:[xyz]|3d)?|cubic-bezier)$/;

export function readTerms(tokens: Tokens, from: number, to: number, latitude: Latitude): Term[] {
  const terms: Term[] = [];
  for (let token = from; token < to; token = tokens.after(token)) {
    if (!isTrivia(tokens.kind(token))) terms.push(readTerm(tokens, token, latitude));
  }
  return terms;
}

function readTerm(tokens: Tokens, token: number, latitude: Latitude): Term {
  const kind = tokens.kind(token);
  if (isNumeric(kind)) return readNumber(tokens, token, latitude);
  if (kind === TokenKind.String) return { type: "string", text: tokens.value(token) };
  if (kind === TokenKind.Delim) return readSign(tokens, token);
  const rgba = (kind === TokenKind.Ident ? latitude.colorNames : latitude.colors)
    ? srgbOf(tokens, token, latitude.isValid)
    : undefined;
  if (rgba) return { type: "color", rgba };
  if (kind === TokenKind.Ident) {
    const isKeyword = latitude.anyCase && !tokens.isDashedIdent(token);
    return { type: "word", text: isKeyword ? tokens.lowerName(token) : tokens.value(token) };
  }
  const address = addressOf(tokens, token);
  if (address !== undefined) return { type: "url", text: address };
  if (kind === TokenKind.Hash && isHexColor(tokens, token)) {
    return { type: "sign", text: `#${tokens.lowerName(token)}` };
  }
  // What looks like a colour in `element()` is an id.
  const holdsId = kind === TokenKind.Function && tokens.lowerName(token).endsWith("element");
  if (holdsId || isVerbatimCall(tokens, token)) {
    return { type: "sign", text: spell(tokens, token, tokens.after(token)) };
  }
  return isOpener(kind) ? readCall(tokens, token, latitude) : { type: "sign", text: tokens.raw(token) };
}

function readNumber(tokens: Tokens, token: number, { bareZero, anyFraction, isCss }: Latitude): Term {
  const amount = tokens.numericValue(token);
  const kind = tokens.kind(token);
  if (kind === TokenKind.Percentage) return { type: "number", amount, unit: "%" };
  if (kind === TokenKind.Number) {
    const looksWhole = !anyFraction && Number.isInteger(amount) && !tokens.isInteger(token);
    return looksWhole ? { type: "sign", text: `${amount}.0` } : { type: "number", amount, unit: "" };
  }
  const typed = tokens.unit(token);
  if (standardUnit(typed) === undefined) return { type: "number", amount, unit: escapeName(typed) };
  const unit = asciiLowerCase(typed);
  if (amount === 0 && bareZero && typeOfUnit(unit) === "length") return { type: "number", amount, unit: "" };
  if (isCss && unit === "ms") return { type: "number", amount: tidy(amount / 1000), unit: "s" };
  const pixels = isCss && unit !== "px" ? pixelsPerUnit(unit) : undefined;
  return pixels ? { type: "number", amount: tidy(amount * pixels), unit: "px" } : { type: "number", amount, unit };
}

/** Without the error that binary arithmetic leaves in the last digits. */
export function tidy(amount: number): number {
  return Number(amount.toPrecision(14));
}

/** The space round a `+` or a `-` decides whether a sum is valid, and that round any other odd sign may matter too. */
function readSign(tokens: Tokens, sign: number): Term {
  const text = tokens.raw(sign);
  if (text === "/" || text === "*" || text === "=") return { type: "sign", text };
  const space = (step: number): string => {
    let token = sign + step;
    while (tokens.kind(token) === TokenKind.Comment) token += step;
    return tokens.kind(token) === TokenKind.Whitespace ? "_" : "";
  };
  return { type: "sign", text: space(-1) + text + space(1) };
}

function srgbOf(tokens: Tokens, token: number, isValid: boolean): Rgba | undefined {
  if (tokens.kind(token) !== TokenKind.Function) return colorOf(tokens, token)?.rgba;
  const end = tokens.after(token);
  // A channel that is `none` takes the other colour's in a blend.
  if (!SRGB_FUNCTIONS.test(tokens.lowerName(token)) || tokens.includes(TokenKind.Ident, token, end)) return undefined;
  const rgba = colorOf(tokens, token)?.rgba;
  return rgba && (isValid || findMismatch(tokens, token, end, COLOR, "shipped") === undefined) ? rgba : undefined;
}

function readCall(tokens: Tokens, opener: number, outer: Latitude): Term {
  const isFunction = tokens.kind(opener) === TokenKind.Function;
  const typed = isFunction ? escapeName(tokens.value(opener)) : tokens.raw(opener);
  const name = typed.startsWith("--") ? typed : asciiLowerCase(typed);
  return { type: "call", name, terms: readTerms(tokens, opener + 1, tokens.partner(opener), latitudeIn(name, outer)) };
}

function latitudeIn(name: string, outer: Latitude): Latitude {
  // Its fallback stands where it does.
  if (name === "var") return outer;
  const holdsColors = outer.colors && HOLDS_COLORS.test(name);
  const isSum = isMathFunction(name) || name === "(";
  return {
    colors: outer.colors,
    colorNames: holdsColors,
    anyCase: holdsColors,
    bareZero: outer.isCss && HOLDS_LENGTHS.test(name),
    anyFraction: outer.anyFraction || holdsColors || isSum || TAKES_FRACTIONS.test(name),
    isCss: outer.isCss,
    isValid: false,
  };
}

/** Equal only for equal terms. */
export function keyOf(terms: Term[]): string {
  let key = "";
  for (const term of terms) key += key === "" ? keyOfTerm(term) : ` ${keyOfTerm(term)}`;
  return key;
}

function keyOfTerm(term: Term): string {
  switch (term.type) {
    case "word":
      return escapeName(term.text);
    case "string":
      return escapeString(term.text);
    case "url":
      return `url${escapeString(term.text)}`;
    case "sign":
      return term.text;
    case "number":
      return `${term.amount}'${term.unit}`;
    case "color":
      return `#${term.rgba.join()}`;
    case "call":
      return `${term.name}(${keyOf(term.terms)})`;
  }
}

export function isSign(term: Term | undefined, text: string): boolean {
  return term?.type === "sign" && term.text === text;
}

/** `calc()` or one of its kin, without a prefix. */
export function isCalculation(term: Term): boolean {
  return term.type === "call" && MATH_FUNCTIONS.has(term.name) && !term.name.startsWith("-");
}

const COMMA: Term = { type: "sign", text: "," };

export function splitAtCommas(terms: Term[]): Term[][] {
  const items: Term[][] = [[]];
  for (const term of terms) {
    if (isSign(term, ",")) items.push([]);
    else items[items.length - 1].push(term);
  }
  return items;
}

export function joinWithCommas(items: Term[][]): Term[] {
  return items.flatMap((item, index) => (index === 0 ? item : [COMMA, ...item]));
}
