// Pairs of stylesheets, one a line, with `≡` between those that mean the same and `≠` between those that do not.
import { describe, expect, test } from "vitest";
import { compare } from "../../src/index.js";
import { page, rowsOf } from "../support/manual.js";

const PAIRS = {
  spelling: String.raw`
    a { COLOR : Red /* b */ } ≡ a{color:rgb(100% 0% 0%)}
    a{top:+0.50PX;left:0em} ≡ a{top:.5px;left:0}
    a{background:url( a.png )} ≡ a{background:url("a.png")}
    a{content:'\e9'} ≡ a{content:"é"}
    a{transition:top 150ms} ≡ a{transition:top .15s}
    a{font-family:"Helvetica Neue",serif} ≡ a{font-family:Helvetica Neue,serif}
    a{transition:all ease 1s 0s,top linear} ≡ a{transition:1s,LINEAR top}
    a{animation:b 1s ease 1 both} ≡ a{animation:both 1s b}
    a{animation:ease linear} ≠ a{animation:linear ease}
    a{transition:top 1s 2s} ≠ a{transition:top 2s 1s}
    a{color:oklch(50% 25% 20deg/50%);--a:lab(50% 0 100%)} ≡ a{color:oklch(.5 .1 20/.5);--a:lab(50 0 125)}
    a{font-weight:bold} ≡ a{font-weight:700}
    a{top:calc(2 * (1px + 1em))} ≡ a{top:calc(2em + 2px)}
    a{top:calc(1px + calc(var(--a)*2))} ≡ a{top:calc(1px + (var(--a) * 2))}
    a{transform:translateX(0px) scale(2,2)} ≡ a{transform:translate(0)scale(2)}
    a{box-shadow:inset 0 1px 0 0 #000} ≡ a{box-shadow:black 0 1px inset}
    a{--a: rgb(255, 0, 0) 0.5} ≡ a{--a:#F00 .5}
    @charset "utf-8";<!-- a{top:0} --> ≡ a{top:0}
    a{background:url(a.png)} ≠ a{background:url(A.png)}
    a{font-family:serif} ≠ a{font-family:"serif"}
    a{font-family:-apple-system} ≠ a{font-family:"-apple-system"}
    a{animation-name:red} ≠ a{animation-name:RED}
    a{content:counter(red)} ≠ a{content:counter(RED)}
    a{list-style:red} ≠ a{list-style:#f00}
    a{background:element(#abc)} ≠ a{background:element(#aabbcc)}
    a{color:rgb(0 0 0)} ≠ a{color:rgb(none 0 0)}
    a{color:oklch(0.7 0.3 150)} ≠ a{color:oklch(0.7 0.4 150)}
    a{filter:progid:A.b(c=#ff000000)} ≠ a{filter:progid:A.b(c=#f000)}
    a{top:calc(0px + 1em)} ≠ a{top:calc(0 + 1em)}
    a{height:calc(0% + 1px)} ≠ a{height:1px}
    a{padding-top:calc(-1px)} ≠ a{padding-top:-1px}
    a{top:calc(var(--a) + 1px)} ≠ a{top:calc(var(--a)+ 1px)}
    a{top:calc(2*(var(--a)))} ≠ a{top:calc(2*var(--a))}
    a{transform:translateX(var(--a))} ≠ a{transform:translate(var(--a))}
    a{flex:1 0px} ≠ a{flex:1 0}
    a{z-index:1} ≠ a{z-index:1.0}
    a{--a:1} ≠ a{--a:1.0}
    a{--a:b} ≠ a{--A:b}
    a{--a:b/**/c} ≠ a{--a:bc}
    a{--a:.5}@container style(--a:.5){b{top:0}} ≠ a{--a:0.5}@container style(--a:.5){b{top:0}}`,
  rounding: `
    a{width:33.333333333%} ≡ a{width:33.33333%}
    a{width:66.666667%} ≡ a{width:66.66666%}
    a{color:rgba(0,0,0,.5)} ≡ a{color:#01000080}
    a{width:33.3333%} ≠ a{width:33.33333%}
    a{width:.00001px} ≠ a{width:.00002px}
    a{opacity:1} ≠ a{opacity:.999999}
    a{color:#000} ≠ a{color:#020000}
    @media (max-width:1.999999px){a{top:0}} ≠ @media (max-width:1.99999px){a{top:0}}`,
  shorthands: `
    a{margin:1px 2px} ≡ a{margin:1px;margin-left:2px;margin-right:2px}
    a{border-top:red 1px solid} ≡ a{border-top-width:1px;border-top-style:solid;border-top-color:red}
    a{border-radius:1px/2px} ≡ a{border-radius:1px 1px/2px 2px 2px}
    a{flex:none} ≡ a{flex:0 0 auto}
    a{background:transparent} ≡ a{background:none}
    a{font:normal 400 1px/normal a} ≡ a{font:1px "a"}
    a{gap:inherit} ≡ a{row-gap:inherit;column-gap:inherit}
    a{margin:var(--a)} ≠ a{margin:var(--a) var(--a)}
    a{margin:0 1dvh} ≠ a{margin:0;margin-left:1dvh;margin-right:1dvh}
    a{background:red} ≠ a{background-color:red}
    a{border:0} ≠ a{border:none}
    a{flex:1} ≠ a{flex:1 1 0}
    a{grid-row:a} ≠ a{grid-row:a/auto}
    a{margin-inline:0} ≠ a{margin-left:0;margin-right:0}
    a{-webkit-order:1} ≠ a{order:1}`,
  overriding: `
    a{color:red}a{color:blue} ≡ a{color:blue}
    a{color:red!important;color:blue} ≡ a{color:red!important}
    a{display:block;display:none} ≡ a{display:none}
    a{top:1rem;top:2rem} ≡ a{top:2rem}
    a{margin-top:0;margin:1rem} ≡ a{margin:1rem}
    a{column-rule:solid;rule:var(--a)} ≠ a{rule:var(--a)}
    a{top:0}{% if b %} a{top:1px} {% endif %} ≠ {% if b %} a{top:1px} {% endif %}
    a{--a:1;--a:2dvh} ≡ a{--a:2dvh}
    .a{top:0}.b{top:1px}.a{top:0} ≡ .b{top:1px}.a{top:0}
    .a{top:0}.b{top:1px}.a{top:0} ≠ .a{top:0}.b{top:1px}
    a{top:0} ≠ a{top:0!important}
    a{display:block;display:flex} ≠ a{display:flex}
    a{color:#000;color:#0008} ≠ a{color:#0008}
    a{color:red;color:var(--a)} ≠ a{color:var(--a)}
    a{height:1vh}a{height:1dvh!important} ≠ a{height:1dvh!important}
    a{height:1vh;height:1dvh} ≠ a{height:1dvh;height:1vh}
    a{padding:0;padding-top:env(a)} ≠ a{padding:env(a) 0 0}
    a{--a:1;--a:2!b} ≠ a{--a:2!b}
    a{top:0}a,b::-moz-x{top:1px} ≠ a,b::-moz-x{top:1px}
    a{top:0;top:revert-rule} ≠ a{top:0}a{top:revert-rule}`,
  dropped: String.raw`
    a{colr:red;top:red 1px;color:1px;display:blok;left:} ≡ a{top:red 1px}
    a{top:0 left:0} ≡ a{}
    a:hovr,b{top:0}c,{top:0}>d{top:0} ≡ /**/
    a{top:0};b{top:0}c{top:0} ≡ a,c{top:0}
    a:b;@media print{b{top:0}} ≡ /**/
    a{top:0}@import "a"; ≡ a{top:0}
    @media print{a{top:0 ≡ @media print{a{top:0}}
    a{flourish:1} ≠ a{flourish:2}
    a{display:carousel} ≠ a{}
    a:levitating{top:0} ≠ /**/
    a{width:10} ≠ a{}
    a{*zoom:1} ≠ a{}
    a{_height:1px} ≠ a{}
    a{color:red\9} ≠ a{}
    a{top:$a} ≠ a{top:$b}
    a{@apply b} ≠ a{@apply c}
    @theme{--a:1} ≠ @theme{--a:2}
    {% if a %} a{top:0} {% endif %} b{left:0} ≠ {% if a %} a{top:0} b{left:0} {% endif %}`,
  selectors: `
    *.b.a:before,[c='d']>e ≡ [c=d] > e,.a.b::before
    :nth-child(even):nth-of-type(1) ≡ :nth-child(2n):first-of-type
    :is(.a,.b) i ≡ .b i,.a i
    :not(a,b) ≡ :not(b, a)
    :host([a=b]),::slotted(.a.b) ≡ ::slotted( .b.a ),:host([a="b"])
    :host(:is(.a,.b)) ≠ :host(.a,.b)
    .a ≠ .A
    .a ≠ .a.a
    .a ≠ :where(.a)
    .a .b ≠ .a.b
    clipPath ≠ clippath
    :host ≠ *:host
    a:hover::before ≠ a::before:hover
    .a :is(.b .c) ≠ .a .b .c
    :is(#a,.b) ≠ #a,.b
    :is(.a,:focus-visible) ≠ .a,:focus-visible
    [a=b] ≠ [a=b i]
    :has(:is(a b)) ≠ :has(a b)
    :deep(.a .b) ≠ :deep(.a.b)`.replace(/ ≡| ≠|(?<=\S)$/gm, "{top:0}$&"),
  nesting: `
    .a,.b{.c &,&:hover{top:0}} ≡ .c .a,.c .b,.a:hover,.b:hover{top:0}
    .a{&+&{top:0}} ≡ .a+.a{top:0}
    .a .b{>i{top:0}} ≡ .a .b>i{top:0}
    a::before,#b{@media print{top:0}} ≡ @media print{a::before,#b{top:0}}
    #a,.b{i{top:0}} ≡ :is(#a,.b) i{top:0}
    .a .b{.c &{top:0}} ≠ .c .a .b{top:0}
    .a,.b{&+&{top:0}} ≠ .a+.a,.b+.b{top:0}
    a::before{&:hover{top:0}} ≠ a::before:hover{top:0}
    .a{&-b{top:0}} ≠ .a-b{top:0}
    .a{&-b{top:0}} ≠ .c{&-b{top:0}}
    .a{&{top:0}top:1px} ≠ .a{top:1px;&{top:0}}
    @scope(.r){.a{.b &{top:0}}} ≠ @scope(.r){.b .a{top:0}}
    .a{@scope(.r){i{top:0}}} ≠ .b{@scope(.r){i{top:0}}}`,
  conditions: `
    @media only screen and (min-width:1px){a{top:0}} ≡ @media (width>=1px){@media SCREEN{a{top:0}}}
    @media print,(hover){a{top:0}} ≡ @media (hover),print{a{top:0}}
    @media all{a{top:0}}@media print{} ≡ a{top:0}
    @supports (top: 0){@media print{a{top:0}}} ≡ @media print{@supports (top:0){a{top:0}}}
    @media (width>1px){a{top:0}} ≠ @media (min-width:1px){a{top:0}}
    @media not screen and (hover){a{top:0}} ≠ @media not screen{@media (hover){a{top:0}}}
    @supports (color:#0008){a{top:0}} ≠ @supports (color:rgba(0,0,0,.533)){a{top:0}}
    @supports selector(a b){a{top:0}} ≠ @supports selector(a>b){a{top:0}}
    @container (width>1px) and (height>1px){a{top:0}} ≠ @container (width>1px){@container (height>1px){a{top:0}}}
    @container a (width>1px){a{top:0}} ≠ @container A (width>1px){a{top:0}}`,
  layers: `
    @layer a,b;@layer b{i{top:0}}@layer a{i{top:1px}} ≡ @layer a{i{top:1px}}@layer b{i{top:0}}
    @layer a{@layer b{i{top:0}}} ≡ @layer a.b{i{top:0}}
    @layer a.x,b,a.y; ≡ @layer a,b,a.x,a.y;
    @import url(a) screen; ≡ @import"a"screen;
    @layer a,b; ≠ @layer b,a;
    @layer a{}@layer b{} ≠ @layer b{}
    @layer{i{top:0}}@layer{i{left:0}} ≠ @layer{i{top:0;left:0}}
    @media print{@layer b;}@layer a,b; ≠ @layer a,b;
    @import "a";@import "b"; ≠ @import "b";@import "a";
    @import "a";@import "b";@import "a"; ≠ @import "b";@import "a";
    @layer a;@import "b"; ≠ @import "b";@layer a;
    a{}@import "a"; ≠ @import "a";
    @import "a" layer(b); ≠ @import "a";
    @namespace url(a); ≠ @namespace url(b);`,
  definitions: `
    @keyframes a{from,to{top:0}} ≡ @keyframes "a"{100%{top:0}0%{top:0px}}
    @keyframes a{to{top:0}}@keyframes a{to{top:1px}} ≡ @keyframes a{to{top:1px}}
    @keyframes a{to{top:0;left:0!important}} ≡ @keyframes a{to{top:0}}
    @keyframes a{}@keyframes b{} ≡ @keyframes b{}@keyframes a{}
    @font-face{font-family:a;unicode-range:U+0000-00FF;src:url(a)} ≡ @font-face{src:url("a");font-family:"a";unicode-range:u+??}
    @font-face{font-family:a}@font-face{font-family:b} ≡ @font-face{font-family:b}@font-face{font-family:a}
    @page{margin:0 0} ≡ @page{margin:0}
    @keyframes a{} ≠ /**/
    @keyframes a{0%{top:0}}@keyframes a{to{top:1px}} ≠ @keyframes a{0%{top:0}to{top:1px}}
    @keyframes a{0%{top:0;animation-timing-function:linear}0%{left:0}} ≠ @keyframes a{0%{top:0;left:0;animation-timing-function:linear}}
    @keyframes a{}@media print{@keyframes a{to{top:0}}} ≠ @media print{@keyframes a{to{top:0}}}@keyframes a{}
    @-webkit-keyframes a{} ≠ @keyframes a{}
    a{@keyframes b{}} ≠ @keyframes b{}
    @font-face{font-family:a;src:url(a)}@font-face{font-family:A;src:url(b)} ≠ @font-face{font-family:A;src:url(b)}@font-face{font-family:a;src:url(a)}
    @font-face{font-family:a;src:url(a);src:url(b)} ≠ @font-face{font-family:a;src:url(b)}
    @property --a{syntax:"*";inherits:true}@property --a{} ≠ @property --a{}
    @page{margin:0}@page{margin:1px} ≠ @page{margin:1px}@page{margin:0}
    @function --a(){result:1;@media print{result:2}} ≠ @function --a(){@media print{result:2}result:1}`,
};

/** Two rules or declarations, which are then swapped. */
const ORDERS = `
  .a{top:0} ≡ .b{left:1px}
  .a{top:0} ≡ .b{top:0px}
  .a{top:0} ≡ #b{top:1px}
  .a{top:0} ≡ .b{top:1px!important}
  a{top:0} ≡ b{top:1px}
  #a{top:0} ≡ #b{top:1px}
  [a=b]{top:0} ≡ [a=c]{top:1px}
  .a{top:0} ≡ :not(.a){top:1px}
  .a::before{top:0} ≡ .a::after{top:1px}
  a{margin:0} ≡ a{margin-top:0}
  a{margin-inline-start:0} ≡ a{margin-block-start:1px}
  a{-webkit-order:1} ≡ a{order:1}
  a{all:unset} ≡ a{--a:1}
  @media print{a{top:0}} ≡ @media screen{a{top:1px}}
  @media (max-width:1px){a{top:0}} ≡ @media (width>1px){a{top:1px}}
  @scope(a){b{top:0}} ≡ b{top:1px}
  .a{top:0} ≠ .b{top:1px}
  [a]{top:0} ≠ [a=b]{top:1px}
  #a{top:0} ≠ #A{top:1px}
  .a{margin-left:0} ≠ .b{margin-inline-end:1px}
  a{width:0} ≠ a{-webkit-logical-height:1px}
  a{word-wrap:normal} ≠ a{overflow-wrap:anywhere}
  a{-webkit-transition:none} ≠ a{transition-delay:1s}
  a{font:1px a} ≠ a{line-height:2}
  a{all:unset} ≠ a{top:0}
  a{flourish:none} ≠ a{flourish-size:1px}
  a{*top:0} ≠ a{top:1px}
  ::placeholder{top:0} ≠ ::-webkit-input-placeholder{top:1px}
  ::part(a){top:0} ≠ ::part(b){top:1px}
  :is(.a,#b:-moz-x){top:0} ≠ .c{top:1px}
  @media (max-width:1px){a{top:0}} ≠ @media (min-width:1px){a{top:1px}}
  @media (max-width:1px){a{top:0}} ≠ @media (min-width:2em){a{top:1px}}
  @container (width<1px){a{top:0}} ≠ @container (width>2px){a{top:1px}}`;

const linesOf = (text: string) => text.trim().split(/\s*\n\s*/);

function expectVerdict(line: string, before: string, after: string) {
  for (const changes of [compare(before, after), compare(after, before)]) {
    if (line.includes("≡")) expect(changes).toEqual([]);
    else expect(changes).not.toEqual([]);
  }
}

describe.each(Object.entries(PAIRS))("%s", (_, text) => {
  test.each(linesOf(text))("%s", (line) => {
    const [before, after] = line.split(/ [≡≠] /);
    expectVerdict(line, before, after);
  });
});

test.each(linesOf(ORDERS))("the order of %s", (line) => {
  const [first, second] = line.split(/ [≡≠] /);
  expectVerdict(line, first + second, second + first);
});

test("the manual's examples", () => {
  const section = page("docs/diff.md").split("## What counts as the same")[1];
  const [same, different] = section.split("## What counts as a change").map(rowsOf);
  const counts = (rows: string[][][]) => rows.map(([[before], [after]]) => compare(before, after).length);
  expect(new Set(counts(same))).toEqual(new Set([0]));
  expect(Math.min(...counts(different))).toBe(1);
});
