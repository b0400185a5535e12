// Which properties set the same thing, by another name or by the writing mode. A browser test asks Chromium.
import { withoutPrefix } from "./extensions.js";
import { longhandsOf } from "./shorthands.js";
import { lookUp, vocabulary } from "./vocabulary.js";

/** Older names, once any prefix is off. https://compat.spec.whatwg.org/#css-legacy-name-aliases */
const RENAMED: [older: RegExp, standard: string][] = [
  [/^word-wrap$/, "overflow-wrap"],
  [/^font-width$/, "font-stretch"],
  [/^color-adjust$/, "print-color-adjust"],
  [/^inset-area$/, "position-area"],
  [/^grid-((?:row-|column-)?gap)$/, "$1"],
  [/^(?:page|column)-(break-[a-z]+)$/, "$1"],
  [/^(margin|padding|border)-(start|end)\b(?!-(?:start|end))/, "$1-inline-$2"],
  [/^(margin|padding|border)-before\b/, "$1-block-start"],
  [/^(margin|padding|border)-after\b/, "$1-block-end"],
  [/^(min-|max-|)logical-width$/, "$1inline-size"],
  [/^(min-|max-|)logical-height$/, "$1block-size"],
  [/^border-radius-(top|bottom)(left|right)$/, "border-$1-$2-radius"],
  [/^mask-box-image/, "mask-border"],
  [/^scroll-snap-margin/, "scroll-margin"],
  [/^text-combine$/, "text-combine-upright"],
];

/** Longhands that only some browsers have, with the property that is their shorthand there. */
const PARTS: [part: RegExp, whole: string][] = [
  [/^(mask-position|mask-repeat|background-repeat|transform-origin|perspective-origin)-[xyz]$/, "$1"],
  [/^border-(?:horizontal|vertical)-spacing$/, "border-spacing"],
  [/^(text-stroke)-(?:width|color)$/, "$1"],
  [/^(?:alignment-baseline|baseline-shift|baseline-source)$/, "vertical-align"],
];

/** The name that the specifications have for a property, without any prefix. */
export function standardNameOf(property: string): string {
  const name = withoutPrefix(property);
  const renaming = RENAMED.find(([older]) => older.test(name));
  return renaming ? name.replace(...renaming) : name;
}

/** Like `longhandsOf`, for a standard name, but a property is not taken apart that only a draft makes a shorthand. */
export function targetsOf(property: string): string[] {
  const longhands = longhandsOf(property);
  const { properties } = vocabulary().drafts;
  return longhands.every((longhand) => lookUp(properties, longhand) !== undefined) ? [property] : longhands;
}

let groups: Map<string, string[]> | undefined;

/** Other longhands that may set the same thing. Of each two, at least one names the other. */
export function rivalsOf(longhand: string): string[] {
  groups ??= new Map(vocabulary().logicalGroups.flatMap((group) => group.map((name) => [name, group])));
  const part = PARTS.find(([parts]) => parts.test(longhand));
  if (part) return [longhand.replace(...part)];
  // No writing mode makes two logical longhands one, nor two physical ones.
  return isLogical(longhand) ? (groups.get(longhand) ?? []).filter((other) => !isLogical(other)) : [];
}

function isLogical(longhand: string): boolean {
  return /block|inline|start|end/.test(longhand);
}

/** https://drafts.csswg.org/css-cascade-5/#all-shorthand */
export function isResetByAll(property: string): boolean {
  return !/^(?:--|direction$|unicode-bidi$)/.test(property);
}
