import type { Specificity } from "../../../syntax/selectors/nodes.js";
import { compareSpecificity } from "../../../syntax/selectors/specificity.js";
import type { Traits } from "../traits.js";

export interface SelectorList {
  selectors: Selector[];
  /** What a browser must know, or else it drops the whole list. */
  needs: string[];
  /** The list as `&`, once a nested rule has asked for that. */
  asParent?: { part: Part; weight: Specificity | undefined };
}

/** One selector, with nesting written out. */
export interface Selector {
  /** Equal for two selectors only if they match the same and weigh the same. */
  key: string;
  text: string;
  /** None for one that is not understood. */
  steps: Step[];
  /** Undefined where browsers may disagree. */
  weight: Specificity | undefined;
  /** For one without steps. */
  traits?: Traits;
}

/** A compound selector, and the combinator before it. */
export interface Step {
  /** With its spaces. The first of a selector is empty, unless that is relative. */
  combinator: string;
  parts: Part[];
}

/** A simple selector. */
export interface Part {
  kind: "element" | "pseudo-element" | "other";
  key: string;
  text: string;
  trait?: Traits[number];
  /** Of an `&` or an `:is()` that is the same as each of these in its place. */
  choices?: Selector[];
}

export function selectorOf(steps: Step[], weight: Specificity | undefined): Selector {
  let key = "";
  let text = "";
  for (const { combinator, parts } of steps) {
    key += combinator + keyOfCompound(parts);
    text += combinator;
    for (const part of parts) text += part.text;
  }
  return { key, text: text.trimStart(), steps, weight };
}

/** One that is compared by its key alone. */
export function opaqueSelector(key: string, text: string): Selector {
  return { key, text, steps: [], weight: undefined };
}

/** The order of the parts means nothing, up to a pseudo-element. */
function keyOfCompound(parts: Part[]): string {
  if (parts.length === 1) return parts[0].key;
  const start = parts[0].kind === "element" ? 1 : 0;
  const found = parts.findIndex(({ kind }) => kind === "pseudo-element");
  const end = found < 0 ? parts.length : found;
  const keys = parts.map(({ key }) => key);
  const rest = keys.slice(start, end).sort().join("") + keys.slice(end).join("");
  // A shadow host matches `:host`, but not `*:host`.
  return start === 0 || (keys[0] === "*" && !/:host|:scope|[&\0]/.test(rest)) ? rest : keys[0] + rest;
}

export function hasPseudoElement({ steps }: Selector): boolean {
  return steps.some(({ parts }) => parts.some(({ kind }) => kind === "pseudo-element"));
}

export function heaviest(selectors: Selector[]): Specificity | undefined {
  const weights = selectors.flatMap(({ weight }) => (weight ? [weight] : []));
  return weights.length < selectors.length ? undefined : weights.sort(compareSpecificity).at(-1);
}

/** What is known of its weight, and of the box that it styles. */
export function traitsOf({ steps, weight, traits: given = [] }: Selector): Traits {
  const traits: Traits = weight ? [["weight", weight.join()]] : given;
  const parts = steps.at(-1)?.parts ?? [];
  const boxes = parts.filter(({ kind }) => kind === "pseudo-element");
  if (parts.length === 0 || boxes.some(({ trait }) => trait === undefined)) return traits;
  const ofElement = boxes.length > 0 ? parts.slice(0, parts.indexOf(boxes[0])) : parts;
  return [...traits, boxes.at(-1)?.trait ?? ["box", ""], ...ofElement.flatMap(({ trait }) => (trait ? [trait] : []))];
}
