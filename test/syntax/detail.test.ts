import { expect, test } from "vitest";
import { parse, parseMediaQuery, parseSelector, parseValue, toPixels } from "../../src/index.js";

test.each([
  ["*", [0, 0, 0]],
  ["ul > li.a[b]:hover::before", [0, 3, 3]],
  [":is(#a, .b):where(#c) :not(a, .d)", [1, 1, 0]],
  [":nth-child(2n of #a, b):before", [1, 1, 1]],
  [":host(.a) ::slotted(b)", [0, 2, 2]],
  ["& > :has(> img)", [0, 0, 1]],
])("the specificity of %s is %j", (text, specificity) => {
  expect(parseSelector(text).selectors[0]).toMatchObject({ specificity });
});

test("selectors have compounds, namespaces, attributes, pseudos and named combinators", () => {
  const [selector] = parseSelector('svg|a[*|href^="x" i] +\n:nth-child(-n + 3 of b) ~ c d || |*').selectors;
  const { nodes } = selector;
  expect(nodes[0].nodes).toMatchObject([
    { type: "element", namespace: "svg", name: "a" },
    { type: "attribute", namespace: "*", name: "href", operator: "^=", value: "x", flag: "i" },
  ]);
  expect(nodes.filter(({ type }) => type === "combinator").map(({ name }) => name)).toEqual([
    "next-sibling",
    "subsequent-sibling",
    "descendant",
    "column",
  ]);
  expect(nodes[2].nodes[0]).toMatchObject({
    nth: { a: -1, b: 3 },
    selectors: [{ type: "selector" }],
    start: { line: 2, column: 1, offset: 23 },
    end: { column: 24 },
  });
  expect(nodes.at(-1).nodes[0]).toMatchObject({ type: "universal", namespace: "" });
});

test("an invalid selector is data, and spares its neighbours", () => {
  expect(parseSelector("a, .1b, c").selectors).toMatchObject([
    { type: "selector" },
    { type: "invalid", text: ".1b" },
    { type: "selector" },
  ]);
});

test("values are typed", () => {
  expect(parseValue('1.5em 50% "a" url(b) url("c") f(d, [e]) / U+0-7F').nodes).toMatchObject([
    { type: "number", value: 1.5, unit: "em" },
    { type: "number", value: 50, unit: "%" },
    { type: "string", value: "a" },
    { type: "url", value: "b" },
    { type: "url", value: "c" },
    {
      type: "function",
      name: "f",
      nodes: [{ type: "identifier" }, { type: "operator", value: "," }, { type: "block", bracket: "[" }],
    },
    { type: "operator", value: "/" },
    { type: "raw", value: "U+0-7F" },
  ]);
});

test.each([
  ["#f008", [255, 0, 0, 0.533]],
  ["Teal", [0, 128, 128, 1]],
  ["rgb(100% 0% 50% / 50%)", [255, 0, 128, 0.5]],
  ["hsl(0.5turn, 100%, 25%)", [0, 128, 128, 1]],
  ["hwb(120 20% 40%)", [51, 153, 51, 1]],
  ["oklch(62.8% 0.2577 29.23)", [255, 0, 0, 1]],
  ["lab(54.29 80.8 69.89)", [255, 0, 0, 1]],
  ["rgb(var(--a) 0 0)", undefined],
])("%s is the colour %j", (text, rgba) => {
  const [color] = parseValue(text).nodes;
  expect([color.type, color.rgba]).toEqual(["color", rgba]);
});

test("an animation called red is no colour", () => {
  expect(parse("a{animation:red}").nodes[0].nodes[0].parsed.nodes[0].type).toBe("identifier");
});

test("queries have types, logic and ranges", () => {
  expect(parseMediaQuery("not print and (color), (not (hover)) or (20em < width <= 50em)").queries).toMatchObject([
    { modifier: "not", mediaType: "print", condition: { type: "feature", name: "color" } },
    {
      condition: {
        type: "or",
        conditions: [
          { type: "not" },
          {
            type: "range",
            name: "width",
            comparisons: [{ operator: ">", value: { nodes: [{ value: 20 }] } }, { operator: "<=" }],
          },
        ],
      },
    },
  ]);
  const [supports, container] = parse("@supports (top:0) and selector(a){}@container card style(--a:1){}").nodes;
  expect(supports.parsed.queries[0].condition.conditions).toMatchObject([
    { type: "declaration", prop: "top" },
    { type: "test", selector: { type: "selector-list" } },
  ]);
  expect(container.parsed.queries[0]).toMatchObject({ name: "card", condition: { name: "style", argument: "--a:1" } });
});

test("only absolute lengths have pixels", () => {
  expect(["1in", "12PT", "2.54cm", "0", "1", "1em", "1px 2px"].map((text) => toPixels(text))).toEqual([
    96,
    16,
    96,
    0,
    undefined,
    undefined,
    undefined,
  ]);
});
