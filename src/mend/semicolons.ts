// Semicolons: one that is missing between two statements, or typed where none belongs.
import { Char } from "../source/char.js";
import { neverHasBlock } from "../syntax/at-rules.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { opensDoubleBraces } from "../syntax/templates.js";
import { isTrivia, TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../syntax/tree.js";
import { quote } from "../text/shorten.js";
import type { Mend } from "./draft.js";
import { deletion, insertion, replacement, safeIf } from "./fix.js";
import {
  colonAfterName,
  indentAt,
  isProperty,
  laterLineStarts,
  looksLikeDeclaration,
  offsetBefore,
  startsDeclaration,
  startsLine,
} from "./layout-clues.js";
import { at } from "./mistake.js";
import { statementsOnLaterLines } from "./preprocessed-semicolons.js";

export function mendSemicolons(tree: SyntaxTree): Mend[] {
  const { tokens } = tree;
  const mends: Mend[] = [];
  for (let node = 1; node < tree.count; node++) {
    if (isUnremarkable(tree, node)) continue;
    const misplaced = misplacedSemicolon(tree, node);
    if (misplaced) {
      mends.push(misplaced);
      continue;
    }
    let first = tree.firstToken(node);
    for (const next of swallowedStatements(tree, node)) {
      mends.push(missingSemicolon(tokens, first, next));
      first = next;
    }
  }
  return mends;
}

/** A quick test that most statements pass. */
function isUnremarkable(tree: SyntaxTree, node: number): boolean {
  const { tokens } = tree;
  if (syntaxOf(tokens).computesValues) return tree.kind(node) === NodeKind.Comment;
  if (tree.kind(node) === NodeKind.Rule) {
    return (
      tokens.kind(tree.firstToken(node)) === TokenKind.Delim && tokens.firstCode(tree.firstToken(node)) === Char.Dot
    );
  }
  if (tree.kind(node) !== NodeKind.Declaration) return false;

  const end = tokens.skipTrivia(tree.endToken(node), tokens.count);
  for (let token = tree.colon(node) + 1; token < end; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Colon || kind === TokenKind.AtKeyword || kind === TokenKind.OpenCurly) return false;
  }
  return tokens.kind(end) !== TokenKind.OpenCurly;
}

/** `a;{` and `color; red`. */
function misplacedSemicolon(tree: SyntaxTree, node: number): Mend | undefined {
  const { tokens } = tree;
  if (!tree.hasSemicolon(node)) return undefined;
  const first = tree.firstToken(node);
  const semicolon = tree.contentEnd(node);
  const next = tokens.skipTrivia(semicolon + 1, tokens.count);
  if (tokens.kind(next) === TokenKind.OpenCurly && semicolon > first) {
    const span = at(tokens, semicolon);
    return {
      ...span,
      text: "",
      finding: {
        rule: "stray-semicolon",
        ...span,
        message: 'Unexpected ";" before "{"',
        hint: "Browsers drop the rule. Remove it.",
        fixes: [deletion(span, ";", "safe")],
      },
    };
  }
  const isHalf = (half: number): boolean => half < tree.count && tree.kind(half) === NodeKind.Invalid;
  if (
    !isHalf(node) ||
    !isHalf(node + 1) ||
    tree.firstToken(node + 1) !== next ||
    semicolon !== first + 1 ||
    !isProperty(tokens, first)
  ) {
    return undefined;
  }
  const span = at(tokens, semicolon);
  const message = `Missing ":" after ${quote(tokens.raw(first))}`;
  return {
    ...span,
    text: ":",
    finding: {
      rule: "missing-colon",
      ...span,
      message,
      hint: 'Browsers drop the declaration. Change this ";" to ":".',
      fixes: [replacement(span, ":", "safe")],
    },
  };
}

/** The first tokens of the statements that this one has run into. */
function swallowedStatements(tree: SyntaxTree, node: number): number[] {
  const syntax = syntaxOf(tree.tokens);
  if (syntax.computesValues) {
    const starts = statementsOnLaterLines(tree, node, syntax);
    const isProperty =
      tree.kind(node) === NodeKind.Declaration && tree.tokens.kind(tree.firstToken(node)) === TokenKind.Ident;
    if (starts.length > 0 || !isProperty) return starts;
  }
  switch (tree.kind(node)) {
    case NodeKind.Declaration:
      return inValue(tree.tokens, tree.firstToken(node), tree.colon(node), tree.contentEnd(node));
    case NodeKind.Rule:
      return inSelector(tree.tokens, tree.firstToken(node), tree.preludeEnd(node));
    case NodeKind.AtRule:
      return inPrelude(tree, node);
    default:
      return [];
  }
}

function inValue(tokens: Tokens, first: number, colon: number, end: number): number[] {
  const starts: number[] = [];
  for (let token = colon + 1; token < end; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    let start: number | undefined;
    if (kind === TokenKind.Colon) start = declarationBefore(tokens, first, colon, token);
    else if (
      kind === TokenKind.AtKeyword &&
      startsLine(tokens, token) &&
      !tokens.isDashedIdent(first) &&
      !syntaxOf(tokens).isPartOfVariable(tokens, token)
    ) {
      start = token;
    } else if (kind === TokenKind.OpenCurly && !opensDoubleBraces(tokens, token)) {
      start = selectorBefore(tokens, first, colon, token);
    }
    if (start === undefined) continue;
    starts.push(start);
    if (kind !== TokenKind.Colon) break;
    [first, colon] = [start, token];
  }
  return starts;
}

/** The name before a second colon in a value, if it is that of the next declaration. */
function declarationBefore(tokens: Tokens, first: number, firstColon: number, colon: number): number | undefined {
  const name = tokens.trimTrivia(firstColon, colon) - 1;
  if (tokens.kind(name) !== TokenKind.Ident || tokens.nameIs(name, "progid")) return undefined;
  const start = tokens.isDelim(name - 1, Char.Asterisk) || tokens.isDelim(name - 1, Char.Dollar) ? name - 1 : name;
  const isOnNewLine = startsLine(tokens, start);
  if (!isOnNewLine && tokens.trimTrivia(firstColon, start) === firstColon + 1) return undefined;
  const isNamedLikeOne = start < name || tokens.isDashedIdent(name) || isProperty(tokens, name);
  // A custom property may hold anything, a colon too, so it takes more to be sure.
  if (tokens.isDashedIdent(first)) {
    return tokens.isDashedIdent(name) || (isOnNewLine && isNamedLikeOne) ? start : undefined;
  }
  return isNamedLikeOne || (isOnNewLine && looksLikeDeclaration(tokens, start)) ? start : undefined;
}

/** Where the selector starts, in a declaration that has run into a nested rule. */
function selectorBefore(tokens: Tokens, first: number, colon: number, open: number): number | undefined {
  const value = tokens.skipTrivia(colon + 1, open);
  if (value === open) return undefined;
  return laterLineStarts(tokens, value, open).find((token) => indentAt(tokens, token) <= indentAt(tokens, first));
}

function inSelector(tokens: Tokens, first: number, open: number): number[] {
  const colon = colonAfterName(tokens, first);
  if (colon === undefined || !startsDeclaration(tokens, first)) return [];
  const starts = inValue(tokens, first, colon, open);
  const last = starts.at(-1) ?? first;
  const lastColon = colonAfterName(tokens, last);
  if (lastColon === undefined) return starts;
  const selector = selectorBefore(tokens, last, lastColon, open) ?? sameLineSelector(tokens, lastColon, open);
  return selector === undefined ? starts : [...starts, selector];
}

function sameLineSelector(tokens: Tokens, colon: number, open: number): number | undefined {
  if (!isTrivia(tokens.kind(colon + 1))) return undefined;
  for (let token = tokens.after(tokens.skipTrivia(colon + 1, open)); token < open; token = tokens.after(token)) {
    if (
      tokens.kind(token) === TokenKind.AtKeyword ||
      tokens.isDelim(token, Char.Ampersand) ||
      tokens.isDelim(token, Char.Dot)
    ) {
      return token;
    }
  }
  return undefined;
}

function inPrelude(tree: SyntaxTree, node: number): number[] {
  const { tokens } = tree;
  const keyword = tree.firstToken(node);
  const end = tree.preludeEnd(node);
  const name = tokens.lowerName(keyword);
  const isStatement = neverHasBlock(name);
  const starts: number[] = [];
  for (let token = keyword + 1; token < end; token = tokens.after(token)) {
    if (tokens.kind(token) === TokenKind.AtKeyword && (isStatement || startsLine(tokens, token))) starts.push(token);
  }
  const last = starts.at(-1) ?? keyword;
  const lastName = tokens.lowerName(last);
  const argument = tokens.skipTrivia(last + 1, end);
  const lineStarts = laterLineStarts(tokens, argument, end);
  let next: number | undefined;
  if (!tree.hasBlock(node)) {
    next = lineStarts.find((token) => looksLikeDeclaration(tokens, token) && isProperty(tokens, token));
  } else if (neverHasBlock(lastName)) next = lineStarts.at(0) ?? tokens.skipTrivia(tokens.after(argument), end);
  else if (lastName === "layer" || lastName === "apply") next = lineStarts.at(0);
  return next === undefined || next >= end ? starts : [...starts, next];
}

function missingSemicolon(tokens: Tokens, first: number, next: number): Mend {
  const end = offsetBefore(tokens, next);
  const ownColon = tokens.start(colonAfterName(tokens, first) ?? first);
  // A comma or a colon is often typed in its place.
  const start =
    /[,:]/.test(tokens.source.text[end - 1]) && end - 1 !== ownColon && !tokens.isDashedIdent(first) ? end - 1 : end;
  const nameOf = (token: number): string =>
    quote(
      tokens
        .slice(token, colonAfterName(tokens, token) ?? token + (tokens.isDelim(token, Char.Dot) ? 2 : 1))
        .replace(/\($/, "()"),
    );
  const hasValue = colonAfterName(tokens, first) !== undefined;
  const isNextRule =
    tokens.kind(next) !== TokenKind.AtKeyword && !looksLikeDeclaration(tokens, next) && !isProperty(tokens, next);
  const swallowed = isNextRule ? "the rule after it" : nameOf(next);
  const message = `Missing ";" after ${hasValue ? "the value of " : ""}${nameOf(first)}`;
  const hint = tokens.isDashedIdent(first)
    ? `Browsers read ${swallowed} as part of its value.`
    : `Browsers drop both ${nameOf(first)} and ${swallowed}.`;
  // On one line, only a name and its colon show where the next statement starts.
  const isPlaced =
    startsLine(tokens, next) || tokens.kind(next) === TokenKind.AtKeyword || startsDeclaration(tokens, next);
  // In a custom property, a mark at the end may be the mistyped `;` or part of the value.
  const isEndKnown = start < end || !/[,:.]/.test(tokens.source.text[end - 1]) || end - 1 === ownColon;
  const certainty = safeIf(isPlaced && isEndKnown && (tokens.kind(next - 1) === TokenKind.Whitespace || start < end));
  const fixes = [
    start < end
      ? replacement({ start, end }, ";", certainty)
      : insertion(placeOfSemicolon(tokens, next), ";", certainty),
  ];
  return { start, end, text: ";", finding: { rule: "missing-semicolon", start, end, message, hint, fixes } };
}

/** How many tokens round a missing semicolon are read for the author's habit. */
const HABIT_REACH = 200;

/** Before a comment that ends the line, unless the semicolons nearby mostly come after theirs. */
function placeOfSemicolon(tokens: Tokens, next: number): number {
  const code = tokens.trimTrivia(0, next);
  const last = tokens.kind(next - 1) === TokenKind.Whitespace ? next - 2 : next - 1;
  if (last < code || tokens.lineBreaks(code, last) > 0) return tokens.start(code);
  let habit = 0;
  for (let token = Math.max(1, code - HABIT_REACH); token < Math.min(tokens.count, code + HABIT_REACH); token++) {
    if (tokens.kind(token) !== TokenKind.Semicolon) continue;
    const after = tokens.kind(token + 1) === TokenKind.Whitespace ? token + 2 : token + 1;
    if (tokens.kind(token - 1) === TokenKind.Comment) habit++;
    else if (tokens.kind(after) === TokenKind.Comment && !startsLine(tokens, after)) habit--;
  }
  return tokens.start(habit > 0 ? last + 1 : code);
}
