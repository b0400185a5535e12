// Compiles the names and grammars of CSS into the `Vocabulary` of src/syntax/vocabulary.ts.
// Grammars come from css-tree with the csstools patches, which follow what browsers ship; webref,
// which follows the drafts, fills in the rest. To refresh them, raise those packages and build.
import { createRequire } from "node:module";
import colors from "color-name";
import { definitionSyntax, fork } from "css-tree";

const require = createRequire(import.meta.url);
const patches = require("@csstools/css-syntax-patches-for-csstree/dist/index.json").next;
const webref = require("@webref/css/css.json");
const knownProperties = require("known-css-properties").all;

export const VOCABULARY_PACKAGES = [
  "css-tree",
  "@csstools/css-syntax-patches-for-csstree",
  "@webref/css",
  "known-css-properties",
  "color-name",
];

export function buildVocabulary() {
  const shipped = fork(patches).lexer.dump();
  const atRules = buildAtRules(shipped);
  const { media, container } = atRules;
  const descriptors = new Set(Object.values(atRules).flatMap(Object.keys));
  const obsolete = knownProperties.filter((name) => !descriptors.has(name)).map((name) => [name, null]);
  const properties = compileAll(
    [...obsolete, ...syntaxesOf(webref.properties), ...Object.entries(shipped.properties)].filter(
      ([name]) => !name.startsWith("-"),
    ),
  );
  const types = compileAll([...syntaxesOf([...webref.types, ...webref.functions]), ...Object.entries(shipped.types)]);
  const features = webref.atrules
    .filter(({ name }) => name === "@media" || name === "@container")
    .flatMap((rule) => rule.descriptors);
  return {
    properties,
    types: reachableTypes(types, [properties, atRules]),
    atRules: { ...atRules, media: {}, container: {} },
    features: { media, container },
    rangeFeatures: [...new Set(features.filter(({ type }) => type === "range").map(({ name }) => name))],
    pseudos: webref.selectors.map(({ name }) => name).filter((name) => name.startsWith(":")),
    functions: functionNames([properties, types]),
    units: Object.fromEntries(
      Object.entries(shipped.units).flatMap(([type, units]) => units.map((unit) => [unit, type])),
    ),
    wideKeywords: shipped.cssWideKeywords,
    colors,
  };
}

function buildAtRules(shipped) {
  const drafted = new Map(webref.atrules.map((rule) => [rule.name.slice(1), syntaxesOf(rule.descriptors)]));
  const names = new Set([...drafted.keys(), ...Object.keys(shipped.atrules)]);
  const descriptorsOf = (name) =>
    compileAll([...(drafted.get(name) ?? []), ...Object.entries(shipped.atrules[name]?.descriptors ?? {})]);
  return Object.fromEntries([...names].map((name) => [name, descriptorsOf(name)]));
}

function syntaxesOf(definitions) {
  return definitions.map(({ name, syntax }) => [name, syntax]);
}

/** Of two entries with one name the later wins. A syntax that is prose, or beyond the parser, gives null. */
function compileAll(entries) {
  const compile = (syntax) => {
    try {
      return grammarOf(definitionSyntax.parse(syntax));
    } catch {
      return null;
    }
  };
  return Object.fromEntries(
    entries.map(([name, syntax]) => [
      name,
      typeof syntax === "string" && syntax !== "generic" ? compile(syntax) : null,
    ]),
  );
}

function grammarOf(node) {
  switch (node.type) {
    case "Group":
      return node.disallowEmpty ? { kind: "non-empty", term: groupOf(node) } : groupOf(node);
    case "Multiplier":
      return {
        kind: "repeat",
        term: grammarOf(node.term),
        min: node.min,
        max: node.max || undefined,
        commas: node.comma,
      };
    case "Keyword":
      return { kind: "choice", keywords: [node.name.toLowerCase()], terms: [] };
    case "Type":
      return { kind: "type", name: node.name, min: boundOf(node.opts?.min), max: boundOf(node.opts?.max) };
    case "Property":
      return { kind: "property", name: node.name };
    case "Comma":
      return { kind: "comma" };
    case "Token":
    case "String":
      return { kind: "literal", text: literalOf(node) };
    default:
      throw new Error(`Cannot compile a ${node.type}`);
  }
}

/** A bound with a unit, such as `90deg`, is of use only if it is zero. */
function boundOf(bound) {
  return typeof bound === "number" ? bound : parseFloat(bound) === 0 ? 0 : undefined;
}

function literalOf(node) {
  return node.type === "String" ? node.value.slice(1, -1) : node.value;
}

function groupOf(group) {
  const terms = nestBrackets(group);
  if (terms.length === 1) return terms[0];
  if (group.combinator !== "|") {
    return { kind: { " ": "sequence", "&&": "all", "||": "some" }[group.combinator], terms };
  }
  const choices = terms.filter(({ kind }) => kind === "choice");
  return {
    kind: "choice",
    keywords: choices.flatMap(({ keywords }) => keywords),
    terms: terms.flatMap((term) => (term.kind === "choice" ? term.terms : [term])),
  };
}

/** css-tree lists `rgb(`, its arguments and `)` side by side; the matcher wants one inside the other. */
function nestBrackets({ terms, combinator }) {
  const levels = [{ terms: [] }];
  for (const term of terms) {
    const text =
      term.type === "Function"
        ? `${term.name.toLowerCase()}(`
        : ["Token", "String"].includes(term.type)
          ? literalOf(term)
          : "";
    if (/[([]$/.test(text)) {
      levels.push({ opener: text, terms: [] });
    } else if (text === ")" || text === "]") {
      const { opener, terms: inner } = levels.pop();
      levels.at(-1).terms.push({
        kind: "brackets",
        opener,
        term: inner.length === 1 ? inner[0] : { kind: "sequence", terms: inner },
      });
    } else {
      levels.at(-1).terms.push(grammarOf(term));
    }
  }
  if (levels.length > 1) throw new Error(`A bracket spans a "${combinator}"`);
  return levels[0].terms;
}

function visit(value, callback) {
  if (typeof value !== "object" || value === null) return;
  callback(value);
  for (const child of Object.values(value)) visit(child, callback);
}

function reachableTypes(types, roots) {
  const reached = {};
  const collect = ({ kind, name }) => {
    if (kind !== "type" || name in reached) return;
    reached[name] = types[name] ?? null;
    visit(reached[name], collect);
  };
  visit(roots, collect);
  return reached;
}

function functionNames(grammars) {
  const names = new Set();
  visit(grammars, ({ kind, opener }) => kind === "brackets" && /^[a-z]/.test(opener) && names.add(opener.slice(0, -1)));
  return [...names];
}
