import { describe, expect, test } from "vitest";
import * as css from "../../src/index.js";
import { lacksShared, sharedJson } from "../support/shared.js";

/** The suite follows the text of 2021, which differs from today's draft in what `dialect` documents. No case is left out. */
const OPTIONS = { dialect: "2021" } as const;

function represent(node): unknown[] {
  const all = (values) => values.flatMap(represent);
  const data = node.structured;
  const digits = () => /^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/i.exec(node.raw)?.[0];
  const ending = (kind) => (node.unclosed ? [["error", `eof-in-${kind}`]] : []);
  const kind = node.type.replace("-token", "");
  switch (kind) {
    case "error":
      return [["error", node.kind]];
    case "at-rule":
      return [["at-rule", node.name, all(node.prelude), node.block && all(node.block)]];
    case "qualified-rule":
      return [["qualified rule", all(node.prelude), all(node.block)]];
    case "declaration":
      return [["declaration", node.name, all(node.value), node.important]];
    case "function":
      return [["function", node.name, ...all(node.values)]];
    case "block":
      return [[{ "(": "()", "[": "[]", "{": "{}" }[node.bracket], ...all(node.values)]];
    case "ident":
    case "at-keyword":
    case "string":
    case "url":
      return [[kind, data.value], ...ending(kind)];
    case "hash":
      return [[kind, data.value, data.type]];
    case "number":
    case "percentage":
    case "dimension":
      return [
        [
          kind,
          digits(),
          data.value === 0 ? 0 : data.value,
          /[.e]/i.test(digits()) ? "number" : "integer",
          ...(data.unit ? [data.unit] : []),
        ],
      ];
    case "unicode-range":
      return [[kind, data.value, data.endValue]];
    case "whitespace":
      return [" "];
    default:
      return [/^bad-|^[)\]}]$/.test(kind) ? ["error", kind] : node.raw];
  }
}

const one = (parse) => (input) => represent(parse(input, OPTIONS))[0];
const many =
  (parse, options = {}) =>
  (input) =>
    parse(input, { ...OPTIONS, ...options }).flatMap(represent);
const stylesheet = many(css.parseRules, { topLevel: true });

const PARSERS = {
  component_value_list: many(css.parseComponentValues),
  one_component_value: one(css.parseComponentValue),
  declaration_list: many(css.parseDeclarations),
  blocks_contents: many(css.parseBlockContents),
  one_declaration: one(css.parseDeclaration),
  one_rule: one(css.parseRule),
  rule_list: many(css.parseRules),
  stylesheet,
  stylesheet_bytes({ css_bytes, protocol_encoding, environment_encoding }) {
    const options = { protocolEncoding: protocol_encoding, environmentEncoding: environment_encoding };
    const { text, encoding } = css.decode(Buffer.from(css_bytes, "latin1"), options);
    return [stylesheet(text), encoding];
  },
  "An+B"(input) {
    const formula = css.parseAnPlusB(input);
    return formula ? [formula.a, formula.b] : null;
  },
};

describe.skipIf(lacksShared)("public suites", () => {
  test.each(Object.entries(PARSERS))("css-parsing-tests: %s", (name, parse) => {
    const cases = sharedJson(`suites/css-parsing-tests/${name}.json`);
    expect(cases.length).toBeGreaterThan(0);
    for (let index = 0; index < cases.length; index += 2) {
      expect.soft(parse(cases[index]), JSON.stringify(cases[index])).toEqual(cases[index + 1]);
    }
  });

  test("css-tokenizer-tests", () => {
    const rounded = (value) =>
      JSON.parse(JSON.stringify(value, (_, item) => (typeof item === "number" ? Number(item.toPrecision(12)) : item)));
    for (const [name, { css: text, tokens }] of Object.entries<{ css: string; tokens: unknown }>(
      sharedJson("suites/css-tokenizer-tests.json"),
    )) {
      expect.soft(rounded(css.tokenize(text)), name).toEqual(rounded(tokens));
    }
  });
});
