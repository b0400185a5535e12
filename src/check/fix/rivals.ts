// The second condition of a safe fix: no other edit of that size gives valid text with another meaning. For a name,
// `respelling` has looked at the others. A closing bracket or quote is here tried at each earlier place.
import type { Finding } from "../finding.js";
import type { Statements } from "./statements.js";
import { editsOf, type Trial } from "./trial.js";

/** A statement with more places to try is too long to be sure of. */
const MOST_PLACES = 64;

/** After a word, a string or a bracket, and before a space, a comma, a bracket or an operator. */
const PLACE = /(?<=[^\s,([*/+:=-])(?=[\s,)\]*/])/g;

export function withRivals({ chosen, places, after, shifts }: Trial): Finding[] {
  return chosen.filter((finding, index) => {
    const [{ start, end, text }] = editsOf(finding);
    const closes = start === end && /^[)\]"']/.test(text);
    return closes && hasRival(after.statements, shifts.after(finding.start), places[index]);
  });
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
