// Compiles the `Deprecations` of src/vocabulary/deprecations.ts. A successor counts once every engine has it.
import { createRequire } from "node:module";
import type { CompatData, Identifier } from "@mdn/browser-compat-data";
import type { Deprecations, Successor } from "../../src/vocabulary/deprecations.js";
import type { Vocabulary } from "../../src/vocabulary/vocabulary.js";
import { isShippedEverywhere, olderNamesOf } from "./shipped.js";
import { ALSO_KEPT_BESIDE, AT_RULE_SUCCESSORS, COLOR_SUCCESSORS, SUCCESSORS } from "./successors.js";

const require = createRequire(import.meta.url);
const { css } = require("@mdn/browser-compat-data") as CompatData;
const webref = require("@webref/css/css.json") as Record<
  "properties" | "types",
  { name: string; syntax?: string; legacyAliasOf?: string }[]
>;

const RENAMED = new Map(renamedProperties());

export function buildDeprecations(vocabulary: Vocabulary): Deprecations {
  const current = Object.keys(SUCCESSORS).find(isCurrent);
  if (current !== undefined) throw new Error(`MDN does not call "${current}" deprecated`);
  const declarations = [...RENAMED, ...Object.entries(SUCCESSORS)]
    .filter(([, successor]) => featuresOf(successor).every(isShippedEverywhere))
    .map(([old, successor]): [string, Successor] => [old.toLowerCase(), successorOf(old, successor, vocabulary)]);
  return { declarations: Object.fromEntries(declarations), colors: colorSuccessors(), atRules: AT_RULE_SUCCESSORS };
}

/** MDN's entries for a property, and for its keyword if that has one. */
function featuresOf(declaration: string): Identifier[] {
  const [property, keyword] = declaration.split(": ");
  const feature = css.properties[property];
  return keyword in feature ? [feature, feature[keyword]] : [feature];
}

/** False for a keyword that MDN does not list at all. */
function isCurrent(declaration: string): boolean {
  const features = featuresOf(declaration);
  const isListed = features.length === declaration.split(": ").length;
  return isListed && features.every(({ __compat }) => __compat?.status?.deprecated === false);
}

/** Prefixed names are left out: a tool writes them, for the browsers that it was told of. */
function renamedProperties(): [old: string, successor: string][] {
  const inDrafts = webref.properties.flatMap(({ name, legacyAliasOf }): [string, string][] =>
    legacyAliasOf === undefined ? [] : [[name, legacyAliasOf]],
  );
  const inBrowsers = Object.keys(css.properties).flatMap((name) =>
    olderNamesOf(css.properties[name]).map((old): [string, string] => [old, name]),
  );
  return [...inBrowsers, ...inDrafts].filter(([old, name]) => !old.startsWith("-") && name in css.properties);
}

function successorOf(old: string, successor: string, { properties, longhands }: Vocabulary): Successor {
  const [property, keyword] = successor.split(": ");
  const partsOf = (name: string): string[] => (name in longhands ? longhands[name] : [name]);
  const overlaps = (name: string): boolean =>
    !RENAMED.has(name) && partsOf(name).some((part) => partsOf(property).includes(part));
  // `overflow-x: hidden` does nothing for `overflow: overlay` in the other direction.
  const standIns = old.startsWith(`${property}:`) ? [property] : Object.keys(properties).filter(overlaps);
  return { property, keyword, standIns: [...standIns, ...(ALSO_KEPT_BESIDE[old] ?? [])] };
}

function colorSuccessors(): Record<string, string> {
  const deprecated = webref.types.find(({ name }) => name === "deprecated-color")?.syntax?.split(" | ") ?? [];
  return Object.fromEntries(
    deprecated.map((old) => {
      const successor = Object.keys(COLOR_SUCCESSORS).find((name) => COLOR_SUCCESSORS[name].split(/\s+/).includes(old));
      if (successor === undefined) throw new Error(`The colour ${old} has no successor`);
      return [old.toLowerCase(), successor];
    }),
  );
}
