// The second condition of a safe fix: no other edit of that size gives valid text with another meaning. For a name,
// `respelling` has looked at the others. A closing bracket or quote is here tried at each earlier place.
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { Finding } from "../finding.js";
import type { Statements } from "./statements.js";
import { editsOf, type Trial } from "./trial.js";

/** A statement with more places to try is too long to be sure of. */
const MOST_PLACES = 64;

/** After a word, a string or a bracket, and before a space, a comma, a bracket or an operator. */
const PLACE = /(?<=[^\s,([*/+:=-])(?=[\s,)\]*/])/g;

export function withRivals(trial: Trial): Finding[] {
  return [...closingElsewhere(trial), ...openingInstead(trial)];
}

function closingElsewhere({ chosen, places, after, shifts }: Trial): Finding[] {
  return chosen.filter((finding, index) => {
    const [{ start, end, text }] = editsOf(finding);
    const closes = start === end && /^[)\]"']/.test(text);
    return closes && hasRival(after.statements, shifts.after(finding.start), places[index]);
  });
}

/** A `}` that seems extra may have lost its `{` instead: to a comment, or where an `@layer` seems to lack its `;`. */
function openingInstead({ chosen, before: { source, statements } }: Trial): Finding[] {
  const removals = chosen.filter(({ rule, start }) => rule === "stray-bracket" && source.text[start] === "}");
  if (removals.length === 0) return [];
  const afterLayers = chosen.filter(
    ({ rule, start }) => rule === "missing-semicolon" && /^@layer/i.test(statements.textOf(statements.at(start))),
  );
  return afterLayers.length > 0 || opensBlockInComment(statements.tokens) ? [...removals, ...afterLayers] : [];
}

function opensBlockInComment(tokens: Tokens): boolean {
  let open = 0;
  for (let token = 0; token < tokens.count; token++) {
    if (tokens.kind(token) !== TokenKind.Comment) continue;
    for (const [brace] of tokens.raw(token).matchAll(/[{}]/g)) open = Math.max(0, open + (brace === "{" ? 1 : -1));
  }
  return open > 0;
}

/** `opener` and `closer` are offsets. */
function hasRival(statements: Statements, opener: number, closer: number): boolean {
  const { text } = statements.tokens.source;
  const node = statements.at(closer);
  const { start, end } = statements.rangeOf(node);
  const [head, inside, tail] = [
    text.slice(start, opener + 1),
    text.slice(opener + 1, closer),
    text.slice(closer + 1, end),
  ];
  const places = [...inside.matchAll(PLACE)].map(({ index }) => index);
  return (
    places.length > MOST_PLACES ||
    places.some((place) => {
      const passed = inside.slice(place);
      const isSameMeaning = passed.replaceAll(text[closer], "").trim() === "";
      return !isSameMeaning && statements.isValidAs(node, head + inside.slice(0, place) + text[closer] + passed + tail);
    })
  );
}
