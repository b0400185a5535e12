// https://drafts.csswg.org/selectors-4/#grammar, with nesting and the forms that plugins add.
import { type Cursor, readList, spanOf } from "../cursor.js";
import { isNumeric, TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { findOf, readAnPlusB, takesAnPlusB } from "./an-plus-b.js";
import { readAttribute, skipNamespace } from "./attribute.js";
import type {
  AttributeSelector,
  Combinator,
  Compound,
  KeyframeList,
  Pseudo,
  Selector,
  SelectorList,
  SimpleSelector,
} from "./nodes.js";
import { specificityOf } from "./specificity.js";

const TAKES_SELECTORS =
  /^(?:is|where|not|has|matches|-\w+-any|host|host-context|slotted|cue|current|global|local|deep|v-deep)$/;
const MAY_BE_EMPTY = /^(?:is|where|deep)$/;
const ONE_COLON_ELEMENTS = /^(?:before|after|first-line|first-letter)$/;
const ESCAPE_THE_DIGIT = 'Rename it, or escape the digit: "1" is "\\31 ".';

export function readSelectorList(tokens: Tokens, from: number, to: number): SelectorList<number> {
  return {
    type: "selector-list",
    selectors: readList(tokens, from, to, "selector", readSelector),
    ...spanOf(tokens, from, to),
  };
}

/** A combinator at either end is read; whether it may stand there depends on the rules around it. */
function readSelector(cursor: Cursor): Selector<number> {
  const start = cursor.offset;
  const nodes: Selector<number>["nodes"] = [];
  while (!cursor.isDone()) {
    const spaceStart = cursor.offset;
    const hasSpace = cursor.skipSpace();
    const followsCompound = nodes.at(-1)?.type === "compound";
    const first = cursor.token;
    const combinator = readCombinator(cursor);
    if (combinator && nodes.length > 0 && !followsCompound) {
      cursor.reject("Two combinators in a row", "Remove one of them.", first);
    }
    if (!combinator && hasSpace && followsCompound) {
      nodes.push({ type: "combinator", name: "descendant", start: spaceStart, end: cursor.offset });
    }
    nodes.push(combinator ?? readCompound(cursor));
  }
  return { type: "selector", nodes, specificity: specificityOf(nodes), ...cursor.spanFrom(start) };
}

const COMBINATORS: [string, Combinator["name"]][] = [
  [">>>", "deep"],
  [">", "child"],
  ["+", "next-sibling"],
  ["~", "subsequent-sibling"],
  ["||", "column"],
  ["/deep/", "deep"],
];

function combinatorAt(cursor: Cursor): (typeof COMBINATORS)[number] | undefined {
  return cursor.at(TokenKind.Delim)
    ? COMBINATORS.find(([text]) => cursor.tokens.source.text.startsWith(text, cursor.offset))
    : undefined;
}

function readCombinator(cursor: Cursor): Combinator<number> | undefined {
  const found = combinatorAt(cursor);
  if (found === undefined) return undefined;
  const start = cursor.offset;
  while (!cursor.isDone() && cursor.offset < start + found[0].length) cursor.take();
  return { type: "combinator", name: found[1], ...cursor.spanFrom(start) };
}

function readCompound(cursor: Cursor): Compound<number> {
  const start = cursor.offset;
  const nodes: SimpleSelector<number>[] = [];
  do nodes.push(readSimple(cursor, nodes.length === 0));
  while (!cursor.isDone() && !cursor.at(TokenKind.Whitespace) && combinatorAt(cursor) === undefined);
  return { type: "compound", nodes, ...cursor.spanFrom(start) };
}

function readSimple(cursor: Cursor, isFirst: boolean): SimpleSelector<number> {
  const { tokens, offset: start } = cursor;
  if (cursor.eatDelim(".")) return { type: "class", name: readClassName(cursor), ...cursor.spanFrom(start) };
  if (cursor.at(TokenKind.Colon)) return readPseudo(cursor);
  if (cursor.at(TokenKind.OpenSquare)) return readAttributeSelector(cursor);
  if (cursor.at(TokenKind.Hash)) {
    if (!tokens.isIdHash(cursor.token)) {
      cursor.reject(`The id ${cursor.quoted()} starts with a digit`, ESCAPE_THE_DIGIT);
    }
    return { type: "id", name: tokens.value(cursor.take()), ...cursor.spanFrom(start) };
  }
  if (cursor.eatDelim("&")) {
    const hasSuffix =
      cursor.at(TokenKind.Ident) || (isNumeric(cursor.kind) && tokens.raw(cursor.token).startsWith("-"));
    return { type: "nesting", ...(hasSuffix && { suffix: tokens.raw(cursor.take()) }), ...cursor.spanFrom(start) };
  }
  if (tokens.kind(cursor.token + 1) === TokenKind.Ident && cursor.eatDelim("%")) {
    return { type: "placeholder", name: tokens.value(cursor.take()), ...cursor.spanFrom(start) };
  }
  return readElement(cursor, isFirst);
}

function readClassName(cursor: Cursor): string {
  if (cursor.at(TokenKind.Ident)) return cursor.tokens.value(cursor.take());
  if (!cursor.at(TokenKind.Function)) cursor.reject('Missing class name after "."', undefined, cursor.token - 1);
  const name = cursor.tokens.value(cursor.token);
  return cursor.reject(`The class ".${name}" cannot take arguments`, `Did you mean ":${name}()"?`);
}

function readElement(cursor: Cursor, isFirst: boolean): SimpleSelector<number> {
  const { tokens, token: first, offset: start } = cursor;
  const name = skipNamespace(tokens, first);
  if (name === first && !cursor.at(TokenKind.Ident) && !cursor.atDelim("*")) {
    if (/^\.\d/.test(tokens.raw(first))) {
      cursor.reject(`The class ${cursor.quoted()} starts with a digit`, ESCAPE_THE_DIGIT);
    }
    const isBarePseudo = cursor.at(TokenKind.Function);
    cursor.reject(
      `Unexpected ${cursor.quoted()} in a selector`,
      isBarePseudo
        ? 'A pseudo-class starts with ":".'
        : isSpacedArgument(tokens, first)
          ? "Remove the space before it."
          : undefined,
    );
  }
  if (!isFirst) {
    cursor.reject(`${cursor.quoted()} must come first in its part of the selector`, 'Add a space or a "." before it.');
  }
  while (cursor.token <= name) cursor.take();
  const type = tokens.kind(name) === TokenKind.Ident ? "element" : "universal";
  return { type, name: tokens.value(name), ...namespaceOf(tokens, first, name), ...cursor.spanFrom(start) };
}

function namespaceOf(tokens: Tokens, first: number, name: number): { namespace?: string } {
  return name === first ? {} : { namespace: name === first + 1 ? "" : tokens.value(first) };
}

function readAttributeSelector(cursor: Cursor): AttributeSelector<number> {
  const { tokens, offset: start } = cursor;
  const parts = readAttribute(tokens, cursor.token);
  if (parts === undefined || (parts.flag !== undefined && !/^[is]$/.test(tokens.lowerName(parts.flag)))) {
    const hasBareValue = /=\s*[^\s"']/.test(cursor.inside(cursor.token).rest());
    cursor.reject(
      "Invalid attribute selector",
      hasBareValue ? "Put the value in quotes." : 'Write [name] or [name="value"].',
    );
  }
  cursor.take();
  const { first, name, operator, value, flag } = parts;
  return {
    type: "attribute",
    name: tokens.value(name),
    ...namespaceOf(tokens, first, name),
    ...(operator !== undefined &&
      value !== undefined && {
        operator: tokens.slice(operator, tokens.trimTrivia(operator, value)),
        value: tokens.value(value),
      }),
    ...(flag !== undefined && { flag: tokens.lowerName(flag) }),
    ...cursor.spanFrom(start),
  };
}

function readPseudo(cursor: Cursor): Pseudo<number> {
  const { tokens, offset: start } = cursor;
  let colon = cursor.take();
  const hasTwoColons = cursor.at(TokenKind.Colon);
  if (hasTwoColons) colon = cursor.take();
  if (!cursor.at(TokenKind.Ident) && !cursor.at(TokenKind.Function)) {
    cursor.reject(
      'Missing name after ":"',
      cursor.at(TokenKind.Whitespace) ? "Remove the space after it." : undefined,
      colon,
    );
  }
  const token = cursor.take();
  const name = tokens.lowerName(token);
  const type = hasTwoColons || ONE_COLON_ELEMENTS.test(name) ? "pseudo-element" : "pseudo-class";
  return {
    type,
    name,
    ...(tokens.kind(token) === TokenKind.Function && readArgument(cursor, token, name)),
    ...cursor.spanFrom(start),
  };
}

function readArgument(
  outer: Cursor,
  opener: number,
  name: string,
): Pick<Pseudo<number>, "argument" | "nth" | "selectors"> {
  const { tokens } = outer;
  const cursor = outer.inside(opener);
  const argument = cursor.rest();
  const selectorsFrom = (from: number): Pseudo<number>["selectors"] =>
    readList(tokens, from, tokens.partner(opener), "selector", readSelector);
  if (TAKES_SELECTORS.test(name)) {
    return { argument, selectors: argument === "" && MAY_BE_EMPTY.test(name) ? [] : selectorsFrom(opener + 1) };
  }
  if (!takesAnPlusB(name)) return { argument };
  const of = name.endsWith("child") ? findOf(tokens, cursor.token, cursor.to) : cursor.to;
  const nth = readAnPlusB(tokens, cursor.token, of);
  if (nth === undefined) {
    outer.reject(
      `Invalid formula in ":${name}()"`,
      'Write a number, "odd", "even" or a form such as "2n + 1".',
      cursor.isDone() ? opener : cursor.token,
    );
  }
  return { argument, nth, ...(of < cursor.to && { selectors: selectorsFrom(of + 1) }) };
}

/** https://drafts.csswg.org/scroll-animations-1/#named-range-keyframes */
export function readKeyframeList(tokens: Tokens, from: number, to: number): KeyframeList<number> {
  const keyframes = readList(tokens, from, to, "keyframe selector", (cursor) => {
    const start = cursor.offset;
    const reject = (): never =>
      cursor.reject(
        `Invalid keyframe selector "${tokens.source.text.slice(start, tokens.start(cursor.to))}"`,
        'Write "from", "to" or a percentage from 0% to 100%.',
      );
    let range: string | undefined;
    let percentage = cursor.eatKeyword("from") ? 0 : cursor.eatKeyword("to") ? 100 : undefined;
    if (percentage === undefined) {
      if (cursor.at(TokenKind.Ident)) range = tokens.lowerName(cursor.takeWord());
      if (!cursor.at(TokenKind.Percentage)) reject();
      percentage = tokens.numericValue(cursor.takeWord());
    }
    if (!cursor.isDone() || (range === undefined && (percentage < 0 || percentage > 100))) reject();
    return { type: "keyframe" as const, percentage, ...(range !== undefined && { range }), ...cursor.spanFrom(start) };
  });
  return { type: "keyframe-list", keyframes, ...spanOf(tokens, from, to) };
}

/** The `(` of `:not (a)`. */
function isSpacedArgument(tokens: Tokens, opener: number): boolean {
  const kinds = [TokenKind.OpenParen, TokenKind.Whitespace, TokenKind.Ident, TokenKind.Colon];
  return kinds.every((kind, back) => tokens.kind(opener - back) === kind);
}
