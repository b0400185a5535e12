// A rename changes no compiled CSS but that name. `^` marks the name, and the real compiler judges.
import { expect, test } from "vitest";
import { build } from "../support/compilers.js";
import { marked } from "../support/names.js";

const scss = (main: string, others = {}) => ({ "main.scss": main, ...others });
const less = (main: string, others = {}) => ({ "main.less": main, ...others });

test.each([
  [scss("$^a: 1; b { top: $a; $a: 2; left: $a } c { top: -$a; --d: $a #{$a} }"), 4],
  [scss("$a: 1; b { $^a: $a + 1; c { $a: 3 } left: $a } d { top: $a }"), 3],
  [
    scss("$^a_b: 1; @if true { $a-b: 2 } @mixin m { $a-b: 3 !global } /* #{$a-b} */ c { $a-b: 4 !default; top: $a-b }"),
    6,
  ],
  [scss("@mixin m($^a, $b: $a) { top: $a $b } @mixin n($a) { top: $a } c { @include m($a: 1); @include n($a: 1) }"), 4],
  [scss("@mixin m { @content($^a: 1) } b { @include m using ($a) { top: $a } }"), 3],
  [scss("$^a: 1; b { top: variable-exists(a) global-variable-exists('a') }"), 3],
  [scss("@function ^f() { @return 1 } a { top: f() call(get-function('f')); content: '#{f()}' }"), 4],
  [scss("%^p { top: 0 } a { @extend %p }"), 2],
  [
    scss("@use 'lib' with ($x-a: 2); b { top: lib.$x-^a }", {
      "_lib.scss": "@forward 'a' as x-*;",
      "_a.scss": "$a: 1 !default; c { top: $a }",
    }),
    4,
  ],
  [
    scss("@use 'lib'; @include lib.x-^m;", { "_lib.scss": "@forward 'a' as x-* show x-m;", "_a.scss": "@mixin m {}" }),
    3,
  ],
  [
    scss("$x-a: 2; @import 'lib'; b { top: $x-a }", {
      "_lib.scss": "@forward 'a' as x-*;",
      "_a.scss": "$^a: 1 !default; c { top: $a }",
    }),
    4,
  ],
  [scss("@use 'a'; @use 'b'; c { top: a.$^x b.$x }", { "_a.scss": "$x: 1;", "_b.scss": "$x: 2;" }), 2],
  [less("@^a: 1; .b-@{a} { top: @a; content: '@{a}'; c { @a: 2; top: @a } }"), 4],
  [less("@b: @^a; @a: 1; c { @a: 2; top: @b }"), 3],
  [less(".m() { @^a: 1 } b { .m(); top: @a } c { top: .m()[@a] }"), 3],
  [less(".m() { top: @^a } b { @a: 1; .m() } c { @a: 2; top: @a }"), 2],
  [less(".m(@^a; @b: @a) { top: @a @b } c { .m(@a: 1) }"), 4],
  [less("#n { .^m() { top: 0 } } a { #n > .m(); #n.m; }"), 3],
  [less("@^gap: 1; @a-dark: 2; @k: a; @n: '@{k}-dark'; b { top: @@n @gap }"), 2],
])("%j", async (files, count) => {
  const { entry, mention, rename, read } = marked(files);
  const before = await build(entry);
  rename(mention, "renamed");
  expect([before, await build(entry)]).toEqual([expect.any(String), before]);
  expect(Object.keys(files).flatMap((name) => read(name).match(/renamed/g) ?? [])).toHaveLength(count);
});

test("a custom property and keyframes, across syntaxes", () => {
  const { mention, rename, read, names } = marked({
    "a.css": "@property --^a { syntax: '*' } @container style(--a: 1) { b { transition: --a 1s } } /* --a */",
    "b.vue":
      "<style lang='less'>b { --a: 1; --a-b: var(--a, 0); animation: spin 1s } @keyframes spin {} .spin {}</style>",
  });
  rename(mention, "--z");
  rename(names.index.definitionsNamed("keyframes spin")[0], "turn");
  expect([read("a.css"), read("b.vue")]).toEqual([
    "@property --z { syntax: '*' } @container style(--z: 1) { b { transition: --z 1s } } /* --a */",
    "<style lang='less'>b { --z: 1; --a-b: var(--z, 0); animation: turn 1s } @keyframes turn {} .spin {}</style>",
  ]);
});

test.each([
  [less("@^a: 1; @n: a; b { top: @@n }"), "b", "a name that is built may be this one (main.less:1)"],
  [less("@^a: 1; .m(@n) { top: @@n } b { .m(a) }"), "b", "is built"],
  [less("@^a-1: 1; @n: 1; b { top: ~'@{a-@{n}}' }"), "b", "is built"],
  [less(".^m { top: 0 } a { .m() }"), "b", "also a selector"],
  [scss("$^a: 1; @function has($n) { @return variable-exists($n) }"), "b", "is built"],
  [scss("@use 'sass:meta'; @use 'b'; $c: meta.module-variables('b');", { "_b.scss": "$^a: 1;" }), "b", "is built"],
  [scss("@mixin m($^a) {} @include m((a: 1)...);"), "b", "by a name that is computed"],
  [scss("%^p { &-q { top: 0 } } a { @extend %p-q }"), "b", "is built"],
  [scss("a { --^ui-gap: 1; top: var(--#{$p}-gap) }"), "--b", "is built"],
  [scss("@keyframes ^spin {} $name: spin; a { animation: $name }"), "b", "cannot follow it (main.scss:1)"],
  [scss("$^a: 1; @import 'kit';", { "node_modules/kit/_index.scss": "$a: 2 !default;" }), "b", "a package defines it"],
  [scss("$^a: 1; @import 'missing';"), "b", 'the import "missing" was not found'],
  [scss("$^gap: 1;", { "old.sass": "@import main\na\n  top: $gap" }), "b", "old.sass:3"],
  [scss("a { --^a: 1 }", { "b.html": "<p style='--a: 2'>" }), "--b", "markup"],
  [scss("a { --^a: 1 }", { "b.js": "read('--a')" }), "--b", "b.js:1"],
  [scss("$^a: 1; c { $b: 2; top: $a }"), "b", '"$b" is taken'],
  [scss("@use 'b'; c { top: b.$^a }", { "_b.scss": "$a: 1;" }), "_a", "private"],
  [scss("@keyframes ^a {}"), "infinite", "reserved"],
  [scss("$^a: 1;"), "b c", "no valid name"],
  [scss("a { top: $^a }"), "b", "not found"],
])("%j to %s is refused", (files, name, reason) => {
  const { mention, rename } = marked(files);
  expect(() => rename(mention, name)).toThrow(reason);
});
