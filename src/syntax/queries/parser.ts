// https://drafts.csswg.org/mediaqueries-5/#mq-syntax, and its relatives in css-conditional-5.
// Browsers let unknown text in parentheses pass as "never true". Here it is rejected: it is a typing mistake.
import type { QueryKind } from "../at-rules.js";
import { type Cursor, readList, spanOf } from "../cursor.js";
import { readSelectorList } from "../selectors/parser.js";
import { TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { readValue, type Value } from "../values/parser.js";
import type { Condition, Query, QueryList, RangeFeature } from "./nodes.js";

export type Operator = RangeFeature["comparisons"][number]["operator"];

export const MIRRORED: Record<Operator, Operator> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=" };
const RESERVED = /^(?:and|or|not|only)$/;

export function readQueryList(tokens: Tokens, from: number, to: number, kind: QueryKind): QueryList<number> {
  const matchesAlways = kind === "media" && tokens.skipTrivia(from, to) === to;
  const queries = matchesAlways ? [] : readList(tokens, from, to, "query", (cursor) => readQuery(cursor, kind));
  return { type: "query-list", queries, ...spanOf(tokens, from, to) };
}

function readQuery(cursor: Cursor, kind: QueryKind): Query<number> {
  const start = cursor.offset;
  const head = kind === "media" ? readMediaType(cursor) : kind === "container" ? readContainerName(cursor) : undefined;
  if (kind === "media" && head && !cursor.isDone() && !cursor.eatKeyword("and")) rejectUnjoined(cursor);
  const isHeadOnly = head !== undefined && cursor.isDone() && !cursor.tokens.isKeyword(cursor.to - 1, "and");
  const condition = isHeadOnly ? undefined : readCondition(cursor, kind, kind === "media" && head !== undefined);
  return { type: `${kind}-query`, ...head, ...(condition && { condition }), ...cursor.spanFrom(start) };
}

function readMediaType(cursor: Cursor): Pick<Query, "modifier" | "mediaType"> | undefined {
  const { tokens } = cursor;
  const next = tokens.skipTrivia(cursor.token + 1, cursor.to);
  if (!cursor.at(TokenKind.Ident) || (cursor.atKeyword("not") && tokens.kind(next) !== TokenKind.Ident)) {
    return undefined;
  }
  const modifier = cursor.eatKeyword("not") ? "not" : cursor.eatKeyword("only") ? "only" : undefined;
  if (!cursor.at(TokenKind.Ident) || RESERVED.test(tokens.lowerName(cursor.token))) {
    cursor.reject('Missing a media type, such as "screen"');
  }
  return { ...(modifier && { modifier }), mediaType: tokens.lowerName(cursor.takeWord()) };
}

function readContainerName(cursor: Cursor): Pick<Query, "name"> | undefined {
  if (!cursor.at(TokenKind.Ident) || RESERVED.test(cursor.tokens.lowerName(cursor.token))) return undefined;
  return { name: cursor.tokens.value(cursor.takeWord()) };
}

/** Reads all that is left. After a media type only `and` may join conditions. */
function readCondition(cursor: Cursor, kind: QueryKind, followsType = false): Condition<number> {
  const start = cursor.offset;
  const isNegated = cursor.eatKeyword("not");
  const conditions = [readTerm(cursor, kind)];
  const joiner = !followsType && cursor.atKeyword("or") ? "or" : "and";
  while (!isNegated && cursor.eatKeyword(joiner)) conditions.push(readTerm(cursor, kind));
  if (!cursor.isDone()) rejectUnjoined(cursor);
  return isNegated || conditions.length > 1
    ? { type: isNegated ? "not" : joiner, conditions, ...cursor.spanFrom(start) }
    : conditions[0];
}

function rejectUnjoined(cursor: Cursor): never {
  rejectGluedKeyword(cursor);
  if (cursor.atKeyword("and") || cursor.atKeyword("or")) {
    cursor.reject(
      `${cursor.quoted()} cannot join these conditions`,
      'Use parentheses to group "and", "or" and "not", or a "," between queries.',
    );
  }
  if (cursor.at(TokenKind.Colon) || comparisonAt(cursor)) {
    cursor.reject("Missing parentheses around the condition", "Write it as in (min-width: 30em).");
  }
  return cursor.reject(`Unexpected ${cursor.quoted()} in a query`, 'Join conditions with "and", or queries with ",".');
}

function rejectGluedKeyword(cursor: Cursor): void {
  const name = cursor.at(TokenKind.Function) ? cursor.tokens.lowerName(cursor.token) : "";
  if (RESERVED.test(name)) {
    cursor.reject(`Missing space after "${name}"`, `Without one, "${name}(" is an unknown function.`);
  }
}

function readTerm(cursor: Cursor, kind: QueryKind): Condition<number> {
  if (cursor.isDone()) cursor.reject("Missing condition at the end of the query");
  rejectGluedKeyword(cursor);
  if (cursor.at(TokenKind.Function)) return readTest(cursor);
  if (cursor.atKeyword("not")) cursor.reject('"not" needs parentheses here', "Write (not (…)).");
  if (!cursor.at(TokenKind.OpenParen)) {
    cursor.reject(
      "Missing parentheses around the condition",
      `Write it as in ${kind === "supports" ? "(display: grid)" : "(min-width: 30em)"}.`,
    );
  }
  const opener = cursor.takeWord();
  const inner = cursor.inside(opener);
  if (inner.isDone()) cursor.reject("Empty parentheses in a query", undefined, opener);
  return readInside(inner, kind, opener);
}

function readInside(cursor: Cursor, kind: QueryKind, opener: number): Condition<number> {
  const { tokens } = cursor;
  const span = spanOf(tokens, opener, tokens.after(opener));
  if (
    kind !== "supports" &&
    findComparison(cursor, cursor.token) < cursor.to &&
    tokens.find(TokenKind.Colon, cursor.token, cursor.to) === cursor.to
  ) {
    return { ...readRange(cursor), ...span };
  }
  if (cursor.at(TokenKind.OpenParen) || cursor.at(TokenKind.Function) || cursor.atKeyword("not")) {
    return readCondition(cursor, kind);
  }
  if (!cursor.at(TokenKind.Ident)) cursor.reject(`Unexpected ${cursor.quoted()} in a query`);
  const first = cursor.takeWord();
  const name = tokens.isDashedIdent(first) ? tokens.value(first) : tokens.lowerName(first);
  if (cursor.isDone() && kind !== "supports") return { type: "feature", name, ...span };
  if (cursor.atKeyword("and") || cursor.atKeyword("or")) {
    const hint = "A feature needs brackets of its own, and a media type stands outside any.";
    cursor.reject(`Unexpected ${cursor.quoted()} after "(${name}"`, hint);
  }
  if (!cursor.at(TokenKind.Colon)) cursor.reject(`Missing ":" after "${name}"`, undefined, first);
  cursor.takeWord();
  if (cursor.isDone() && !name.startsWith("--")) cursor.reject(`Missing value after "${name}:"`);
  const value = readValue(tokens, cursor.token, cursor.to);
  return kind === "supports"
    ? { type: "declaration", prop: name, value, ...span }
    : { type: "feature", name, value, ...span };
}

function readTest(cursor: Cursor): Condition<number> {
  const { tokens, offset: start } = cursor;
  const opener = cursor.takeWord();
  const name = tokens.lowerName(opener);
  const inner = cursor.inside(opener);
  return {
    type: "test",
    name,
    argument: inner.rest(),
    ...(name === "selector" && { selector: readSelectorList(tokens, opener + 1, tokens.partner(opener)) }),
    ...((name === "scroll-state" || name === "anchored") &&
      !inner.isDone() && { condition: readInside(inner, "container", opener) }),
    ...cursor.spanFrom(start),
  };
}

function readRange(cursor: Cursor): Omit<RangeFeature<number>, "start" | "end"> {
  const { tokens } = cursor;
  const operands: Value<number>[] = [];
  const operators: Operator[] = [];
  const reject = (): never =>
    cursor.reject("Invalid range in a query", "Write it as in (width >= 30em) or (30em <= width < 60em).");
  for (;;) {
    const end = findComparison(cursor, cursor.token);
    if (end === cursor.token) reject();
    operands.push(readValue(tokens, cursor.token, end));
    while (cursor.token < end) cursor.takeWord();
    if (cursor.isDone()) break;
    const sign = tokens.raw(cursor.take());
    operators.push((sign !== "=" && cursor.eatDelim("=") ? `${sign}=` : sign) as Operator);
    cursor.skipSpace();
  }
  const names = operands.map(({ nodes }) =>
    nodes.length === 1 && nodes[0].type === "identifier" ? nodes[0].value.toLowerCase() : undefined,
  );
  const subject = operands.length === 2 && names[0] !== undefined ? 0 : 1;
  const pointsOneWay =
    operators.length === 1 ||
    (operators.length === 2 && operators[0] !== "=" && operators[1].startsWith(operators[0][0]));
  const name = names[subject];
  if (name === undefined || !pointsOneWay) return reject();
  const comparisons = operators.map((operator, index) =>
    index < subject
      ? { operator: MIRRORED[operator], value: operands[index] }
      : { operator, value: operands[index + 1] },
  );
  return { type: "range", name, comparisons };
}

function findComparison({ tokens, to }: Cursor, from: number): number {
  while (from < to && !(tokens.kind(from) === TokenKind.Delim && "<>=".includes(tokens.raw(from)))) {
    from = tokens.after(from);
  }
  return Math.min(from, to);
}

function comparisonAt(cursor: Cursor): boolean {
  return !cursor.isDone() && findComparison(cursor, cursor.token) === cursor.token;
}
