// Whether two settings could apply to one box with the same weight, so that their order decides.
import { remember } from "../../text/remember.js";
import { type Bound, excludes } from "../meaning/conditions.js";
import { ANYTHING, type Setting, type Subject } from "../meaning/meaning.js";
import { traitsOf } from "../meaning/selectors/selector.js";

/** A rule has a handful. Leaving some out can only make two settings seem to meet. */
const MOST_FACTS = 16;

export interface Profile {
  answers: Map<string, string>;
  bounds: Bound[];
}

const UNKNOWN: Profile = { answers: new Map(), bounds: [] };

export class Profiles {
  private readonly normal = new Map<Subject, Profile>();
  private readonly important = new Map<Subject, Profile>();

  of({ subject, effect }: Setting): Profile {
    if (effect.target === ANYTHING) return UNKNOWN;
    // A definition is for the whole document, whatever rule, layer or scope it stands in.
    if (effect.origin.name.startsWith("@")) return { answers: new Map(effect.traits), bounds: [] };
    const { isImportant } = effect.origin;
    return remember(isImportant ? this.important : this.normal, subject, () => profileOf(subject, isImportant));
  }
}

function profileOf({ context, selector }: Subject, isImportant: boolean): Profile {
  const traits = [...(selector ? traitsOf(selector) : []), ...context.traits].slice(0, MOST_FACTS);
  // Each of these is asked before the order is. https://drafts.csswg.org/css-cascade-6/#cascade-sort
  const tier = `${isImportant} ${context.isScoped} ${context.layer}`;
  return { answers: new Map([["tier", tier], ...traits]), bounds: context.bounds.slice(0, MOST_FACTS) };
}

export function couldMeet(a: Profile, b: Profile): boolean {
  for (const [question, answer] of a.answers) if ((b.answers.get(question) ?? answer) !== answer) return false;
  return !a.bounds.some((bound) => b.bounds.some((other) => excludes(bound, other)));
}
