import { describe, expect, test, vi } from "vitest";
import { TokenPrinter } from "../../src/format/print/token-printer.js";
import { verifyMeaning } from "../../src/format/safety/verify.js";
import { factsOf } from "../../src/format/sheet-facts.js";
import { CssSyntaxError, format, FormatterBug } from "../../src/index.js";
import { Source } from "../../src/source/source.js";
import { parseTree } from "../../src/syntax/parser.js";
import { lacksShared, sharedJson } from "../support/shared.js";

function verify(input: string, output: string) {
  const tree = parseTree(new Source(input));
  verifyMeaning(tree, new Source(output), factsOf(tree));
}

describe("the safety check", () => {
  test.each([
    ["a descendant combinator lost", "a .b{}", "a.b{}"],
    ["a descendant combinator added", "a:hover{}", "a :hover{}"],
    ["space beside a comment", ".a/**/.b{}", ".a /**/.b{}"],
    ["space after an escape", ".\\31  a{}", ".\\31 a{}"],
    ["space before a bracket", "@supports not(a:b){}", "@supports not (a:b){}"],
    ["space in maths lost", "a{b:calc(1px + (2px))}", "a{b:calc(1px +(2px))}"],
    ["space in maths added", "a{b:calc((1px)-(2px))}", "a{b:calc((1px) - (2px))}"],
    ["space in a comparison", "@media (width<=1px){}", "@media (width< =1px){}"],
    ["space in a layer name", "@layer a.b;", "@layer a. b;"],
    ["space in a class of @apply", "a{@apply b:c}", "a{@apply b: c}"],
    ["space in an attribute's operator", "[a~ =b]{}", "[a~=b]{}"],
    ["another formula", ":nth-child(2n+1){}", ":nth-child(2n - 1){}"],
    ["a formula repaired", ":nth-child(+ 2n){}", ":nth-child(+2n){}"],
    ["a number made an integer", "a{z-index:1.0}", "a{z-index:1}"],
    ["another number", "a{top:.5px}", "a{top:5px}"],
    ["a digit added to a path", "a{b:theme(gap.5)}", "a{b:theme(gap 0.5)}"],
    ["a unicode range respelt", "a{b:U+1e0}", "a{b:U+1}"],
    ["the case of a custom property", "a{--A:0}", "a{--a:0}"],
    ["the case of a class", ".A{}", ".a{}"],
    ["the case of an id", "#FFF{}", "#fff{}"],
    ["the case of an exported name", ":export{aB:c}", ":export{ab:c}"],
    ["the case of an animation", "a{animation:Fade}", "a{animation:fade}"],
    ["another string", "a{b:'c'}", 'a{b:"C"}'],
    ["a comma lost", "a{b:var(--c,)}", "a{b:var(--c)}"],
    ["a comment lost", "a{/* b */}", "a{}"],
    ["!important lost", "a{b:c!important}", "a{b:c}"],
    ["a semicolon lost", "a{b:c;d:e}", "a{b:c d:e}"],
    ["a stray semicolon removed", "a{};b{}", "a{}b{}"],
    ["a stray semicolon added", "@media x{a{}b{}}", "@media x{a{};b{}}"],
    ["a @charset switched on", "@charset 'koi8-r';", '@charset "koi8-r";'],
    ["a queried property respelt", "a{--v:'b'}@container style(--v:'b'){}", "a{--v:\"b\"}@container style(--v:'b'){}"],
    [
      "a queried property respaced",
      "a{--w:b,c;--v:var(--w)}@container style(--v){}",
      "a{--w:b, c;--v:var(--w)}@container style(--v){}",
    ],
    ["a style query respelt", "a{b:if(style(--v:.5):c)}", "a{b:if(style(--v:0.5):c)}"],
    ["a tag torn apart", "{% a b %}", "{\n% a b %\n}"],
    ["a space beside a tag", "a{top:${b}px}", "a{top:${b} px}"],
    ["the quotes round a tag", "a{b:'{{ c }}'}", 'a{b:"{{ c }}"}'],
    ["a brace moved into a // comment", "a // b\n{}", "a // b {}"],
    ["a semicolon added to a // comment", "a{b:c // d\n}", "a{b:c // d;\n}"],
    ["the case of a name from @value", "@value aB:c;@media (aB){}", "@value aB:c;@media (ab){}"],
    ["the case of an author's at-rule", "@--aB{}", "@--ab{}"],
    ["an empty value lost", "@supports (--a: ){}", "@supports (--a:){}"],
    ["a semicolon lost in a custom property", "a{--b:{c:d;}}", "a{--b:{c:d}}"],
    ["a semicolon added in a custom property", "a{--b:{c:d}}", "a{--b:{c:d;}}"],
    ["a number made an integer in a custom property's block", "a{--b:{order:1.0;}}", "a{--b:{order:1;}}"],
    ["the case of a name in a custom property's block", "a{--b:{cD:e;}}", "a{--b:{cd:e;}}"],
    ["the case of an option's value", "@plugin 'a'{b:INHERIT}", "@plugin 'a'{b:inherit}"],
    ["a rule added", "a{}", "a{}b{}"],
    ["a rule cut short", "a{b:c}", "a{b:c"],
  ])("catches %s", (_, input, output) => {
    verify(input, input);
    expect(() => verify(input, output)).toThrow(FormatterBug);
  });

  test("catches a broken printer", () => {
    const broken = vi.spyOn(TokenPrinter.prototype, "numeric").mockImplementation(function (this: TokenPrinter) {
      this.out.write("7");
    });
    expect(() => format("a{top:.5px}")).toThrow(/bug in css-tool/);
    broken.mockRestore();
  });
});

test.each([
  ["a {\n  top: 0;\n\nb {\n  top: 0;\n}\n", 'Missing "}" to close "a"', 1],
  ["a {}\n}\n", 'Unexpected "}"', 2],
  ['é {\n  content: "x;\n}\n', "Unclosed string", 2],
  ["a {}\n{% if b\nc {}", 'Unclosed template tag "{%"', 2],
  ["{% if a %}\nb {\n{% else %}\nc {\n{% endif %}\n}\n", 'Unclosed "{"', 2],
  ["a {}\n/* b", "Unclosed comment", 2],
  ["a {\n  top: url(a;\n}\n", 'Missing ")" to close "url("', 2],
  ["a {\n  top: calc(1px;\n}\n", 'Missing ")" to close "calc("', 2],
])("%j is refused, with its cause", (css, reason, line) => {
  expect(() => format(css)).toThrow(CssSyntaxError);
  expect(() => format(css)).toThrow(expect.objectContaining({ reason, line }));
});

test.each([
  ["a{top 0;left:0}", "a {\n  top 0;\n  left: 0;\n}\n"],
  ["// a{top:0}\nb{}", "// a{top:0}\nb {\n}\n"],
  ["a{b:url(var(--c))}", "a {\n  b: url(var(--c));\n}\n"],
  ["@media x{a{};b{};}", "@media x {\n  a {\n  };\n  b {\n  }\n}\n"],
  [
    "/* css-tool-ignore-start */\na{}  b{}\n/* css-tool-ignore-end */\nc{}",
    "/* css-tool-ignore-start */\na{}  b{}\n/* css-tool-ignore-end */\nc {\n}\n",
  ],
  ["a{/* prettier-ignore-start */b:c;  d:e}f{}", "a {\n  /* prettier-ignore-start */b:c;  d:e\n}\nf {\n}\n"],
  [".a-#{$b}{top:#{$c}px;left:{{ d }}}", ".a-#{$b} {\n  top: #{$c}px;\n  left: {{ d }};\n}\n"],
  [
    "{% include a.css %}\n{# it's #}\nb{top:<%= c ? 'd' : \"e\" %>px;${f};left:<?php g(); ?>}",
    "{% include a.css %}\n{# it's #}\nb {\n  top: <%= c ? 'd' : \"e\" %>px;\n  ${f};\n  left: <?php g(); ?>;\n}\n",
  ],
  ["a{b:url('{% static 'c' %}') url(<%= d('e') %>)}", "a {\n  b: url('{% static 'c' %}') url(<%= d('e') %>);\n}\n"],
  ["@media x{#a{%b{top:1%}}}", "@media x {\n  #a {\n    %b {\n      top: 1%;\n    }\n  }\n}\n"],
  [
    "a{top:0 // b\n;left:0 // c\n!important}@import 'd' // e\n;",
    "a {\n  top: 0 // b\n  ;\n  left: 0 // c\n!important;\n}\n@import 'd' // e\n;\n",
  ],
  ["a{--v:'b';--w:'b';c:if(style(--v:'b'):.5)}", "a {\n  --v: 'b';\n  --w: \"b\";\n  c: if(style(--v:'b'): 0.5);\n}\n"],
  [
    "a{--b:{cD:INHERIT;order:1.0;--e:{f:1.0 !IMPORTANT;};}}",
    "a {\n  --b: {\n    cD: inherit;\n    order: 1.0;\n    --e: {\n      f: 1 !important;\n    };\n  };\n}\n",
  ],
  ["", ""],
])("%j keeps what it must", (css, expected) => {
  expect(format(css)).toBe(expected);
});

test.skipIf(lacksShared)("what users report against other formatters is kept", () => {
  for (const { id, css, mustKeep } of [...sharedJson("cases.json"), ...sharedJson("open-cases.json")].filter(
    ({ kind }) => kind === "keep",
  )) {
    for (const text of mustKeep) expect(format(css), id).toContain(text);
  }
});
