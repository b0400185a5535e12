import { Char, toLowerCode } from "../source/char.js";
import type { Source } from "../source/source.js";
import { isHexDigit, skipHexDigits } from "./characters.js";
import { Scanner } from "./scanner.js";
import { TokenKind } from "./token-kind.js";

/**
 * - `draft`: today's CSS Syntax, where only some characters above ASCII may be part of a name.
 * - `browser`: the same, but every such character is part of a name, as browsers have it.
 * - `2021`: as `browser`, and unicode ranges, `~=` and its kin, and `||` are single tokens.
 */
export type Dialect = "draft" | "browser" | "2021";

export function scannerFor(source: Source, dialect: Dialect): Scanner {
  if (dialect === "2021") return new Scanner2021(source.codes);
  return new Scanner(dialect === "draft" && !source.isAscii ? withSymbolsMarked(source) : source.codes);
}

/** The gaps in https://drafts.csswg.org/css-syntax-3/#non-ascii-ident-code-point */
const NOT_IN_NAMES =
  /[\x80-\xb6\xb8-\xbf\xd7\xf7\u037e\u2000-\u200b\u200e-\u203e\u2041-\u206f\u2190-\u2bff\u2ff0-\u3000\ue000-\uf8ff\ufdd0-\ufdef\ufffe\uffff]/g;

function withSymbolsMarked(source: Source): Uint8Array {
  const codes = source.codes.slice();
  for (const { index } of source.text.matchAll(NOT_IN_NAMES)) codes[index] = Char.NonAsciiSymbol;
  return codes;
}

class Scanner2021 extends Scanner {
  override next(): TokenKind {
    const { codes, offset } = this;
    if (startsUnicodeRange(codes, offset)) return this.token(TokenKind.UnicodeRange, skipRange(codes, offset + 2));
    return startsMatch(codes[offset], codes[offset + 1]) ? this.token(TokenKind.Match, offset + 2) : super.next();
  }
}

function startsMatch(first: Char, second: Char): boolean {
  if (second === Char.Bar) return first === Char.Bar;
  return second === Char.Equals && "~|^$*".includes(String.fromCharCode(first));
}

function startsUnicodeRange(codes: Uint8Array, at: number): boolean {
  if (toLowerCode(codes[at]) !== Char.LowerU || codes[at + 1] !== Char.Plus) return false;
  return isHexDigit(codes[at + 2]) || codes[at + 2] === Char.Question;
}

function skipRange(codes: Uint8Array, start: number): number {
  const digitsEnd = skipHexDigits(codes, start);
  let end = digitsEnd;
  while (end < start + 6 && codes[end] === Char.Question) end++;
  const hasUpperBound = end === digitsEnd && codes[end] === Char.Minus && isHexDigit(codes[end + 1]);
  return hasUpperBound ? skipHexDigits(codes, end + 1) : end;
}
