// The ways in which people miswrite a whole value. One is named as the cause only if undoing it makes the value right.
import { replacement } from "../../../mend/fix.js";
import { at } from "../../../mend/mistake.js";
import { TokenKind } from "../../../syntax/token-kind.js";
import { keywordsOf, partsOf } from "../../../vocabulary/grammar/parts.js";
import type { Advice } from "../../fix/advice.js";
import { findPluginCall, fitsAs, isWorthRetrying, quotePart, type Subject } from "./fit.js";

/** A value as it may have been meant, and what to say if that fits. */
type Rewrite = [value: string, hint: string];
type Rewriter = (subject: Subject, culprit: number) => Rewrite[];

const LONGEST_REWRITTEN = 500;
const MOST_PARTS_MOVED = 8;

/** Of those that make the value right, the first is the likeliest. */
const REWRITERS: Rewriter[] = [
  withoutStraySpace,
  withDecimalPoint,
  withJoinedKeyword,
  withoutCommas,
  withWrapper,
  reordered,
  withSeparator,
];

export function adviceByRewriting(subject: Subject, culprit: number): Advice | undefined {
  const { tokens, from, to } = subject;
  const typed = tokens.slice(from, to);
  if (!isWorthRetrying(subject) || typed.length > LONGEST_REWRITTEN) return undefined;
  // Any value with a plugin's function in it fits.
  if (findPluginCall(tokens, from, to) !== undefined) return undefined;
  const rewrite = REWRITERS.flatMap((rewriter) => rewriter(subject, culprit)).find(
    ([value]) => value !== typed && fitsAs(subject, value),
  );
  return rewrite && { hint: rewrite[1], fixes: [replacement(at(tokens, from, to), rewrite[0], "guess")] };
}

function textOf({ tokens, from, to }: Subject): string {
  return tokens.slice(from, to);
}

/** The value with other text in place of a range of its tokens. */
function spliced({ tokens, from, to }: Subject, start: number, end: number, text: string): string {
  return tokens.slice(from, start) + text + tokens.slice(end, to);
}

/** The first tokens of the parts of a value, outside any brackets. */
function partStarts({ tokens, from, to }: Subject): number[] {
  const starts: number[] = [];
  for (let token = from; token < to; token = tokens.skipTrivia(tokens.after(token), to)) starts.push(token);
  return starts;
}

function withoutStraySpace(subject: Subject): Rewrite[] {
  const typed = textOf(subject);
  return [
    [typed.replace(/(?<=\d)\s+%/g, "%"), 'Remove the space before "%".'],
    [typed.replace(/#\s+/g, "#"), 'Remove the space after "#".'],
  ];
}

/** `1,5em`, but not `0,0`, which is two values. */
function withDecimalPoint(subject: Subject): Rewrite[] {
  const typed = textOf(subject);
  const commas = [...typed.matchAll(/(?<=\d),(?=0*[1-9])/g)].slice(-1);
  return commas.map(({ index }) => [
    `${typed.slice(0, index)}.${typed.slice(index + 1)}`,
    'A decimal takes a "." in place of the ",".',
  ]);
}

/** `light blue`, `space between` and `ease in out`. */
function withJoinedKeyword(subject: Subject): Rewrite[] {
  const { tokens, grammar } = subject;
  const keywords = keywordsOf(partsOf(grammar, "shipped"));
  const runs = partStarts(subject).flatMap((_, index, starts) => [
    starts.slice(index, index + 3),
    starts.slice(index, index + 2),
  ]);
  return runs
    .filter((run) => run.length > 1 && run.every((token) => tokens.kind(token) === TokenKind.Ident))
    .flatMap((run) =>
      ["-", ""]
        .map((joint) => run.map((word) => tokens.lowerName(word)).join(joint))
        .filter((keyword) => keywords.includes(keyword))
        .map((keyword): Rewrite => [
          spliced(subject, run[0], run[run.length - 1] + 1, keyword),
          `Did you mean "${keyword}"?`,
        ]),
    );
}

/** `1px, solid, black`. A single comma has a hint of its own. */
function withoutCommas(subject: Subject): Rewrite[] {
  const { tokens } = subject;
  const starts = partStarts(subject);
  const parts = starts.filter((token) => tokens.kind(token) !== TokenKind.Comma);
  const alternates = starts.every((token, index) => (tokens.kind(token) === TokenKind.Comma) === (index % 2 === 1));
  if (!alternates || parts.length < 3) return [];
  return [
    [
      parts.map((part) => tokens.slice(part, tokens.after(part))).join(" "),
      "Its parts take spaces between them, and no commas.",
    ],
  ];
}

/** What a bare value looks like, what belongs round it, and the hint. */
const WRAPPERS: [bare: RegExp, wrapped: string, hint: string][] = [
  [/^\(?(\d+,\s*\d+,\s*\d+(?:,\s*[\d.]+)?)\)?$/, "rgb($1)", "Put the channels inside rgb()."],
  [/^(?:(["']).*\.\w{2,5}\1|[\w./-]+\.[a-z]\w{1,4})$/i, "url($&)", "Put the address inside url()."],
  [/^\(?([\d.]+[a-z%]*\s*[-+*/]\s*[\d.][^()]*)\)?$/i, "calc($1)", "Put the calculation inside calc()."],
];

function withWrapper(subject: Subject): Rewrite[] {
  const typed = textOf(subject);
  const rewrites = WRAPPERS.map(([bare, wrapped, hint]): Rewrite => [typed.replace(bare, wrapped), hint]);
  const isText = /^(?:content|font-family)$/i.test(subject.name) && /^[a-z][\w !?]*$/i.test(typed);
  return isText ? [...rewrites, [`"${typed}"`, "Put it in quotes."]] : rewrites;
}

/** `14px italic "Lato"`: one part belongs further forward. The shortest move is tried first. */
function reordered(subject: Subject): Rewrite[] {
  const { tokens, from } = subject;
  const starts = partStarts(subject);
  if (starts.length > MOST_PARTS_MOVED || starts.some((token) => tokens.kind(token) === TokenKind.Comma)) return [];
  const words = starts.filter(
    (part) =>
      part === from || (tokens.kind(part - 1) === TokenKind.Whitespace && tokens.kind(part) !== TokenKind.Delim),
  );
  const moved = (part: number, place: number): Rewrite => {
    const end = tokens.after(part);
    return [
      spliced(subject, place, end, `${tokens.slice(part, end)} ${tokens.slice(place, part - 1)}`),
      `The order is wrong: put ${quotePart(tokens, part)} before ${quotePart(tokens, place)}.`,
    ];
  };
  return words.flatMap((part, index) =>
    words
      .slice(0, index)
      .reverse()
      .map((place) => moved(part, place)),
  );
}

/** Between arguments, or beside a string. Elsewhere a comma would make a list of nearly any stray word. */
function withSeparator(subject: Subject, culprit: number): Rewrite[] {
  const { tokens, to } = subject;
  if (culprit >= to || tokens.kind(culprit - 1) !== TokenKind.Whitespace) return [];
  const isArgument = !partStarts(subject).includes(culprit);
  if (!isArgument && tokens.kind(culprit) !== TokenKind.String && tokens.kind(culprit - 2) !== TokenKind.String) {
    return [];
  }
  const next = quotePart(tokens, culprit);
  return [
    [spliced(subject, culprit - 1, culprit, ", "), `Put a "," before ${next}.`],
    [spliced(subject, culprit - 1, culprit, " / "), `Put a "/" before ${next}.`],
  ];
}
