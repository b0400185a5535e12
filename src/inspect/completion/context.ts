// Where a cursor stands, read from the tokens before it alone, as what follows is not typed yet.
import type { TopLevel } from "../../source/literal.js";
import type { Source } from "../../source/source.js";
import { isNameCode } from "../../syntax/characters.js";
import { syntaxOf, syntaxOfSource } from "../../syntax/syntaxes.js";
import { isCloser, isOpener, TokenKind } from "../../syntax/token-kind.js";
import { tokenize } from "../../syntax/tokenizer.js";
import { NO_OPENER, type Tokens } from "../../syntax/tokens.js";

export interface Cursor {
  sheet: Source;
  /** The offset in the sheet at which the word that is being typed starts, and that word so far. */
  start: number;
  word: string;
  /** The end of what the statement has before that word. */
  lead: string;
  /** The name of the property, in a value. */
  property: string | undefined;
  /** That of the innermost open function. */
  call: string | undefined;
  /** The at-rule right around the statement, `""` for a style rule, and undefined at the top level. */
  parent: string | undefined;
}

const AROUND_TOP_LEVEL: Record<TopLevel, Cursor["parent"]> = {
  rules: undefined,
  keyframes: "keyframes",
  declarations: "",
  anything: "",
};

/** Enough for any pattern that looks back from the word. */
const LONGEST_LEAD = 200;

/** Undefined in a comment, and in a string or a URL outside any interpolation. `offset` is one of the sheet. */
export function cursorAt(sheet: Source, offset: number): Cursor | undefined {
  let start = offset;
  while (start > 0 && isNameCode(sheet.codes[start - 1])) start--;
  const syntax = syntaxOfSource(sheet);
  const tokens = tokenize(sheet.rewritten(sheet.text.slice(0, offset)), { templates: syntax.hasHoles });
  if (isInText(tokens)) return undefined;
  const first = startOfStatement(tokens);
  const head = sheet.text.slice(Math.min(start, tokens.start(first)), start);
  const opener = openerAround(tokens, tokens.count);
  const block = openerAround(tokens, first);
  const call = opener >= first && tokens.kind(opener) === TokenKind.Function ? tokens.lowerName(opener) : undefined;
  return {
    sheet,
    start,
    word: sheet.text.slice(start, offset),
    lead: head.slice(-LONGEST_LEAD),
    property: /^([$@]?[\w-]+)\s*:/.exec(head)?.[1].toLowerCase(),
    call,
    parent: block === NO_OPENER ? AROUND_TOP_LEVEL[syntax.topLevel] : atRuleOf(tokens, block),
  };
}

function isInText(tokens: Tokens): boolean {
  const last = tokens.count - 1;
  const kind = tokens.kind(last);
  const isLineComment = kind === TokenKind.Comment && !tokens.raw(last).startsWith("/*");
  if (kind === TokenKind.Whitespace) {
    return tokens.lineBreaks(last, last + 1) === 0 && tokens.raw(last - 1).startsWith("//");
  }
  if (!isLineComment && !tokens.isCutShort(last)) return false;
  const isInterpolating = /[#@]\{[^{}]{0,200}$/.test(tokens.raw(last)) && syntaxOf(tokens).hasInterpolation;
  return kind === TokenKind.Comment || !isInterpolating;
}

/** That of the statement which holds the token before `end`. */
function startOfStatement(tokens: Tokens, end = tokens.count): number {
  let token = end - 1;
  for (; token >= 0; token--) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Semicolon || kind === TokenKind.OpenCurly || kind === TokenKind.CloseCurly) break;
  }
  let first = tokens.skipTrivia(token + 1, end);
  // A hole before a space stands for statements of its own.
  while (tokens.kind(first) === TokenKind.Template && tokens.kind(first + 1) === TokenKind.Whitespace) {
    first = tokens.skipTrivia(first + 1, end);
  }
  return first;
}

function openerAround(tokens: Tokens, end: number): number {
  for (let token = end - 1; token >= 0; token--) {
    if (isOpener(tokens.kind(token))) return token;
    if (isCloser(tokens.kind(token)) && tokens.partner(token) >= 0) token = tokens.partner(token);
  }
  return NO_OPENER;
}

function atRuleOf(tokens: Tokens, open: number): string {
  const first = startOfStatement(tokens, open);
  return tokens.kind(first) === TokenKind.AtKeyword ? tokens.lowerName(first) : "";
}
