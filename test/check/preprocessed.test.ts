import less from "less";
import { describe, expect, test } from "vitest";
import { check, fix } from "../../src/index.js";
import { vocabulary } from "../../src/vocabulary/vocabulary.js";
import { compile } from "../support/compilers.js";

const FINE = {
  scss: [
    "@use 'sass:math';$a: 1px !default;a { top: math.div($a, 2); left: 1px + 2px; right: (1px); width: 4px/2; color: null }",
    "a { color: rgba(red, 0.5); background: saturate(red, 1%); top: rem(16); --b: #{1 + 1}; }",
    "%a { top: 0 }; b { @extend %a; &-c, &__d { top: 0 } @keyframes e { to { top: 0 } } } @import 'f.css';",
    "@mixin a { src: url(b); 50% { top: 0 } } @font-face { @if true { font-family: a } src: url(b) }",
    "a { font: bold { family: serif } margin: { top: 0 } }",
    "@function a($b) {\n  @return $b\n    + 1;\n}\n$c:\n  1,\n  2;",
    "@media (min-width: 1px + 2px) { a { top: 0 } } a,, b { top: 0 } // it's",
    "a { content: 1!=2; transition: top 1s, left 1s,; color: rgb(1, 2, 3,) }",
    "@mixin a { font-weight: 200 800; font-display: swap } @font-face { font: { family: b } src: url(c); @include a }",
    "@function inset($a) { @return 8px } @function blur($a) { @return red } a { padding: inset(md); color: blur(1px) }",
    "a { &:first { &-child { top: 0 } } &:focus { &-within { top: 0 } } }",
    "@mixin a { width: wide; primary: red } :export { @include a }",
    '$a: 1px; b { --c: #{$a}; --d: "$a"; --e: rgba(var(--f), 0.5); --g: min(1px, 2vw) }',
  ],
  less: [
    "@a: 1px; .b(@c; @d: 2) when (@c > 0) { top: @c } a { .b(1; 2) !important; left: (@a / 2); top: ~'1px' }",
    "@a: { top: 0 }; b { @a(); &:extend(.c all); transform+_: scale(2); color: fade(red, 50%) }",
    "@a: b; .@{a} { @{a}-c: 1 } @keyframes ~'@{a}' { to { top: 0 } } @import (css) 'a';",
    "@a: 1px; @b: 2px; a {\n  margin: @a\n    @b;\n}",
    "each(1 2, { .a-@{value} { top: 0 } });",
    "#a() { body: #222; width: wide } p { color: #a[body] }",
    ".a() { primary: red } #b { .c() { gap: wide; small: 1px } } p { color: .a()[primary]; top: #b.c[small] }",
    ".a() { font-weight: 200 800 } @font-face { font-family: b; src: url(c); .a() }",
  ],
};

const FIXED = {
  scss: [
    ["$a: 1\n$b: 2;", "$a: 1;\n$b: 2;"],
    ["$a 1;", "$a: 1;"],
    ["$a: 1 !defualt;", "$a: 1 !default;"],
    ["a {\n  @include b(1)\n  top: 0;\n}", "a {\n  @include b(1);\n  top: 0;\n}"],
    ["a {\n  top: $b\n  .c {\n    top: 0;\n  }\n}", "a {\n  top: $b;\n  .c {\n    top: 0;\n  }\n}"],
    ["@use 'a'\n@use 'b';", "@use 'a';\n@use 'b';"],
    ["@mixin a\n  top: 0;\n}", "@mixin a {\n  top: 0;\n}"],
    ["@mixin a {\n  top: 0;\n\nb {\n}", "@mixin a {\n  top: 0;\n}\n\nb {\n}"],
    ["@mixin a { top: 0 !improtant }", "@mixin a { top: 0 !important }"],
    ["a { font: { weight: bld } }", "a { font: { weight: bold } }"],
    ['a {\n  content: "#{f($b)};\n}', 'a {\n  content: "#{f($b)}";\n}'],
  ],
  less: [
    ["@a: 1\n@b: 2;", "@a: 1;\n@b: 2;"],
    ["a {\n  .b()\n  top: 0;\n}", "a {\n  .b();\n  top: 0;\n}"],
    ["a {\n  top: @b\n  .c();\n}", "a {\n  top: @b;\n  .c();\n}"],
    [".a {\n  display: flx;\n}", ".a {\n  display: flex;\n}"],
    [".a(@b)\n  .c();\n}", ".a(@b) {\n  .c();\n}"],
  ],
};

describe.each(["scss", "less"] as const)("%s", (syntax) => {
  test.each(FINE[syntax])("compiles, and has no finding: %j", (text) => {
    expect(compile(text.replace("rem(16)", "1px"), syntax)).toBeDefined();
    expect(check(text, { syntax })).toEqual([]);
  });

  test.each(FIXED[syntax])("has one finding, and its fix: %j", (typed, fixed) => {
    expect(check(typed, { syntax })).toHaveLength(1);
    expect(fix(typed, { syntax })).toBe(fixed);
  });

  test("a line comment disables a rule", () => {
    expect(check("// css-tool-disable-next-line\na { colr: red }\nb { colr: red }", { syntax })).toHaveLength(1);
  });

  test("nesting is compiled away, for any browser", () => {
    const found = check("a { b { height: 1dvh } }", { syntax, browsers: ["chrome 100"] });
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining('"dvh"')]);
  });
});

test.each([
  ["@mixin a { font-weight: 200 800 900 }", "invalid-value"],
  ["a { &:frst { top: 0; &-child { top: 0 } } }", "unknown-pseudo-class"],
  ["a { transform: translate ($b, 0) }", "invalid-value"],
])("what no compiler could make right is still reported: %j", (text, rule) => {
  expect(check(text, { syntax: "scss" })).toMatchObject([{ rule }]);
});

describe("uninterpolated-variable", () => {
  const sheetWith = (value: string) =>
    `@use "sass:math"; $a: 2px; @function twice($b) { @return $b * 2 } b { --c: ${value}; }`;

  test.each([
    ["$a", "2px"],
    ["0 -$a $a * 2 red", "0 -2px 4px red"],
    ["calc(1em + $a) !important", "calc(1em + 2px) !important"],
    ["math.div(8px, 2)", "4px"],
    ["twice(1px)", "2px"],
    ["percentage(0.5)", "50%"],
    ["rgba(#000, 0.5)", "rgba(0, 0, 0, 0.5)"],
    ["url($a)", "url(2px)"],
  ])("Sass leaves %s as typed, and makes %s of the fix", (typed, meant) => {
    const text = sheetWith(typed);
    const found = check(text, { syntax: "scss" });
    expect(found).toMatchObject([{ rule: "uninterpolated-variable", fixes: [{ safe: false }] }]);
    const fixed = found[0].fixes[0].edits.reduceRight(
      (whole, edit) => whole.slice(0, edit.start.offset) + edit.text + whole.slice(edit.end.offset),
      text,
    );
    expect(compile(text, "scss")).toContain(`--c: ${typed};`);
    expect(compile(fixed, "scss")).toContain(`--c: ${meant};`);
  });

  test("Less and PostCSS's plugins fill a variable in", () => {
    expect([...check("@a: 1px; b { --c: @a }", { syntax: "less" }), ...check("b { --c: $a }")]).toEqual([]);
  });
});

test("an interpolation that is not closed is named", () => {
  expect(check("a {\n  top: #{$b;\n}", { syntax: "scss" })).toMatchObject([{ message: 'Missing "}" to close "#{"' }]);
});

test("no function of Less is judged as the function of CSS that has its name", () => {
  const shared = vocabulary().functions.filter((name) => less.functions.functionRegistry.get(name));
  expect(shared).toContain("fade");
  expect(shared.flatMap((name) => check(`a { top: ${name}(red) }`, { syntax: "less" }))).toEqual([]);
});
