import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { verifyMeaning } from "../../src/format/safety/verify.js";
import { factsOf } from "../../src/format/sheet-facts.js";
import { format, FormatterBug } from "../../src/index.js";
import { Source } from "../../src/source/source.js";
import { parseTree } from "../../src/syntax/parser.js";
import { compile, meaningOf } from "../support/compilers.js";
import { generatedSource } from "../support/generate-preprocessed.js";
import { lacksShared, sharedJson } from "../support/shared.js";

const LONG = "a-name-that-takes-up-nearly-half-of-a-line";

const AS_PRETTIER = {
  scss: [
    "a{b:$a+$b $a+1 1+$a 1+2 $a*2 $a/2 2/$a $a/$b $a -$b $a - $b;c:f($a)+1 f($a)-1 f($a)/2 -($a) math.div(1,2)*-1}",
    "a{b:#{ $a+$b }px a#{f($a,.5)} '#{$a}' #{$a}/#{$b} #{$a}+#{$b};#{$c}-d:1;e:#{$a},#{$b}}",
    `a{b:#{$${LONG} + $${LONG}};--c:#{f($${LONG},$${LONG})}}`,
    "$a:(a:1,b:(c:2,d:3),'e':f(1,2),(k):v,l:(1,2))!default;$b:(1,2,);$c:f((a:1),$k:(1,2));$d:();$e:a b,c d;$f : 1",
    "$m:( // first\n a:1, // one\n b:2 // last\n);$l:a, // x\n b;$s:a // x\n b;$v: // x\n 1;",
    "@use 'a' as b with ($a:1,$b:(c:2));@forward 'a' as a-* show b,$c;@import 'a','b';",
    "@mixin a($a:1,$b:(c:1),$c...){@content (1)}@mixin b (){}@function f($a){@return $a+1}",
    "a{@include a( 1,2 ){b:c}@include a (1);@include a() using ($x){b:c}@extend %a;&-a,+c,%d{e:f}}",
    "a{font:{a:b}font : 1px{a:b}&:nth-child(#{$n}n+1){a:b}};@media (min-width:$a) and #{$b}{}",
    "@if($a==1){a:b}\n@else if $b{a:b}@else{a:b}@if not ($a){}@each $k,$v in $m{}@for $i from 1 through $n+1{}",
    `@if $${LONG} == b and $${LONG} <= 1 {a:top $${LONG} right $${LONG}}`,
    `@if ($${LONG} == b or f($${LONG}) > 1){}`,
    "$m:(\n/* a */\nb:(c:1),/* d */ /* e */ f:(1,2));@include a(\n/* b */\n$c:(d:1));",
    "@include a((b:1,\n// c\n));$m:(a:(b:1,\n// c\n),d:f(1,2,\n// e\n),\n// f\n);@include a($b:1,\n// c\n);",
    "@include a((b:1,\n\n// c\n),(1,2,\n// d\n));a{b:min(1px,) calc(1px,)}",
    `a{@at-root b#{&},c>d{e:f}@at-root (without:media){e:f}@at-root .${LONG} .${LONG} b{e:f}}`,
    "@mixin a($b,){}a{@include a(1,);@include a (1,);@include a((b:1),);b:f(c d,) var(--c,) (1,)}",
    "a{@include a((b:1,c:2)...);@include a((b:1) (c:2));b:2*-$c $c*-(1) 2/-$c 2+-$c}",
    '@import "a.css" supports((top:0) and (left:0));a{top:if(media((a:b) and (c:d)):1px;else:0)}@supports (--a: ){}',
    "a{COLOR:INHERIT;top:1PX;b:#FFF;--c:'#{$d}'}",
    "$a:#FFF;b{#{&}-c{}}",
    "a, // x\nb{c:d} // y\n// prettier-ignore\n$a:1;",
  ],
  less: [
    "@a:1;@b : @a*2 @a/2 (@a - @b)*2 -@a -(@a) @a -@b;@c: a b,c d;@d:~'a' e('a') %('%d',1) @@a;@e:{a:b}",
    `@f:${LONG},${LONG},c;`,
    ".m(@a:.5;@b:'x'){a:b}.m( @a ) when (@a > .5){}.a when (@a), (@b){}",
    ".a{.m(.5,'a',#FFF);.m( 1 ;2 )!important;.b;#ns>.m();.m({a:b;});&:extend(.a  all);@e();}",
    ".a{a+:1;a+_ : 2;@{p}-a:1;w:@m[a] .m(1)[@r];&-b>C{e:f}.@{a}-B{e:f}@media @p and (min-width:@a){a:b}}",
    "@a:#FFF;",
    "@1st:1.0;.a{b:2*-@a #FFF;c:'@{a}';d:1.0px a,b;5:1.50px !important}.b{c:d}",
    "@import (css,optional) url('a');@plugin 'a';[a^=~'@{b}']{}",
  ],
};

describe.each(["scss", "less"] as const)("%s", (syntax) => {
  test.each(AS_PRETTIER[syntax])("is laid out as by Prettier: %j", async (text) => {
    expect(format(text, { syntax })).toBe(await prettier.format(text, { parser: syntax }));
  });

  test("most generated text compiles, so that the property tests have something to compare", () => {
    const compiled = Array.from({ length: 20 }, (_, seed) => compile(generatedSource(syntax, seed), syntax));
    expect(compiled.filter(Boolean).length).toBeGreaterThan(10);
  });

  test.skipIf(lacksShared)("what other formatters have broken compiles as before", () => {
    const cases = sharedJson("open-cases.json").filter((item) => item.syntax === syntax);
    expect(cases.length).toBeGreaterThan(5);
    for (const { css } of cases) {
      expect(meaningOf(compile(format(css, { syntax }), syntax)), css).toEqual(meaningOf(compile(css, syntax)));
    }
  });
});

test("trailingComma none adds no comma, and the extension of the file gives the syntax", () => {
  expect(format("$a:(b:1,)", { file: "a.scss", trailingComma: "none" })).toBe("$a: (\n  b: 1\n);\n");
});

test.each([
  ["scss", "a{b:$a -$b}", "a{b:$a - $b}"],
  ["scss", "a{b:$a/$b}", "a{b:$a / $b}"],
  ["scss", "a{b:- f()}", "a{b:-f()}"],
  ["scss", "a{b:$a+$b}", "a{b:$a +$b}"],
  ["scss", "$a:(b c)", "$a:(b c,)"],
  ["scss", "$a:((1,2),)", "$a:((1,2))"],
  ["scss", "a{b:var(--c,)}", "a{b:var(--c)}"],
  ["scss", "$a:if(b:1;else:2)", "$a:if(b:1;else:2,)"],
  ["scss", '$a:"#{".50"}"', '$a:"#{"0.5"}"'],
  ["scss", "$a:b#{$c}", "$a:b #{$c}"],
  ["scss", "$a:#{$b -1}", "$a:#{$b - 1}"],
  ["scss", "$a:#{#FFF}", "$a:#{#fff}"],
  ["scss", "$a:(Key:1)", "$a:(key:1)"],
  ["scss", "$Gap:1", "$gap:1"],
  ["scss", "$a:Inherit", "$a:inherit"],
  ["scss", "$a:b // c\nd", "$a:b // c d"],
  ["scss", "a{font: bold{b:c}}", "a{font:bold{b:c}}"],
  ["scss", "a{--b:$c+1}", "a{--b:$c + 1}"],
  ["less", '@import"a";', '@import "a";'],
  ["less", "a{b:5 -// c\n2}", "a{b:5 - // c\n2}"],
  ["less", "@Gap:1", "@gap:1"],
  ["less", "a{b:@c[d]}", "a{b:@c [d]}"],
  ["less", "a{b:1 -(2)}", "a{b:1 - (2)}"],
  ["less", "a{.b(1,2)}", "a{.b(1,2,)}"],
  ["less", "@a:{Key:1}", "@a:{key:1}"],
  ["less", "@a:.b:hover", "@a:.b: hover"],
  ["less", "@a:`'b'`", '@a:`"b"`'],
] as const)("in %s the safety check refuses %j as %j", (syntax, input, output) => {
  const tree = parseTree(new Source(input, syntax));
  const verify = (text: string) => () => verifyMeaning(tree, new Source(text, syntax), factsOf(tree));
  expect(verify(` ${input}`)).not.toThrow();
  expect(verify(output)).toThrow(FormatterBug);
});
