import postcssLess from "postcss-less";
import postcssScss from "postcss-scss";
import { expect, test } from "vitest";
import { comment, decl, highlight, parse, stringify, tokenize, walk } from "../../src/index.js";

const KEYS =
  "type name params prop value important selector text variable mixin function inline isNested extend import filename options";
const shapeOf = (node) => ({
  ...Object.fromEntries(
    KEYS.split(" ")
      .filter((key) => Object.hasOwn(node, key))
      .map((key) => [key, node[key]]),
  ),
  isInline: node.raws.inline,
  nodes: node.nodes?.map(shapeOf),
});

test.each([
  [
    "scss",
    postcssScss,
    "// a\n$b : 1 !default;$m: (c: 1, // d\n e: 2);f{font: 1px {g:h} i:{j:k} @include l(#{$m}) {n:o}}@#{$p} q{}@-#{$r}-s t;",
  ],
  [
    "less",
    postcssLess,
    '// a\n@b: 1 2;@c: {d:e}\n@import (css) "f";.g:extend(.h){.i(1; 2) !important;.j;#k > .l();&:extend(.m);@c();n+:1}\neach(@b, {\n o:p;\n});',
  ],
] as const)("the tree of %s is that of its PostCSS parser, and gives the text back", (syntax, peer, text) => {
  const root = parse(text, { syntax, strict: true });
  expect(shapeOf(root)).toEqual(shapeOf(peer.parse(text)));
  expect(stringify(root)).toBe(text);
});

test("nested declarations are walked, and nothing is written into a line comment", () => {
  const root = parse("a { font: 1px { size: 0 } } // b", { file: "a.scss" });
  const props = [];
  walk(root, { decl: ({ prop }) => void props.push(prop) });
  expect(props).toEqual(["font", "size"]);
  root.nodes.push(decl("$c", "1"), comment("d"));
  expect(parse(stringify(root), { syntax: "scss" }).nodes.map(({ type }) => type)).toEqual([
    "rule",
    "comment",
    "decl",
    "comment",
  ]);
});

test("comments can be left out", () => {
  expect(stringify(parse("$a: 1 // b\n 2/**/3; // c", { syntax: "scss" }), { comments: false })).toBe(
    "$a: 1 \n 2/**/3;",
  );
});

test("an interpolation and a line comment are one token each", () => {
  expect(tokenize('#{f("}")}// a', { syntax: "scss" }).map(({ type }) => type)).toEqual([
    "interpolation-token",
    "comment",
  ]);
});

test("variables, mixins and line comments have their colours", () => {
  const html = highlight("@a: @red; b { .c(1px); } // d", { syntax: "less", html: true });
  expect(
    [...html.matchAll(/<span class="css-([\w-]+)">([^<]*)/g)].map(([, role, text]) => `${role} ${text.trim()}`),
  ).toEqual([
    "custom-property @a",
    "custom-property @red",
    "element b",
    "class .c(",
    "number 1",
    "unit px",
    "class )",
    "comment // d",
  ]);
});

test("an unknown syntax is refused", () => {
  expect(() => parse("", { syntax: "sass" })).toThrow('The option "syntax" must be');
});
