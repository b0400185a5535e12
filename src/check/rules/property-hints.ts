import { hasPlaceholder } from "../../syntax/placeholders.js";
import type { Range } from "../../text/edits.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { type Advice, respelling, suggestion } from "../fix/advice.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { propertiesGuessedAs, propertiesNear, propertiesWordedAs } from "./property-names.js";
import { withBrowsersPrefix } from "./tool-prefixes.js";
import { findCulprit, type Subject } from "./values/fit.js";

/** A property that the name is a guess at or a slip for, and that takes the value. */
export function suggestProperty(declaration: Omit<Subject, "grammar">, span: Range): Advice | undefined {
  const { name, tokens, from, to } = declaration;
  const isComputed = hasPlaceholder(tokens, from, to) || isComputedValue(tokens, name, from, to);
  const { properties } = vocabulary();
  const lowerName = name.toLowerCase();
  const takesValue = (property: string): boolean => {
    const grammar = properties[property];
    return grammar !== null && (isComputed || findCulprit({ ...declaration, grammar }, "shipped") === undefined);
  };
  const guessAt = (meant: string | undefined): Advice | undefined =>
    meant === undefined ? undefined : suggestion(span, meant, "guess");
  return (
    guessAt(propertiesGuessedAs(lowerName).find(takesValue)) ??
    respelling(span, name, propertiesNear(name), takesValue) ??
    guessAt(propertiesWordedAs(lowerName).find(takesValue) ?? withBrowsersPrefix(lowerName)) ??
    explainName(name, span)
  );
}

function explainName(name: string, span: Range): Advice | undefined {
  const { properties, atRules, drafts } = vocabulary();
  if (name.startsWith("-") && lookUp(properties, name.slice(1)) === undefined) {
    return suggestion(span, `-${name}`, "guess", "A custom property starts with two dashes.");
  }
  const owners = Object.keys(atRules).filter(
    (atRule) => !drafts.atRules.includes(atRule) && lookUp(atRules[atRule], name) !== undefined,
  );
  return owners.length === 1 ? { hint: `It can stand only in @${owners[0]}.` } : undefined;
}
