// One item of a valid `transition` or `animation`, with its parts in one order and without those that are the default.
// https://drafts.csswg.org/css-animations-1/#animation
import type { Term } from "./terms.js";

/** Each kind of keyword, with its default first. A word whose kind is taken is the name. */
const EASINGS = ["ease", "linear", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end"];
const KEYWORDS = {
  transition: [EASINGS, ["normal", "allow-discrete"]],
  animation: [
    EASINGS,
    ["1", "infinite"],
    ["normal", "reverse", "alternate", "alternate-reverse"],
    ["none", "forwards", "backwards", "both"],
    ["running", "paused"],
  ],
};

export function simplifyMotion(property: keyof typeof KEYWORDS, terms: Term[]): Term[] {
  const kinds = KEYWORDS[property];
  const keywords: (Term | undefined)[] = [];
  const times: Term[] = [];
  const names: Term[] = [];
  for (const term of terms) {
    const word = term.type === "word" ? term.text.toLowerCase() : "";
    const kind = word === "" ? kindOfOther(term) : kinds.findIndex((words) => words.includes(word));
    if (kind >= 0 && keywords[kind] === undefined) keywords[kind] = word === "" ? term : { type: "word", text: word };
    else if (term.type === "number" && term.unit === "s") times.push(term);
    else if (term.type === "word" && word !== "auto") names.push(term);
    else return terms;
  }
  if (names.length > 1) return terms;
  if (times.length === 2 && isAmount(times[1], 0)) times.pop();
  const isGiven = (term: Term | undefined, kind: number): term is Term =>
    term !== undefined && !isAmount(term, 1) && !(term.type === "word" && term.text === kinds[kind][0]);
  const name = names.filter((term) => property === "animation" || term.type !== "word" || term.text !== "all");
  return [...times, ...keywords.filter(isGiven), { type: "sign", text: ":" }, ...name];
}

/** The index among the kinds of a count or of an easing function. */
function kindOfOther(term: Term): number {
  if (term.type === "number") return term.unit === "" ? 1 : -1;
  return term.type === "call" && /^(?:cubic-bezier|steps|linear)$/.test(term.name) ? 0 : -1;
}

function isAmount(term: Term, amount: number): boolean {
  return term.type === "number" && term.amount === amount;
}
