import { Char } from "../../source/char.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { Mark } from "../layout/marks.js";
import { isFeatureWord } from "../sheet-facts.js";
import type { TokenPrinter } from "./token-printer.js";

/** A media query list: one query a line if they do not fit on one, and no break inside a query. */
export function printMediaQueries(print: TokenPrinter, from: number, to: number): void {
  const { tokens, out } = print;
  out.mark(Mark.IndentedGroup);
  for (;;) {
    const comma = tokens.find(TokenKind.Comma, from, to);
    printQuery(print, from, tokens.trimSpace(from, comma));
    if (comma < to) out.char(Char.Comma);
    from = tokens.skipSpace(comma + 1, to);
    if (from >= to) break;
    out.line(Mark.Line);
  }
  out.mark(Mark.Close);
}

function printQuery(print: TokenPrinter, from: number, to: number): void {
  const { tokens, out } = print;
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    const end = tokens.after(token);
    if (kind === TokenKind.Whitespace) {
      out.char(Char.Space);
    } else if (kind === TokenKind.OpenParen && !tokens.isDelim(token - 1, Char.Dollar)) {
      printFeature(print, token);
      if (end < to && (tokens.kind(end) === TokenKind.Ident || tokens.kind(end) === TokenKind.Function)) {
        out.char(Char.Space);
      }
    } else if (kind === TokenKind.Function && opensQuery(tokens, from, token)) {
      printCall(print, token, end);
    } else if (end === to) {
      print.copyToEdge(token, end);
    } else {
      print.copy(token, end);
    }
  }
}

/** Whether nothing but a `not` or `only` stands before the token. */
function opensQuery(tokens: Tokens, query: number, token: number): boolean {
  return (
    token === query || (token === query + 2 && (tokens.isKeyword(query, "not") || tokens.isKeyword(query, "only")))
  );
}

/** Only the quotes change, as in Firefox's `-moz-pref("a")`. */
function printCall(print: TokenPrinter, from: number, to: number): void {
  for (let token = from; token < to; token++) {
    if (print.tokens.kind(token) === TokenKind.String) print.string(token);
    else print.copy(token, token + 1);
  }
}

/** What comes before the first colon is tidied like a name; what comes after it, like a value. */
function printFeature(print: TokenPrinter, open: number): void {
  const { tokens, out } = print;
  const close = tokens.partner(open);
  const from = tokens.skipSpace(open + 1, close);
  const to = tokens.trimSpace(from, close);
  let colon = from;
  while (colon < to && tokens.kind(colon) !== TokenKind.Colon) {
    colon = tokens.kind(colon) === TokenKind.OpenParen ? colon + 1 : tokens.after(colon);
  }
  out.char(Char.OpenParen);
  printName(print, from, tokens.trimSpace(from, colon), open);
  if (colon < to) {
    const value = tokens.skipSpace(colon + 1, to);
    out.write(value < to ? ": " : ":");
    for (let token = value; token < to; token++) printLiteral(print, token, open, token === to - 1);
  }
  if (syntaxOf(tokens).needsSpaceBefore(tokens, close)) out.char(Char.Space);
  out.char(Char.CloseParen);
}

function printName(print: TokenPrinter, from: number, to: number, open: number): void {
  const { tokens, out } = print;
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Whitespace) {
      out.char(Char.Space);
    } else if (kind === TokenKind.Function || kind === TokenKind.OpenSquare || tokens.isDelim(token, Char.Dollar)) {
      // Arguments and plugin variables may be case-sensitive.
      const end = Math.min(to, tokens.after(kind === TokenKind.Delim ? token + 1 : token));
      if (kind === TokenKind.Function) printCall(print, token, end);
      else print.copy(token, end);
      token = end - 1;
    } else if (
      kind === TokenKind.Ident
        ? isFeatureWord(tokens, token, print.facts)
        : isNumeric(kind) && !standsFree(tokens, token) && print.leeway.allowsUnit(open)
    ) {
      print.lowerCase(token);
    } else {
      printLiteral(print, token, open, false);
    }
  }
}

function printLiteral(print: TokenPrinter, token: number, open: number, isLast: boolean): void {
  const { tokens } = print;
  const kind = tokens.kind(token);
  if (kind === TokenKind.String) print.string(token);
  else if (isNumeric(kind) && standsFree(tokens, token)) print.numeric(token, open, isLast);
  else if (isLast) print.copyToEdge(token, token + 1);
  else print.copy(token, token + 1);
}

/** A number that touches a name or a comparison, as in `gap.4` or `width>=.5em`, keeps its digits. */
function standsFree(tokens: Tokens, number: number): boolean {
  const before = tokens.kind(number - 1);
  if (isNumeric(tokens.kind(number + 1))) return false;
  if (before === TokenKind.Delim) {
    return tokens.isDelim(number - 1, Char.Slash) || tokens.isDelim(number - 1, Char.Asterisk);
  }
  return (
    before <= TokenKind.Comment ||
    [TokenKind.Colon, TokenKind.Comma, TokenKind.OpenParen, TokenKind.Function].includes(before)
  );
}
