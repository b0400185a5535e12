// Compiles MDN's data into the `Support` of src/vocabulary/browsers.ts.
import { createRequire } from "node:module";
import type { CompatData, Identifier } from "@mdn/browser-compat-data";
import { BROWSER_IDS, type Support } from "../../src/vocabulary/browsers.js";
import { UNIT_NAMES } from "../../src/vocabulary/units.js";
import type { Grammar, Vocabulary } from "../../src/vocabulary/vocabulary.js";
import { definitionOf, labelOf } from "./grammar.js";
import { cameTogether, versionsOf, waysOf } from "./versions.js";

const { css, __meta: release } = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;

type Entry = [feature: string, data: Identifier | undefined];

const COLOR_FUNCTIONS = "rgb hsl hwb lab lch oklab oklch color".split(" ");
const GRADIENTS = ["linear", "radial", "conic"].flatMap((shape) => [
  `${shape}-gradient`,
  `repeating-${shape}-gradient`,
]);

/** The features that MDN describes in words, by their paths under `css`. */
const DESCRIBED: Record<string, string> = {
  nesting: "selectors.nesting",
  "nesting that starts with an element": "selectors.nesting",
  "custom properties": "properties.custom-property",
  ":not() with a list": "selectors.not.selector_list",
  ":nth-child(… of …)": "selectors.nth-child.of_syntax",
  "[… i]": "selectors.attribute.case_insensitive_modifier",
  "[… s]": "selectors.attribute.case_sensitive_modifier",
  "media ranges": "at-rules.media.range_syntax",
  "media ranges that start with a value": "at-rules.media.range_syntax",
  "media or": "at-rules.media.or_syntax",
  "@container style()": "at-rules.container.style_queries_for_custom_properties",
  "@container scroll-state()": "at-rules.container.scroll-state_queries",
  "@import layer": "at-rules.import.layer",
  "@import supports()": "at-rules.import.supports",
  "display with two keywords": "properties.display.multi-keyword_values",
  "white-space with two keywords": "properties.white-space.shorthand_values",
  "mask as a shorthand": "properties.mask",
  ...Object.fromEntries(
    ["gap", "row-gap", "column-gap"].map((name) => [`${name} in flex`, `properties.${name}.flex_context`]),
  ),
  "hex alpha": "types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation",
  "linear()": "types.easing-function.linear-function",
  "shape()": "types.basic-shape.shape",
  "rect()": "types.shape.rect",
  "anchor-size()": "types.anchor-size",
  "steps(…, jump-*)": "types.easing-function.steps.jump",
  ...Object.fromEntries(COLOR_FUNCTIONS.map((name) => [`${name}(from …)`, `types.color.${name}.relative_syntax`])),
  ...Object.fromEntries(
    ["rgb", "hsl"].map((name) => [`${name}() with spaces`, `types.color.${name}.space_separated_parameters`]),
  ),
  ...Object.fromEntries(GRADIENTS.map((name) => [`${name}(in …)`, `types.gradient.${name}.interpolation_color_space`])),
};

/** Partial support mostly means a flaw in what is drawn. Of these features it means that they are dropped. */
const DROPPED_IF_PARTIAL = new Set([
  "nesting that starts with an element",
  "media ranges that start with a value",
  "mask as a shorthand",
  "background-clip: text",
  "box-decoration-break: clone",
  ":state()",
]);

/** Keywords of CSS 2 and of the first flexbox, which MDN dates by a later longhand or has tried in no old browser. */
const FIRST_KEYWORDS: Partial<Record<string, string[]>> = {
  "text-decoration": ["none", "underline", "overline", "line-through"],
  "max-height": ["none"],
  "justify-content": ["space-between", "space-around"],
  "align-content": ["space-between", "space-around", "stretch"],
  "align-items": ["baseline", "stretch"],
  "align-self": ["auto", "baseline", "stretch"],
};

/** The units that MDN lists together. */
const UNIT_GROUPS: [units: RegExp, name: string][] = [
  [/^cq/, "container_query_length_units"],
  [/^dv/, "viewport_percentage_units_dynamic"],
  [/^lv/, "viewport_percentage_units_large"],
  [/^sv/, "viewport_percentage_units_small"],
  [/^q$/, "Q"],
];

/** The types whose keywords are the same in every property. */
const SHARED_KEYWORDS = ["global_keywords", "calc-keyword", "color.named-color", "color.system-color"];

export function buildSupport(vocabulary: Vocabulary): Support {
  const entries = [
    ...propertiesOf(vocabulary),
    ...functionsOf(vocabulary),
    ...UNIT_NAMES.map((unit): Entry => [unit, unitData(unit)]),
    ...SHARED_KEYWORDS.flatMap((path) =>
      childrenOf(at(`types.${path}`)).map(([name, data]): Entry => [`*: ${name.toLowerCase()}`, data]),
    ),
    ...vocabulary.pseudos.map((pseudo): Entry => [
      pseudo,
      css.selectors[pseudo === ":host()" ? "hostfunction" : pseudo.replace(/[:()]/g, "")],
    ]),
    ...childrenOf(css["at-rules"]).map(([name, data]): Entry => [`@${name}`, data]),
    ...Object.keys(vocabulary.features.media).map((name): Entry => [`(${name})`, css["at-rules"].media[name]]),
    ...Object.entries(DESCRIBED).map(([name, path]): Entry => [name, at(path)]),
  ].filter(([, data]) => data?.__compat !== undefined);
  const twins = entries
    .filter(([name]) => !name.includes(" "))
    .map(([name, data]) => [name, twinsOf(name, data)] as const)
    .filter(([, names]) => names.length > 0);
  // An older name, such as `color-adjust`, is itself a fallback for the present one.
  const older = twins.flatMap(([name, names]) =>
    names
      .filter((other) => other in css.properties && !other.startsWith("-"))
      .map((other): [string, string[]] => [other, [name]]),
  );
  return {
    date: release.timestamp.slice(0, "yyyy-mm-dd".length),
    versions: Object.fromEntries(
      entries.map(([name, data]) => [name, versionsOf(data, DROPPED_IF_PARTIAL.has(name) ? "full" : "any")]),
    ),
    twins: Object.fromEntries<string[]>([...older, ...twins]),
  };
}

function at(path: string): Identifier {
  const data = path.split(".").reduce<Identifier | undefined>((parent, key) => parent?.[key], css);
  if (data === undefined) throw new Error(`MDN's data has no css.${path}`);
  return data;
}

function childrenOf(data: Identifier | undefined): [string, Identifier][] {
  return Object.entries(data ?? {}).filter(([key]) => key !== "__compat") as [string, Identifier][];
}

/** Each property, and each keyword and function that MDN lists under it or else under one of its longhands. */
function propertiesOf(vocabulary: Vocabulary): Entry[] {
  const { longhands } = vocabulary;
  return childrenOf(css.properties).flatMap(([property, data]) => {
    if (property.startsWith("-")) return [];
    const parts = [...(longhands[property] ?? []).map((longhand) => css.properties[longhand]), data];
    const words = parts.flatMap(keywordsUnder).filter(([word]) => /^[a-z][a-z\d-]*$/.test(word));
    const sets = (longhands[property] ?? []).map((longhand) => wordsOf(vocabulary, longhand));
    // A word that only some longhands share, such as `auto` in `offset`, may be meant for any of them.
    const isPlain = ([word]: [string, Identifier]): boolean =>
      [0, 1, sets.length].includes(sets.filter((set) => set.has(word)).length);
    const own = wordsOf(vocabulary, property);
    // A browser that does not know `ui-monospace` takes it for a name that the author made up.
    const canDrop = ([word]: [string, Identifier]): boolean => !own.has("<custom-ident>") || !own.has(word);
    const values = words
      .filter(isPlain)
      .filter(canDrop)
      .filter(([word]) => !FIRST_KEYWORDS[property]?.includes(word));
    const nameOf = (word: string): string =>
      !own.has(word) && vocabulary.functions.includes(word) ? `${word}()` : word;
    return [[property, data], ...values.map(([word, found]): Entry => [`${property}: ${nameOf(word)}`, found])];
  });
}

/** MDN lists even `text-align: left` as lacking in the browsers that were gone before anyone tried it. */
function keywordsUnder(property: Identifier | undefined): [string, Identifier][] {
  return childrenOf(property).map(([word, data]) => [word, property && cameTogether(data, property) ? property : data]);
}

/** The keywords and the types that may stand in a value, outside its functions and brackets. */
function wordsOf(vocabulary: Vocabulary, property: string): Set<string> {
  const words = new Set<string>();
  const grammars = new Set<Grammar | null | undefined>([vocabulary.properties[property]]);
  for (const grammar of grammars) {
    if (!grammar || grammar.kind === "brackets") continue;
    if (grammar.kind === "choice") for (const keyword of grammar.keywords) words.add(keyword);
    if ("terms" in grammar) for (const term of grammar.terms) grammars.add(term);
    if ("term" in grammar) grammars.add(grammar.term);
    if ("name" in grammar) grammars.add(definitionOf(vocabulary, labelOf(grammar)));
    if (grammar.kind === "type") {
      words.add(
        /-ident(?:$|-)/.test(grammar.name) && grammar.name !== "dashed-ident" ? "<custom-ident>" : labelOf(grammar),
      );
    }
  }
  return words;
}

/** A function is listed as a type, or under the type that it gives. */
function functionsOf({ functions }: Vocabulary): Entry[] {
  const listed = new Map([
    ...childrenOf(css.types),
    ...childrenOf(css.types)
      .flatMap(([, data]) => childrenOf(data))
      .filter(([name]) => !(name in css.types)),
  ]);
  const named = new Map([...listed].map(([name, data]) => [name.toLowerCase(), data]));
  named.set("color", css.types.color.color);
  return functions
    .filter((name) => !/^(?:image|url|string|type)$/.test(name))
    .map((name) => [`${name}()`, named.get(name)]);
}

function unitData(unit: string): Identifier | undefined {
  const name = UNIT_GROUPS.find(([units]) => units.test(unit))?.[1] ?? unit;
  return [css.types.length, css.types.angle, css.types.resolution].map((type) => type[name]).find(Boolean);
}

function twinsOf(feature: string, data: Identifier | undefined): string[] {
  const name = /[a-z][a-z-]*(?=\(?\)?$)/.exec(feature)?.[0] ?? feature;
  const ways = BROWSER_IDS.flatMap((browser) => waysOf(data, browser) ?? []);
  return [
    ...new Set(
      ways.flatMap(
        ({ prefix, alternative_name }) => alternative_name?.replace(/^:+|\(\)$/g, "") ?? (prefix ? prefix + name : []),
      ),
    ),
  ];
}
