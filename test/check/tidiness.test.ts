// The rules for CSS that browsers keep, but that a team may not want to.
import { describe, expect, test } from "vitest";
import { check, fix } from "../../src/index.js";

const NAMES = ["duplicate-selector", "empty-block", "unknown-element", "deprecated"];

/** A text may start with its syntax, as in `scss: …`. */
function checkerFor(rule: string) {
  const found = (example: string) => {
    const [, syntax = "css", text] = /^(?:(scss|less|vue): )?([^]*)/.exec(example);
    return check(text, { syntax, rules: { [rule]: "warn" } })
      .filter((finding) => finding.rule === rule)
      .map((finding) => ({ ...finding, text, marked: text.slice(finding.start.offset, finding.end.offset) }));
  };
  const offered = (example: string) => {
    const [{ text, fixes }] = found(example);
    expect(fixes).toMatchObject([{ safe: false }]);
    return fixes[0].edits.reduceRight(
      (now, edit) => now.slice(0, edit.start.offset) + edit.text + now.slice(edit.end.offset),
      text,
    );
  };
  return { found, offered, marked: (example: string) => found(example).map(({ marked }) => marked) };
}

describe("duplicate-selector", () => {
  const { found, marked } = checkerFor("duplicate-selector");

  test.each([
    [".a {} .b {} .a {}", ".a"],
    ["a, b {} b,\na {}", "b,\na"],
    ["a>b :is(c,d) {} a > b /* why */ :IS( c, d ) {}", "a > b /* why */ :IS( c, d )"],
    ["[a=b] {} [ a = 'b' ] {}", "[ a = 'b' ]"],
    ["@media (width:1px) { a {} } @media (width: 1px) { a {} }", "a"],
    ["@layer x { a { b {} b {} } }", "b"],
    ["@keyframes x { 50% {} 50% {} }", "50%"],
    ["scss: .a { &-b {} &-b {} }", "&-b"],
    ["scss: @mixin a { b {} b {} }", "b"],
    ["scss: .#{$a} {} b {} .#{$a} {}", ".#{$a}"],
    ["less: .@{a} {} .@{a} {}", ".@{a}"],
    ["a { top: {{ x }} } a {}", "a"],
  ])("%j", (css, text) => {
    expect(marked(css)).toEqual([text]);
  });

  test.each([
    "a {} a, b {}",
    ".a .b {} .a.b {} .a/**/.c {} .a .c {}",
    ".a {} .A {}",
    ".a\\+ b {} .a\\+b {}",
    "[a='b c'] {} [a='b  c'] {} [a=b i] {} [a='b i'] {}",
    "a {} @media print { a {} } @media screen { a {} }",
    "a { b {} } c { b {} } a b {}",
    "@layer { a {} } @layer { a {} }",
    "@keyframes x { to {} } @keyframes y { to {} }",
    "@font-face { src: url(a) } @font-face { src: url(a) }",
    ":global { a {} } :global { b {} }",
    "{% if a %} b { top: 0 } {% else %} b { top: 1px } {% endif %}",
    "a {{ b }} {} a {{ b }} {}",
    "scss: @if $a { b {} } @else { b {} }",
    "scss: @include a { b {} } @include a { b {} }",
    "scss: $a: b; .#{$a} {} $a: c; .#{$a} {}",
    "scss: $a: 1px; @media (width: $a) { b {} } $a: 2px; @media (width: $a) { b {} }",
    "scss: a { & { top: 0 } b {} & { left: 0 } }",
    "scss: a { font: { size: 1em } font: { weight: bold } }",
    "less: .a() { b {} } .a() { b {} }",
    "less: a when (@b) { top: 0 } a when (@b) { left: 0 }",
    "vue: <style>a {}</style><style scoped>a {}</style>",
  ])("not %j", (css) => {
    expect(marked(css)).toEqual([]);
  });

  test.each([
    ["a {} a {}", "earlier on this line"],
    ["// one\n// two\na {}\na {}", "on line 3"],
    ["vue: <template/>\n<style>\na {}\na {}\n</style>", "on line 3"],
  ])("in %j the first is %s", (css, place) => {
    expect(found(css)[0].hint).toContain(`It is ${place}.`);
  });
});

describe("empty-block", () => {
  const { marked, offered } = checkerFor("empty-block");

  test.each([
    "a {}",
    "a {\n}",
    "a { ; }",
    "@media print {}",
    "@media print { a {} }",
    "@page {}",
    "a { top: 0; &:hover {} }",
    "scss: .a { &-b {} }",
    "scss: @mixin a { .#{$b} {} }",
    "less: .a:not(.b) {}",
    "vue: <style>a {}</style>",
  ])("%j", (css) => {
    expect(marked(css)).toEqual([expect.stringMatching(/^\{[\s;]*\}$/)]);
  });

  test.each([
    "a { /* why */ }",
    "a {\n  // why\n}",
    "a {",
    "a { {{ more }} }",
    "a:hovr {}",
    "a { --b: {} }",
    "@layer a {}",
    "@keyframes a {} @keyframes b { from {} to {} }",
    "@theme {}",
    ":export {}",
    ".a {} .b { composes: a }",
    "scss: a {\n  // why\n}",
    "scss: @mixin a {} @include b {} @if $c {} @else {}",
    "scss: %a {} .b {} .c { @extend .b }",
    "less: .a() {} @b: {}",
    "less: .a {} #b {} .c { .a(); #b; }",
    "less: .a {} .b:extend(.a) {}",
  ])("not %j", (css) => {
    expect(marked(css)).toEqual([]);
  });

  test("the fix takes the rule and its line", () => {
    expect(offered("a { top: 0 }\nb {}\nc { top: 0 }\n")).toBe("a { top: 0 }\nc { top: 0 }\n");
  });
});

describe("unknown-element", () => {
  const { found, marked, offered } = checkerFor("unknown-element");

  test.each([
    ["lable {}", "label {}"],
    [".a > buton:hover {}", ".a > button:hover {}"],
    ["a:not(spn) {}", "a:not(span) {}"],
    [":is(p, :has(tabel)) {}", ":is(p, :has(table)) {}"],
    ["lineargradiant {}", "linearGradient {}"],
    ["inptu::-webkit-slider-thumb {}", "input::-webkit-slider-thumb {}"],
    [".hero {} hero p {}", ".hero {} .hero p {}"],
    ["@namespace url(http://www.w3.org/1999/xhtml); dvi {}", "@namespace url(http://www.w3.org/1999/xhtml); div {}"],
    ["@namespace x url(urn:x); dvi {}", "@namespace x url(urn:x); div {}"],
    ["scss: .a { &-b lable, #{$c} {} }", ".a { &-b label, #{$c} {} }"],
    ["less: .a() { lable {} }", ".a() { label {} }"],
  ])("%j", (css, fixed) => {
    expect(offered(css)).toBe(fixed);
  });

  test("a name that is like no element gets no guess", () => {
    expect(found("wrapper {}")).toMatchObject([{ hint: expect.stringContaining('A class starts with "."') }]);
  });

  test("many slips are still slips", () => {
    expect(marked("lable, buton, spna, tabel {}")).toHaveLength(4);
  });

  test.each([
    "my-card, feBlend, FOREIGNOBJECT, mfrac, search, selectedcontent, marquee, keygen, * {}",
    "@namespace x url(urn:x); x|thing, *|thing {}",
    "@namespace url(urn:x); thing, lable {}",
    "channel, item, pubDate, title, link {}",
    "QPushButton, lable {}",
    "page, swiper {}",
    "swiper { width: 10rpx }",
    "window, headerbar { -gtk-icon-size: 1px }",
    "_:-ms-lang(x), _:future, x:-moz-any-link, x:default {}",
    "a:not(nothing) {}",
    "::cue(v), ::cue(c) {}",
    "@keyframes a { from {} entry 10% {} to {} }",
    "@value heading: h1; heading {}",
    "scss: @mixin a { from {} to {} } @include b { to {} }",
    "scss: h#{$a}, #{$b}x { font: { size: 1em } &__c {} &d {} }",
    "less: a when (@b) {} .c(d) {} .e:extend(.f all) {}",
  ])("not %j", (css) => {
    expect(marked(css)).toEqual([]);
  });
});

describe("deprecated", () => {
  const { found, marked, offered } = checkerFor("deprecated");

  test.each([
    ["grid-gap: 1px", "gap: 1px"],
    ["GRID-ROW-GAP: var(--a); column-gap: 0", "row-gap: var(--a); column-gap: 0"],
    ["word-wrap: break-word", "overflow-wrap: break-word"],
    ["color-adjust: exact", "print-color-adjust: exact"],
    ["page-break-inside: avoid", "break-inside: avoid"],
    ["page-break-after: always !important", "break-after: page !important"],
    ["word-break: break-word", "overflow-wrap: anywhere"],
    ["overflow: hidden overlay", "overflow: hidden auto"],
    ["text-orientation: sideways-right", "text-orientation: sideways"],
    ["writing-mode: tb-rl", "writing-mode: vertical-rl"],
    ["border: 1px solid ThreeDShadow", "border: 1px solid ButtonBorder"],
  ])("%j", (typed, fixed) => {
    expect(offered(`a { ${typed} }`)).toBe(`a { ${fixed} }`);
  });

  test.each([
    ["a { clip: rect(0, 0, 0, 0) }", '"clip-path", which takes other values'],
    ["a { box-orient: vertical }", '"flex-direction", which takes other values'],
    ["@viewport { width: device-width }", '<meta name="viewport">'],
    ["a { @nest b & { top: 0 } }", "the selector alone"],
  ])("%j has a successor and no fix", (css, successor) => {
    expect(found(css)).toMatchObject([{ hint: expect.stringContaining(successor) }]);
    expect(found(css)[0].fixes).toBeUndefined();
  });

  test.each(["scss: @mixin a($b) { grid-gap: $b * 2 }", "less: .a { grid-gap: @b }"])("%j", (css) => {
    expect(offered(css)).toContain("{ gap: ");
  });

  test.each([
    "a { grid-gap: 1px; gap: 1px }",
    "a { gap: 1px; grid-column-gap: 1px }",
    "a { clip: rect(0 0 0 0); clip-path: inset(50%) }",
    "a { overflow: auto; overflow: overlay }",
    "a { overflow-wrap: anywhere; word-break: break-word }",
    "a { box-orient: vertical; -webkit-line-clamp: 2 }",
    "a { font-stretch: condensed; ime-mode: auto; -webkit-box-flex: 1 }",
    "a { font: menu; transition: background 1s; grid-area: window; mix-blend-mode: overlay; --a: Window }",
    "@supports not (gap: 1px) { a { grid-gap: 1px } }",
    "@media (-ms-high-contrast: active) { a { color: WindowText } }",
    ":export { clip: 1 }",
    "scss: a { background: { clip: text } color: $menu; fill: theme.$window; stroke: pick(background) }",
    "less: @viewport: { top: 0 }; a { color: @menu }",
  ])("not %j", (css) => {
    expect(marked(css)).toEqual([]);
  });
});

describe("all four", () => {
  const css = "lable { grid-gap: 0 } lable {}";
  const rules = Object.fromEntries(NAMES.map((name) => [name, "warn"]));

  test("are off until asked for, and --fix leaves what they find", () => {
    expect(check(css)).toEqual([]);
    expect(new Set(check(css, { rules }).map(({ rule }) => rule))).toEqual(new Set(NAMES));
    expect(fix(css, { rules })).toBe(css);
  });

  test("obey Stylelint's comments", () => {
    const theirs = "no-duplicate-selectors, block-no-empty, selector-type-no-unknown, property-no-deprecated";
    expect(check(`/* stylelint-disable ${theirs} */ ${css}`, { rules })).toEqual([]);
  });
});
