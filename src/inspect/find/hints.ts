// What to try, for a search that was put wrongly or found nothing.
import { didYouMean } from "../../text/suggest.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Criteria } from "./search.js";
import { selectorsOfText } from "./selectors.js";
import { isColor } from "./terms.js";
import { withWildcardsMarked } from "./wildcards.js";

const WORD = /^[a-z][\w*-]*$/i;

/** The options that an argument without one may have been meant for, as they are typed in a shell. */
export function optionsFor(argument: string): string[] {
  const text = argument.trim();
  const option = (name: string, value = text): string => `--${name} ${quoted(value)}`;
  const [, property, value] = /^([\w-]+):([^]+)$/.exec(text.replace(/;$/, "")) ?? [];
  if (property !== undefined && isProperty(property)) {
    return [`${option("property", property)} ${option("value", value.trim())}`];
  }
  const atRule = /^@([\w-]+)/.exec(text)?.[1];
  if (atRule !== undefined && (lookUp(vocabulary().atRules, atRule) || /\s/.test(text))) return [option("at-rule")];
  if (atRule !== undefined) return [option("at-rule"), option("name")];
  if (/^(?:--|[$%])/.test(text)) return [option("name")];
  if (isProperty(text.replace(/-?\*$/, ""))) return [option("property")];
  if (isColor(text) || isColor(`#${text}`)) return [option("value")];
  if (WORD.test(text)) return [option("selector", `.${text}`), option("selector"), option("value")];
  const isSelector = selectorsOfText(withWildcardsMarked(text)).every(({ type }) => type === "selector");
  return [option(isSelector ? "selector" : "value")];
}

/** The other things that criteria which found nothing may have been meant to say. */
export function hintsOnNoMatch({ selector = "", property = "", value = "" }: Criteria): string[] {
  const isUnknown = /^[a-z][\w-]*$/i.test(property) && !isProperty(property);
  const meant = isUnknown ? didYouMean(property, Object.keys(vocabulary().properties)) : undefined;
  return [
    WORD.test(selector) &&
      `"${selector}" is an element's name. For the class, write --selector ${quoted(`.${selector}`)}`,
    isUnknown && `There is no property "${property}". ${meant ?? `For a custom one, write --property --${property}`}`,
    /^[1-9]\d\d(?:\d{3})?$/.test(value) && `${value} is a number. For the colour, write --value ${quoted(`#${value}`)}`,
  ].filter((hint) => hint !== false);
}

/** For a search in SCSS or Less. */
export function hintOnComputed({ selector, value }: Criteria): string {
  const things = selector !== undefined ? "selectors" : value !== undefined ? "values" : "names";
  return `Computed ${things} are found in the compiled CSS, not in SCSS or Less`;
}

function isProperty(name: string): boolean {
  return name.startsWith("--") || lookUp(vocabulary().properties, name.toLowerCase()) !== undefined;
}

function quoted(text: string): string {
  return /^[\w.@:/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
