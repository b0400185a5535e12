// `&` is `:is()` of the parent's selectors. Either is replaced by its choices only where that changes nothing.
// https://drafts.csswg.org/css-nesting-1/#nest-selector
import { compareSpecificity } from "../../../syntax/selectors/specificity.js";
import { hasPseudoElement, type Part, type Selector, type Step } from "./selector.js";

/** Each level of nesting would copy all those above it. A longer selector stays in its `:is()`. */
const LONGEST_CHOICE = 400;
/** Each choice copies the parts before it. */
const MOST_PARTS = 64;

/** Whether `:is()` of these matches what they match, and weighs what each of them does. */
export function areChoices(selectors: Selector[]): boolean {
  const weight = selectors.at(0)?.weight;
  const isChoice = (selector: Selector): boolean =>
    weight !== undefined &&
    selector.weight !== undefined &&
    compareSpecificity(selector.weight, weight) === 0 &&
    selector.key.length <= LONGEST_CHOICE &&
    !hasPseudoElement(selector);
  return weight !== undefined && selectors.every(isChoice);
}

/** The selectors that these steps come to, which are no more than `room`. */
export function writeOut(steps: Step[], room: number): Step[][] {
  const hasChoices = steps.some(({ parts }) => parts.some(({ choices }) => choices));
  if (!hasChoices || steps.flatMap(({ parts }) => parts).length > MOST_PARTS) return [steps];
  let written: Step[][] = [[]];
  for (const [index, { combinator, parts }] of steps.entries()) {
    for (const selector of written) selector.push({ combinator, parts: [] });
    for (const part of parts) {
      const { choices } = part;
      const isFirst = index === 0 && combinator === "";
      const fits = (choice: Selector): boolean => written.every((selector) => canMerge(selector, choice, isFirst));
      if (choices && written.length * choices.length <= room && choices.every(fits)) {
        written = written.flatMap((selector) => choices.map((choice) => merge(selector, choice)));
      } else for (const selector of written) lastOf(selector).parts.push(part);
    }
  }
  return written;
}

function lastOf(steps: Step[]): Step {
  return steps[steps.length - 1];
}

function isElement({ kind }: Part): boolean {
  return kind === "element";
}

/** `.a :is(.b .c)` is not `.a .b .c`, since `.b` may be above `.a`. */
function canMerge(steps: Step[], choice: Selector, isFirst: boolean): boolean {
  const { parts } = lastOf(steps);
  if (choice.steps.length > 1 && !(isFirst && steps.length === 1)) return false;
  if (parts.some(({ kind }) => kind === "pseudo-element")) return false;
  return !parts.some(isElement) || !lastOf(choice.steps).parts.some(isElement);
}

/** Makes new steps, since the last will be added to. */
function merge(steps: Step[], choice: Selector): Step[] {
  const [own, chosen] = [lastOf(steps), lastOf(choice.steps)];
  const parts = chosen.parts.some(isElement) ? [...chosen.parts, ...own.parts] : [...own.parts, ...chosen.parts];
  if (choice.steps.length > 1) return [...choice.steps.slice(0, -1), { combinator: chosen.combinator, parts }];
  return [...steps.slice(0, -1), { combinator: own.combinator, parts }];
}
