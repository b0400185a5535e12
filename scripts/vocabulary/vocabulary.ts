// Compiles the names and grammars of CSS into the `Vocabulary` of src/vocabulary/vocabulary.ts.
// Grammars come from css-tree with the csstools patches, which follow what browsers ship; webref,
// which follows the drafts, fills in the rest, and MDN says what has shipped.
// To refresh them, raise those packages and build.
import { createRequire } from "node:module";
import { fork, type SyntaxConfig } from "css-tree";
import { PRELUDES } from "../../src/vocabulary/preludes.js";
import type { Grammar, Grammars, Vocabulary } from "../../src/vocabulary/vocabulary.js";
import { ALSO_DESCRIBED, ALSO_SET, ALSO_TAKEN, NOT_RESET, PLAIN_ALIASES, PROSE } from "./corrections.js";
import { compileGrammar, compileStrictly, type Definitions, definitionOf, setDefinition } from "./grammar.js";
import { draftAtRules, draftProperties, draftPseudos, markDrafts } from "./shipped.js";

/** A name with its grammar in the notation of the specifications, if it has one. */
type Entry = [name: string, syntax: unknown];

interface Definition {
  name: string;
  syntax?: string;
  legacyAliasOf?: string;
  longhands?: string[];
  resetLonghands?: string[];
  logicalPropertyGroup?: string;
}

interface Webref extends Record<"properties" | "types" | "functions" | "selectors", Definition[]> {
  atrules: (Definition & { descriptors: (Definition & { type?: string })[] })[];
}

interface Shipped extends Record<"properties" | "types", Record<string, unknown>> {
  atrules: Partial<Record<string, { descriptors: Record<string, unknown> | null }>>;
}

const require = createRequire(import.meta.url);
const patches = require("@csstools/css-syntax-patches-for-csstree/dist/index.json") as { next: SyntaxConfig };
const webref = require("@webref/css/css.json") as Webref;
const knownProperties = (require("known-css-properties") as { all: string[] }).all;

export const VOCABULARY_PACKAGES = [
  "css-tree",
  "@csstools/css-syntax-patches-for-csstree",
  "@webref/css",
  "known-css-properties",
  "@mdn/browser-compat-data",
];

export function buildVocabulary(): Vocabulary {
  const shipped = (fork(patches.next).lexer as unknown as { dump(): Shipped }).dump();
  const atRules = buildAtRules(shipped);
  const { media, container } = atRules;
  const descriptors = new Set(Object.values(atRules).flatMap(Object.keys));
  const obsolete = knownProperties.filter((name) => !descriptors.has(name)).map((name): Entry => [name, null]);
  const properties = compileAll(
    [...obsolete, ...syntaxesOf(webref.properties), ...Object.entries(shipped.properties)].filter(
      ([name]) => !name.startsWith("-"),
    ),
  );
  const types = compileAll([...syntaxesOf([...webref.types, ...webref.functions]), ...Object.entries(shipped.types)]);
  correct({ properties, types });
  markDrafts({ properties, types });
  const preludes = Object.fromEntries(
    Object.entries(PRELUDES).map(([name, [syntax]]) => [name, compileStrictly(syntax)]),
  );
  const pseudos = webref.selectors.map(({ name }) => name).filter((name) => name.startsWith(":"));
  const drafted = webref.properties
    .filter(({ name, legacyAliasOf }) => !name.startsWith("-") && !legacyAliasOf)
    .map(({ name }) => name);
  const features = webref.atrules
    .filter(({ name }) => name === "@media" || name === "@container")
    .flatMap((rule) => rule.descriptors);
  return {
    properties,
    types: reachableTypes(types, [properties, preludes, ...Object.values(atRules)]),
    atRules: { ...atRules, media: {}, container: {} },
    features: { media, container },
    rangeFeatures: [...new Set(features.filter(({ type }) => type === "range").map(({ name }) => name))],
    longhands: longhandsOf(webref.properties),
    logicalGroups: logicalGroupsOf(webref.properties),
    preludes,
    pseudos,
    functions: functionNames([properties, types]),
    drafts: { properties: draftProperties(drafted), pseudos: draftPseudos(pseudos), atRules: draftAtRules(atRules) },
  };
}

/** For each shorthand, all that it sets or resets, down to the properties that are no shorthands themselves. */
function longhandsOf(properties: Definition[]): Record<string, string[]> {
  const direct = new Map(
    properties.map(({ name, longhands = [], resetLonghands = [] }) => [
      name,
      [...longhands, ...resetLonghands, ...(ALSO_SET[name] ?? [])],
    ]),
  );
  const leavesOf = (name: string): string[] => {
    const parts = direct.get(name)?.filter((part) => !NOT_RESET[name]?.includes(part)) ?? [];
    return parts.length > 0 ? parts.flatMap(leavesOf) : [name];
  };
  const shorthands = [...direct].filter(([name, parts]) => parts.length > 0 && !name.startsWith("-"));
  return Object.fromEntries(shorthands.map(([name]) => [name, [...new Set(leavesOf(name))]]));
}

function logicalGroupsOf(properties: Definition[]): string[][] {
  const groups = new Set(properties.flatMap(({ logicalPropertyGroup: group }) => group ?? []));
  return [...groups].map((group) =>
    properties.filter((one) => one.logicalPropertyGroup === group).map(({ name }) => name),
  );
}

function correct(definitions: Definitions): void {
  for (const [label, syntax] of Object.entries(PROSE)) setDefinition(definitions, label, compileStrictly(syntax));
  for (const [label, syntax] of Object.entries(ALSO_TAKEN)) {
    const published = definitionOf(definitions, label);
    if (!published) throw new Error(`There is no grammar for ${label}`);
    setDefinition(definitions, label, { kind: "choice", keywords: [], terms: [published, compileStrictly(syntax)] });
  }
  for (const name of Object.keys(definitions.properties).filter((property) => PLAIN_ALIASES.test(property))) {
    for (const prefix of ["-webkit-", "-moz-"]) setDefinition(definitions, prefix + name, { kind: "property", name });
  }
}

function buildAtRules(shipped: Shipped): Record<string, Grammars> {
  const drafted = new Map(webref.atrules.map((rule) => [rule.name.slice(1), syntaxesOf(rule.descriptors)]));
  const names = new Set([...drafted.keys(), ...Object.keys(shipped.atrules)]);
  const descriptorsOf = (name: string): Grammars =>
    compileAll([
      ...(drafted.get(name) ?? []),
      ...Object.entries(shipped.atrules[name]?.descriptors ?? {}),
      ...Object.entries(ALSO_DESCRIBED[name] ?? {}),
    ]);
  return Object.fromEntries([...names].map((name) => [name, descriptorsOf(name)]));
}

function syntaxesOf(definitions: Definition[]): Entry[] {
  return definitions.map(({ name, syntax }) => [name, syntax]);
}

/** Of two entries with one name the later wins. */
function compileAll(entries: Entry[]): Grammars {
  return Object.fromEntries(entries.map(([name, syntax]) => [name, compileGrammar(syntax)]));
}

/** A grammar and all that are inside it. */
function partsOf(grammar: Grammar | null): Grammar[] {
  if (grammar === null) return [];
  const inner = "terms" in grammar ? grammar.terms : "term" in grammar ? [grammar.term] : [];
  return [grammar, ...[...inner, grammar.shipped ?? null].flatMap(partsOf)];
}

function partsOfAll(tables: Grammars[]): Grammar[] {
  return tables.flatMap((table) => Object.values(table)).flatMap(partsOf);
}

function reachableTypes(types: Grammars, roots: Grammars[]): Grammars {
  const reached: Grammars = {};
  const collect = (part: Grammar): void => {
    if (part.kind !== "type" || part.name in reached) return;
    reached[part.name] = types[part.name] ?? null;
    partsOf(reached[part.name]).forEach(collect);
  };
  partsOfAll(roots).forEach(collect);
  return reached;
}

function functionNames(tables: Grammars[]): string[] {
  const openers = partsOfAll(tables).flatMap((part) => (part.kind === "brackets" ? part.opener : []));
  return [...new Set(openers)].filter((opener) => /^[a-z]/.test(opener)).map((opener) => opener.slice(0, -1));
}
