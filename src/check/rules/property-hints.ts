import { hasPlaceholder } from "../../syntax/placeholders.js";
import type { Range } from "../../text/edits.js";
import { nearest } from "../../text/suggest.js";
import { vocabulary } from "../../vocabulary/vocabulary.js";
import { type Advice, respelling, suggestion } from "../fix/advice.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { findCulprit, type Subject } from "./values/fit.js";

const MOST_REMEMBERED = 1000;

let candidates: string[] | undefined;
/** The properties near each unknown name. A generated stylesheet may repeat one thousands of times. */
const nearNames = new Map<string, string[]>();

/** A property that is a slip away, and that takes the value. */
export function suggestProperty(declaration: Omit<Subject, "grammar">, span: Range): Advice | undefined {
  const { name, tokens, from, to } = declaration;
  const isComputed = hasPlaceholder(tokens, from, to) || isComputedValue(tokens, name, from, to);
  const { properties } = vocabulary();
  const near = namesNear(name);
  const takesValue = (property: string): boolean => {
    const grammar = properties[property];
    return grammar !== null && (isComputed || findCulprit({ ...declaration, grammar }, "shipped") === undefined);
  };
  const advice = respelling(span, name, near, takesValue);
  if (advice !== undefined || !name.startsWith("-")) return advice;
  return suggestion(span, `-${name}`, "guess", "A custom property starts with two dashes.");
}

function namesNear(typed: string): string[] {
  const { properties, drafts } = vocabulary();
  candidates ??= Object.keys(properties).filter((name) => !(name in drafts.properties));
  if (nearNames.size >= MOST_REMEMBERED) nearNames.clear();
  const near = nearNames.get(typed) ?? candidates.filter((name) => nearest(typed, [name]) !== undefined);
  nearNames.set(typed, near);
  return near;
}
