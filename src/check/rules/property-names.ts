// The properties that an unknown name may stand for.
import { nearest } from "../../text/suggest.js";
import { isVendorName } from "../../vocabulary/extensions.js";
import { GUESSED_PROPERTIES, GUESSED_WORDS } from "../../vocabulary/guesses.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";

const MOST_REMEMBERED = 1000;
/** Nearly any short word is a slip away from a name as short as `d` or `cx`. */
const SHORT_NAME = 2;

let shipped: string[] | undefined;
let byWords: Map<string, string> | undefined;
/** The properties near each unknown name. A generated stylesheet may repeat one thousands of times. */
const nearNames = new Map<string, string[]>();

function shippedProperties(): string[] {
  const { properties, drafts } = vocabulary();
  return (shipped ??= Object.keys(properties).filter((name) => !(name in drafts.properties)));
}

/** Those that are a few slips away. */
export function propertiesNear(typed: string): string[] {
  if (nearNames.size >= MOST_REMEMBERED) nearNames.clear();
  const near = nearNames.get(typed) ?? shippedProperties().filter((name) => nearest(typed, [name]) !== undefined);
  nearNames.set(typed, near);
  return near;
}

/** Those that people often guess this name for, the likeliest first. */
export function propertiesGuessedAs(lowerName: string): string[] {
  return lookUp(GUESSED_PROPERTIES, lowerName)?.split(" ") ?? [];
}

/** The one with the same words in any order, as for `left-margin`, or with CSS's word for one, as for `bg-size`. */
export function propertiesWordedAs(lowerName: string): string[] {
  const keyOf = (words: string[]): string => words.sort().join("-");
  const known = (byWords ??= new Map(shippedProperties().map((name) => [keyOf(name.split("-")), name])));
  const words = lowerName.split(/[-_]/);
  const reworded = words.map((word) => lookUp(GUESSED_WORDS, word) ?? word);
  return [words, reworded].flatMap((wording) => known.get(keyOf(wording)) ?? []);
}

/** Whether a name is that of a property or a descriptor, or may have been meant for one. */
export function resemblesProperty(lowerName: string): boolean {
  const { properties, atRules } = vocabulary();
  if (lookUp(properties, lowerName) !== undefined || lowerName.startsWith("--") || isVendorName(lowerName)) return true;
  return (
    Object.values(atRules).some((descriptors) => lookUp(descriptors, lowerName) !== undefined) ||
    (lowerName.includes("-") && [...propertiesGuessedAs(lowerName), ...propertiesWordedAs(lowerName)].length > 0) ||
    propertiesNear(lowerName).some((name) => name.length > SHORT_NAME)
  );
}
