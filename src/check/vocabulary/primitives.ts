// The types that specifications define in prose. Each fits one component value.
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { isHexColor, isMathFunction, NO_OPENER } from "../../syntax/value-facts.js";
import { vocabulary } from "../../syntax/vocabulary.js";
import { ANY_TYPE, typeOfValue } from "./math-type.js";

type Primitive = (tokens: Tokens, token: number) => boolean;

function ofKind(kind: TokenKind): Primitive {
  return (tokens, token) => tokens.kind(token) === kind;
}

/** A literal or a calculation of `type`. */
function numeric(type: string, fitsNumber: Primitive = () => false): Primitive {
  return (tokens, token) => {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Number) return fitsNumber(tokens, token);
    if (kind === TokenKind.Percentage || kind === TokenKind.Dimension) return typeOfValue(tokens, token) === type;
    if (kind !== TokenKind.Function || !isMathFunction(tokens.lowerName(token)) || tokens.nameIs(token, "calc-size"))
      return false;
    const found = typeOfValue(tokens, token);
    return found === type || found === ANY_TYPE || found === `${type}-percentage`;
  };
}

const isZero: Primitive = (tokens, token) =>
  tokens.kind(token) === TokenKind.Number && tokens.numericValue(token) === 0;

function isCustomIdent(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) !== TokenKind.Ident) return false;
  const name = tokens.lowerName(token);
  return name !== "default" && !vocabulary().wideKeywords.includes(name);
}

export const PRIMITIVES = new Map<string, Primitive>([
  ["number", numeric("number", () => true)],
  ["integer", numeric("number", (tokens, token) => tokens.isInteger(token))],
  ["length", numeric("length", isZero)],
  ...["percentage", "angle", "time", "frequency", "resolution", "flex", "decibel", "semitones"].map(
    (type) => [type, numeric(type)] as const,
  ),
  ["zero", isZero],
  ["dimension", ofKind(TokenKind.Dimension)],
  ["string", ofKind(TokenKind.String)],
  ["url-token", ofKind(TokenKind.Url)],
  ["ident", ofKind(TokenKind.Ident)],
  ["ident-token", ofKind(TokenKind.Ident)],
  ["number-token", ofKind(TokenKind.Number)],
  ["hash-token", ofKind(TokenKind.Hash)],
  // Each function that takes a calculation adds keywords of its own, such as `size`.
  ["calc-keyword", ofKind(TokenKind.Ident)],
  ["custom-ident", isCustomIdent],
  ["dashed-ident", (tokens, token) => tokens.isDashedIdent(token)],
  ["custom-property-name", (tokens, token) => tokens.isDashedIdent(token)],
  ["id-selector", ofKind(TokenKind.Hash)],
  ["hex-color", (tokens, token) => tokens.kind(token) === TokenKind.Hash && isHexColor(tokens, token, NO_OPENER)],
]);
