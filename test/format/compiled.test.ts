// Sass and Less themselves judge what may change.
import { expect, test } from "vitest";
import { verifyMeaning } from "../../src/format/safety/verify.js";
import { factsOf } from "../../src/format/sheet-facts.js";
import { format, FormatterBug, parse } from "../../src/index.js";
import { Source } from "../../src/source/source.js";
import { parseTree } from "../../src/syntax/parser.js";
import { compile } from "../support/compilers.js";

/** A stylesheet, a piece of it, and what that could become in CSS without harm. */
type Harm = [text: string, typed: string, respelt: string];

const HARMS: Record<"scss" | "less", Harm[]> = {
  scss: [
    ["@mixin a{navHeight:1px}:export{@include a}", "navHeight", "navheight"],
    ["@mixin a{nav:{minHeight:1px}}:export{@include a}", "minHeight", "minheight"],
    ["@mixin a{:export{@content}}@include a{navHeight:1px}", "navHeight", "navheight"],
    ["%a{navHeight:1px}:export{@extend %a}", "navHeight", "navheight"],
    ["$a:':export';#{$a}{navHeight:1px}", "navHeight", "navheight"],
    ["@mixin a{mode:INHERIT}:export{@include a}", "INHERIT", "inherit"],
    ["@mixin a{scale:2X}:export{@include a}", "2X", "2x"],
    ["@mixin a{ink:#FFF}:export{@include a}", "#FFF", "#fff"],
    ["$a:#FFF;:export{ink:$a}", "#FFF", "#fff"],
    ["$a:#FAB;#{$a}{top:0}", "#FAB", "#fab"],
    ["@mixin a($b){c#{$b}{top:0}}@include a(#FAB);", "#FAB", "#fab"],
    ["@each $a in #0AF{.b-#{str-slice(inspect($a),2)}{top:0}}", "#0AF", "#0af"],
    ['$a:#0AF;b{content:"#{$a}"}', "#0AF", "#0af"],
    ["$a:(2X:2);@each $b,$c in $a{.d-#{$b}{top:0}}", "2X", "2x"],
    ["@each $a in 1X,2X{.b-#{$a}{top:0}}", "2X", "2x"],
    ["@mixin a($b){.c-#{$b}{top:0}}@include a(2X);", "2X", "2x"],
    ["@function f($a){@return if($a==2X,1,0)}a{top:f(2X)}", "f(2X)", "f(2x)"],
    ["a{top:8q + 1mm}", "8q", "8Q"],
    ["a{top:1mm +8q}", "8q", "8Q"],
    ["a{top:hypot(8q,1mm)}", "8q", "8Q"],
    ["@media (width>=8q + 1mm){a{top:0}}", "8q", "8Q"],
    ['@use "sass:math" as M;@media (width > M.$pi){a{top:0}}', "M.$", "m.$"],
    ["$a:'b \"c\"';d{--e: '#{$a}'}", "'#{$a}'", '"#{$a}"'],
    ["$a:'b \"c\"';[d='#{$a}']{top:0}", "'#{$a}'", '"#{$a}"'],
    ["a{top:if(media((width: 1px) and (hover: hover)): 1px; else: 0)}", "1px)", "1px,)"],
    ["$a:if(supports((top: 0) or (left: 0)): 1px);b{top:$a}", "top: 0)", "top: 0,)"],
    ['@import "a.css" supports((--b: 1) and (top: 0));', "1)", "1,)"],
    ['@import "a.css" supports(--b: f(c, d,));', "d,)", "d)"],
    ["a{top:-moz-calc(f(1px)+1px)}", "+", " + "],
    ["a{b:element((c: d))}", "d)", "d,)"],
    ["@supports (--a: ){b{top:0}}", ": )", ":)"],
    ['@import "a.css" supports(--b: );', ": )", ":)"],
    ["@each $a in(b c,){d{e:$a}}", "c,", "c"],
    ["$a:1;b{--c: {\n    d: $a+1;\n  }}", "$a+1", "$a + 1"],
  ],
  less: [
    ["#a(){brandInk:navy}b{color:#a[brandInk]}", "{brandInk", "{brandink"],
    ["#a{brandInk:navy}b{color:#a[brandInk]}", "{brandInk", "{brandink"],
    [".a(){deepSea:1}each(.a(),{.b-@{key}{top:0}});", "deepSea", "deepsea"],
    ["a{COLOR:red;fill:$COLOR}", "{COLOR", "{color"],
    [".a(){navHeight:1px}:export{.a()}", "navHeight", "navheight"],
    [".a(){b:INHERIT}each(.a(),{.c-@{value}{top:0}});", "INHERIT", "inherit"],
    [".a(){b:2X}each(.a(),{.c-@{value}{top:0}});", "2X", "2x"],
    ["@a:2X;.b-@{a}{top:0}", "2X", "2x"],
    [".a(@b){.c-@{b}{top:0}}.a(2X);", "2X", "2x"],
    ["@a:#FAB;@{a}{top:0}", "#FAB", "#fab"],
    ["@a:#FFF;.b(#FFF){top:0}c{.b(@a)}", "#FFF;", "#fff;"],
    [".S(){a:1px}@media (width > .S[a]){b{top:0}}", ".S[", ".s["],
    ["a{margin:1px 2px,}", ",}", ",;}"],
    ["a{margin:1.0px 2px,;}", "1.0", "1"],
    [".a(@b){@b();}c{.a({margin:1.0px 2px,;})}", "1.0", "1"],
    ["a{top:0\\9}", "9}", "9;}"],
    [".a(){color:red !important}b{.a() !important}", "important}b", "important;}b"],
    [".a(){top:1.0px !important;}b{.a() !important}", "1.0", "1"],
    ["a{top:(1E+03)}", "1E+03", "1e3"],
    ["@a://;", "://", ":; //"],
    ["@a@//;", "@//", "@; //"],
    ["@a http://b.test;", "://", ": //"],
    ["@a:1;b{@c:(@a)/**/}", ")/", ");/"],
    ["a{@b:{.}top:0;left:0}", "}top", "};top"],
    ["@a: {\n  .b()c\n};d{e:@a}", "c\n", "c;\n"],
    ["@a:'b \"c\"';d{content:'@{a}'}", "'@{a}'", '"@{a}"'],
    ["@a:'B', 'C';d{content:\"@{a}\"}", "'B'", '"B"'],
    ["a{content:%(\"b %d\",'c')}", "'c'", '"c"'],
    ["a{content:replace('b','b','\"')}", "('b'", '("b"'],
    ["@a:'b';:export{c: @a}", "'b'", '"b"'],
    ["@supports (--a: ){b{top:0}}", ": )", ":)"],
  ],
};

const VALID = {
  scss: [
    "@-moz-document url-prefix(https://a.test/),domain(//b.test/*){c{top:0}}",
    "@-moz-document url-prefix(#{ht + tps}://a.test/){b{top:0}}",
    "$a:(\n--b: 1, // it's\n--c: 2 // d\n);e{f:length($a)}",
    "a{background:-webkit-url(//b.test/c.png)}",
    "$a:media;@#{$a} print{b{top:0}}@#{$a}-c;@-#{$a}-keyframes d{from{top:0}}",
    `a{b:#{${"c ".repeat(3000)}};content:"#{${"'d' ".repeat(2000)}}"}`,
    `a{top:#{1 /* ${"}".repeat(5000)} */}}`,
  ],
  less: [
    "@document url-prefix(https://a.test/){b{top:0}}",
    "a{--b: https://c.test/;}",
    "@a:{b:top;@c:{d:e}};.f-@{a[@c][d]}{@{a[b]}:0;background:url(@{a[ b ]}/g.png)}",
    "@1st:1px;@2:{top:0};a{left:(@1st*.50);@2();5:@1st}",
    ".3D(@a){top:@a}.4x{left:0}b{.3D(.50px);.4x;.4x ()}",
  ],
};

/** The layout of a rule, and of a custom property's value, is no part of what is compared. */
const compiledLines = (text: string, syntax: "scss" | "less") => compile(text, syntax)?.replace(/\n\s*/g, "\n");

for (const syntax of ["scss", "less"] as const) {
  test.each(HARMS[syntax])(`in ${syntax}, %j keeps its %j, and the safety check refuses %j`, (text, typed, respelt) => {
    const harmed = text.replace(typed, () => respelt);
    const css = compiledLines(text, syntax);
    expect(css).toBeDefined();
    expect(compiledLines(harmed, syntax)).not.toBe(css);
    expect(compiledLines(format(text, { syntax }), syntax)).toBe(css);
    const tree = parseTree(new Source(text, syntax));
    expect(() => verifyMeaning(tree, new Source(harmed, syntax), factsOf(tree))).toThrow(FormatterBug);
  });

  test.each(VALID[syntax].map((text) => [text.slice(0, 60), text]))(`%j is valid ${syntax}`, (_, text) => {
    const css = compile(text, syntax);
    expect(css).toBeDefined();
    expect(parse(text, { syntax }).errors).toEqual([]);
    expect(compile(format(text, { syntax }), syntax)).toBe(css);
  });
}

test("a URL of Less may run over several lines, unless another bracket shows that it was left open", () => {
  const url = "url(data:image/gif;base64,\n    R0lG+\n    //Dlh)";
  expect(format(`a{background:${url}}`, { syntax: "less" })).toBe(`a {\n  background: ${url};\n}\n`);
  expect(() => format("a{background:url(b.png;\ntop:calc(1px)}", { syntax: "less" })).toThrow(/url\(/);
});
