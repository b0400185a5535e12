// Which tokens may be spelt differently in the output, and how. No token may unless a rule here says so, and the
// statement has the leeway for it.
import { asciiLowerCase, Char } from "../../source/char.js";
import { withLineFeeds } from "../../source/lines.js";
import { takesMediaQueries } from "../../syntax/at-rules.js";
import { Contents } from "../../syntax/block-contents.js";
import { unescapeName, unescapeString } from "../../syntax/escapes.js";
import { keepsQuotes } from "../../syntax/placeholders.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { isHexColor } from "../../syntax/values/hex-color.js";
import { isAuthorsName, keywordIgnoresCase, propertyIgnoresCase } from "../../vocabulary/letter-case.js";
import { mayNeedInteger } from "../../vocabulary/numbers.js";
import { isWideKeyword } from "../../vocabulary/wide-keywords.js";
import type { Leeway } from "../leeway/leeway.js";
import { isFeatureWord, type SheetFacts } from "../sheet-facts.js";
import { Region } from "./spacing.js";

/** Where a token of the source stands. */
export interface Place {
  region: Region;
  contents: Contents;
  facts: SheetFacts;
  leeway: Leeway;
  /** The first token of the statement. */
  statement: number;
  /** The innermost bracket, or `NO_OPENER`. */
  opener: number;
  /** Whether the token is the property's name, the whole of its value, or part of its `!important`. */
  role: "property" | "whole-value" | "important" | undefined;
}

const NUMERIC = /^([+-]?)((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)/i;

/** Whether `text`, a token of `kind` in the output, means the same as `token` in the source. */
export function meansTheSame(tokens: Tokens, token: number, kind: TokenKind, text: string, place: Place): boolean {
  const typedKind = tokens.kind(token);
  const typed = tokens.raw(token);
  if (kind === typedKind && withLineFeeds(typed) === withLineFeeds(text)) return true;
  if (kind === TokenKind.String) {
    if (typedKind === kind && (keepsQuotes(tokens, token) || !place.leeway.allowsQuotes(token))) return false;
    return mayBeQuoted(tokens, token, place) && unescapeString(text.slice(1, -1)) === tokens.value(token);
  }
  if (kind !== typedKind) return false;
  switch (kind) {
    case TokenKind.Number:
    case TokenKind.Percentage:
    case TokenKind.Dimension:
      return isSameNumber(tokens, token, text, place);
    case TokenKind.Url:
      return urlOf(text) === urlOf(typed);
    case TokenKind.Ident:
    case TokenKind.Function:
    case TokenKind.AtKeyword:
    case TokenKind.Hash: {
      const [before, after] = [unescapeName(typed), unescapeName(text)];
      return before === after || (asciiLowerCase(before) === after && ignoresCase(tokens, token, place));
    }
    default:
      return false;
  }
}

/** Whether `token` is a number such as `.5`, and not a piece of a word such as `gap.5`. */
export function mayGainLeadingZero(tokens: Tokens, token: number, { region }: Place): boolean {
  const standsFree = tokens.kind(token - 1) !== TokenKind.Ident && !isNumeric(tokens.kind(token + 1));
  return (
    (region === Region.Value || region >= Region.Expression) &&
    standsFree &&
    isNumeric(tokens.kind(token)) &&
    tokens.firstCode(token) === Char.Dot
  );
}

function urlOf(raw: string): string {
  const parts = raw
    .slice(raw.indexOf("(") + 1, -1)
    .match(/\\[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\\[^]|[^\\ \t\n\r\f]+/gi);
  return unescapeName(parts?.join("") ?? "");
}

function mayBeQuoted(tokens: Tokens, token: number, { region }: Place): boolean {
  if (tokens.kind(token) === TokenKind.String) return true;
  return (
    region === Region.Attribute &&
    tokens.kind(token) === TokenKind.Ident &&
    tokens.isDelim(tokens.trimTrivia(0, token) - 1, Char.Equals)
  );
}

function partsOfNumber(text: string): { sign: string; digits: string; unit: string } {
  const [number = "", sign = "", digits = ""] = NUMERIC.exec(text) ?? [];
  return { sign, digits, unit: text.slice(number.length) };
}

function isSameNumber(tokens: Tokens, token: number, text: string, place: Place): boolean {
  const { region, statement, opener, leeway } = place;
  const { sign, digits, unit } = partsOfNumber(text);
  const { sign: typedSign, digits: typedDigits, unit: typedUnit } = partsOfNumber(tokens.raw(token));
  if (digits === typedDigits && sign === typedSign && unescapeName(unit) === unescapeName(typedUnit)) return true;
  if (sign !== typedSign || Number(digits) !== Number(typedDigits)) return false;
  if (asciiLowerCase(unescapeName(unit)) !== asciiLowerCase(unescapeName(typedUnit))) return false;
  if (region !== Region.Value && region !== Region.Prelude && region < Region.Expression) return false;
  if (unescapeName(unit) !== unescapeName(typedUnit) && !leeway.allowsUnit(opener)) return false;
  if (digits !== typedDigits && !leeway.allowsDigits(token)) return false;
  if (digits.toLowerCase() === typedDigits.toLowerCase()) return true;
  // The digits of `U+1e0`, `gap.4` and `2.0.0` are spelling, not quantity.
  const before = tokens.kind(token - 1);
  if (before === TokenKind.Ident && (sign === "" || tokens.nameIs(token - 1, "u"))) return false;
  if (tokens.kind(token + 1) === TokenKind.Number && !tokens.hasSign(token + 1)) return false;
  return unit !== "" || /^\d+$/.test(digits) === tokens.isInteger(token) || !mayNeedInteger(tokens, statement, opener);
}

function ignoresCase(tokens: Tokens, token: number, place: Place): boolean {
  const { region, contents, facts, leeway, statement, opener, role } = place;
  const kind = tokens.kind(token);
  if (kind === TokenKind.AtKeyword) {
    return token === statement && !isAuthorsName(tokens, token) && !syntaxOf(tokens).rebuildsRules;
  }
  if (kind === TokenKind.Hash) {
    return region !== Region.Selector && isHexColor(tokens, token, opener) && leeway.allowsHexCase(token);
  }
  if (isAuthorsName(tokens, token)) return false;
  if (role === "important") return true;
  if (role === "property") return propertyIgnoresCase(tokens, token, contents) && leeway.allowsCase();
  if (role === "whole-value") {
    return isWideKeyword(tokens.lowerName(token)) && keywordIgnoresCase(contents) && leeway.allowsCase();
  }
  if (region === Region.Selector) {
    return (
      tokens.kind(token - 1) === TokenKind.Colon ||
      (contents === Contents.Keyframes && /^(?:from|to)$/.test(tokens.lowerName(token)))
    );
  }
  const isMediaQuery = tokens.kind(statement) === TokenKind.AtKeyword && takesMediaQueries(tokens.lowerName(statement));
  const isInFeature = isMediaQuery && opener > statement && tokens.kind(opener) === TokenKind.OpenParen;
  return isInFeature && isFeatureWord(tokens, token, facts) && !syntaxOf(tokens).isPartOfVariable(tokens, token);
}
