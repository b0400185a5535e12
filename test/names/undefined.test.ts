// Sass and Less are the judges: what compiles has no finding, and what is reported does not compile.
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { project } from "../support/cli.js";
import { build } from "../support/compilers.js";
import { marked } from "../support/names.js";

const scss = (main: string, others = {}) => ({ "main.scss": main, ...others });
const less = (main: string, others = {}) => ({ "main.less": main, ...others });

test.each([
  scss("@mixin a { $b: 1 !global } @include a; c { top: $b }"),
  scss("$a: 1; @if true { $a: 2; b { top: $a } } @each $k, $v in (c: 1) { #{$k} { top: $v } }"),
  scss("@for $i from 1 through 2 { @if $i > 1 { a { top: $last } } $last: $i }"),
  scss(
    "@mixin a($b, $c: $b, $rest...) { top: $c $rest; @content($b) } d { @include a($b: 1) using ($e) { left: $e } }",
  ),
  scss("a { @mixin b { top: $c } $c: 1; @include b }"),
  scss("@if variable-exists(a) { b { top: $a } } @if mixin-exists('c') { @include c }"),
  scss("a { --b: $text; content: '$text'; } @container $text { c { top: 0 } } // #{$comment}"),
  scss("@use 'sass:math'; @use 'sass:meta'; a { top: math.$pi; @include meta.load-css('b') }", { "_b.scss": "" }),
  scss("@use 'lib/theme' with ($a: 2); b { top: theme.$a; @include theme.c_d }", {
    "lib/_theme.scss": "$a: 1 !default; @mixin c-d { top: 0 }",
  }),
  scss("@use 'lib' as *; b { top: $x-a; @include x-m }", {
    "lib/_index.scss": "@forward 'a' as x-* show $x-a, x-m;",
    "lib/_a.scss": "$a: 1; @mixin m { top: 0 }",
  }),
  scss("@import 'vars', 'card';", { "_vars.scss": "$a: 1;", "_card.scss": "b { top: $a }" }),
  scss("a { $b: 1; @import 'inner'; left: $c }", { "_inner.scss": "$c: 2; d { top: $b }" }),
  scss("@import 'lib'; a { top: $x-b }", { "_lib.scss": "@forward 'b' as x-*;", "_b.scss": "$b: 1;" }),
  less("a { top: @b; @b: @c } @c: 1;"),
  less(".m() { @given: 1 } a { .m(); top: @given }"),
  less(".m() { top: @ofCaller } .n() { .m() } a { @ofCaller: 1; .n() }"),
  less(".m(@a; @b: @a; @rest...) when (@a > 0) { top: @arguments @b @rest } a { .m(@a: 1) }"),
  less("each(1 2, { .a-@{value} { top: @index } }); each(1, .(@v) { b { top: @v } });"),
  less("#n { .m() { top: 0 } } .p { top: 0 } a { #n > .m(); #n.m; .p; }"),
  less(".m() { @r: 1 } @map: { @k: 2 }; a { top: .m()[@r] @map[@k] }"),
  less("@n: b; .@{n} { top: 0 } a { .b(); }"),
  less(".m(@x: 0; @n: a) { .@{n} { top: 0 } } .m(@n: b); c { .b(); }"),
  less("@a: b; @c: d; .@{a}-@{c} { top: 0 } .@{a}@{c} { top: 0 } e { .b-d(); .bd(); }"),
  less(".m(@rules) { @own: 1; a { @rules() } } .m({ top: @own });"),
  less("a { top: if(isdefined(@b), @b, 0) }"),
  less("@t: dark; @import 'themes/@{t}'; a { top: @b }", { "themes/dark.less": "@b: 1;" }),
])("compiles, and has no finding: %j", async (files) => {
  const { entry, undefinedNames } = marked(files);
  expect([await build(entry), undefinedNames()]).toEqual([expect.any(String), []]);
});

test.each([
  [scss("$brand: red; a { color: $brnad }"), '"$brnad"', 'Did you mean "$brand"?'],
  [scss("@mixin card {} a { @include crad }"), 'mixin "crad"', 'Did you mean "card"?'],
  [scss("a { $gap: 1 } b { top: $gap }"), '"$gap"', "only inside another block"],
  [scss("@if true { $gap: 1 } b { top: $gap }"), '"$gap"', "only inside another block"],
  [scss("a { top: $gap; $gap: 1 }"), '"$gap"', "only inside"],
  [scss('a { content: "#{$gone}"; }'), '"$gone"', "Sass stops"],
  [scss("a { background: url($gone) }"), '"$gone"', "Sass stops"],
  [scss("@use 'sass:math'; a { top: math.$pii }"), '"math.$pii"', 'Did you mean "$pi"?'],
  [scss("@use 'theme'; a { top: theme.$-own }", { "_theme.scss": "$-own: 1;" }), '"theme.$-own"', "private"],
  [scss("@use 'theme'; a { top: thme.$gap }", { "_theme.scss": "$gap: 1;" }), '"thme.$gap"', 'Did you mean "theme"?'],
  [scss("@use 'theme' with ($gpa: 1);", { "_theme.scss": "$gap: 1 !default;" }), '"$gpa"', 'Did you mean "$gap"?'],
  [
    scss("@use 'lib'; a { top: lib.$gap }", { "_lib.scss": "@forward 'a' hide $gap;", "_a.scss": "$gap: 1;" }),
    '"lib.$gap"',
    "That module does not have it",
  ],
  [less("@brand: red; a { color: @brnad }"), '"@brnad"', 'Did you mean "@brand"?'],
  [less(".a { @gap: 1 } b { top: @gap }"), '"@gap"', "only inside another block"],
  [less(".m(@gap) { top: 0 } b { .m(1); top: @gap }"), '"@gap"', "only inside another block"],
  [less(".card() {} .m(@n) { .@{n} { top: 0 } } .m(b); a { .crad(); }"), 'mixin ".crad"', 'Did you mean ".card"?'],
  [less("@list: ~'a', ~'b'; each(@list, { .@{value} { top: 0 } }); c { .gone(); }"), '".gone"', "Less stops"],
  [less("a { --b: @gone }"), '"@gone"', "Less stops"],
  [less("@import (optional) 'none'; .a-@{gone} { top: 0 }"), '"@gone"', "Less stops"],
])("does not compile, and has one finding: %j", async (files, message, hint) => {
  const { entry, undefinedNames } = marked(files);
  expect(await build(entry)).toBeUndefined();
  expect(undefinedNames()).toMatchObject([
    { message: expect.stringContaining(message), hint: expect.stringContaining(hint) },
  ]);
});

describe("names that come from elsewhere", () => {
  const PACKAGES = {
    "node_modules/kit/package.json": '{ "exports": { ".": { "sass": "./src/_all.scss", "style": "./kit.css" } } }',
    "node_modules/kit/src/_all.scss": "$kit: 1;",
    "node_modules/kit/kit.css": "@theme { --kit: 1 } @keyframes kit {}",
    "node_modules/@old/kit/less/main.less": "@kit: 1;",
  };

  test.each([
    ["a.scss", "@use 'pkg:kit'; a { top: kit.$kit kit.$gone }"],
    ["a.scss", "@import '~kit/src/all'; a { top: $kit $gone }"],
    ["a.less", "@import '@old/kit/less/main'; a { top: @kit @gone }"],
    ["a.css", "@import 'kit'; a { top: var(--kit) var(--tw-x) var(--gone); animation: kit }"],
    [
      "a.vue",
      "<script>import 'kit/kit.css'</script><p style='--own: 1'/><style>a { top: var(--kit) var(--own) var(--gone) }</style>",
    ],
    ["a.css", "@import 'https://fonts.example.com/a'; a { top: var(--gone) }"],
    ["a.scss", "a { --#{$p}-gap: 1; top: var(--ui-gap) var(--gone) } $p: ui;"],
  ])("%s: %s", (name, text) => {
    const { undefinedNames } = marked({ [name]: text, ...PACKAGES });
    expect(undefinedNames()).toMatchObject([{ message: expect.stringContaining("gone") }]);
  });

  test.each([
    { "a.scss": "@import 'missing'; @import 'b';", "_b.scss": "a { top: $any; @include any }" },
    { "a.scss": "@use 'missing'; @use 'other' as *; a { top: missing.$any $any injected.$any }" },
    { "a.css": "@import 'missing';", "b.css": "a { top: var(--any); animation: any }" },
    { "a.scss": "@import 'old'; a { top: $any }", "_old.sass": "$any: 1" },
    { "a.vue": "<style lang='scss'>a { top: $injected }</style>", "styles/_all.scss": "$injected: 1;" },
    { "a.scss": "@use 'b'; a { top: b.$any }", "_b.scss": "@forward 'c';", "_c.scss": "@forward 'b';" },
    { "a.less": "@import 'b'; @a: @b;", "b.less": "@import 'a'; @b: @a;" },
  ])("no finding, and no hang: %j", (files) => {
    expect(marked(files).undefinedNames()).toEqual([]);
  });
});

describe("the command line", () => {
  const messagesOf = (diagnostics) => diagnostics.map(({ file, message }) => `${file} ${message}`);

  test("a partial that is named alone sees its project, and only it is reported", () => {
    const { diagnostics } = project({
      "main.scss": "$gap: 1; @import 'parts/card'; a { top: $elsewhere }",
      "parts/_card.scss": "a { top: $gap $gpa }",
    });
    expect(diagnostics("--all-rules parts/_card.scss")).toMatchObject([
      { rule: "undefined-variable", start: { column: 15 }, fixes: [{ safe: false }] },
    ]);
  });

  test("loadPaths finds imports, and allowNames silences names", () => {
    const { diagnostics } = project({
      "app/css-tool.json":
        '{ "loadPaths": ["../tokens"], "allowNames": ["--radix-*", "$env-*", "::deeper", "glow", "lux"] }',
      "app/a.scss": "@use 'gaps'; a::deeper { glow: 0; left: 1lux; top: gaps.$a gaps.$b $env-a var(--radix-a) }",
      "tokens/_gaps.scss": "$a: 1;",
    });
    expect(messagesOf(diagnostics("--all-rules app/a.scss"))).toEqual(['app/a.scss Undefined variable "gaps.$b"']);
  });

  test("no import is followed out of the project, or round a link that loops, and a note says so", () => {
    const { run, path } = project({
      "app/.git/HEAD": "",
      "app/a.scss": "@use '../secret'; @use 'link'; @use 'loop'; a { top: secret.$b link.$b loop.$b }",
      "_secret.scss": "$a: 1;",
    });
    symlinkSync(path("_secret.scss"), path("app/_link.scss"));
    symlinkSync("_loop.scss", path("app/_loop.scss"));
    symlinkSync(".", path("app/self"));
    expect(run("check --all-rules app/a.scss")).toMatchObject({
      out: "No problems in 1 file.\n",
      err: expect.stringContaining('app/a.scss imports "../secret", which was not found'),
    });
  });

  test("a disable comment counts in a block, and a statement with a mistake gets no second finding", () => {
    const { diagnostics } = project({
      "a.html":
        "<style>/* css-tool-disable */ a { top: var(--a) }</style><style>a { animation: 1s spin linaer }</style>",
    });
    expect(diagnostics("--all-rules a.html").map(({ rule }) => rule)).toEqual(["invalid-value"]);
  });

  test("find --name marks the definitions", () => {
    const { run } = project({
      "a.scss": "$a_b: 1;\n@mixin a-b($c) { top: $a-b }\nd { @include a-b(1); --a-b: 1; left: var(--a-b) }",
      "b.less": ".a-b() { top: 0 }\nc { .a-b(); }",
    });
    const found = (name: string) => run(["find", "--name", name, "--ext", "all", "."]).out.trim().split("\n");
    expect(found("$a-b")).toEqual([
      "a.scss:1:1: $a_b: 1 /* definition */",
      "a.scss:2:23: @mixin a-b($c) { top: $a-b }",
    ]);
    expect(found("--a-*")).toEqual([
      "a.scss:3:22: d { --a-b: 1 } /* definition */",
      "a.scss:3:42: d { left: var(--a-b) }",
    ]);
    expect(found(".a-b")).toEqual(["b.less:1:1: .a-b() /* definition */", "b.less:2:5: c { .a-b() }"]);
    expect(found("a-b")).toHaveLength(6);
    expect(JSON.parse(run("find --name .a-b --json b.less").out).matches).toMatchObject([
      { isDefinition: true, end: { column: 5 } },
      { isDefinition: false },
    ]);
  });
});

test("in the library, the text is the whole project", () => {
  const options = { syntax: "scss", rules: { "undefined-variable": "warn" } } as const;
  expect(check("a { top: $b }", options)).toMatchObject([{ rule: "undefined-variable" }]);
  expect([
    check("@import 'c'; a { top: $b }", options),
    check("a { top: $b }", { ...options, allowNames: ["$b"] }),
  ]).toEqual([[], []]);
});
