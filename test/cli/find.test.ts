import { compile, compileString } from "sass";
import { describe, expect, test } from "vitest";
import { optionsFor } from "../../src/inspect/find/hints.js";
import { matchesIn } from "../../src/inspect/find/matches.js";
import { Search } from "../../src/inspect/find/search.js";
import { mendedSheetsOf } from "../../src/mend/mend.js";
import { Source } from "../../src/source/source.js";
import { displayWidth } from "../../src/text/width.js";
import { lacksTerminal, project } from "../support/cli.js";

const matches = (criteria, css: string, syntax?, options?) =>
  mendedSheetsOf(new Source(css, syntax)).flatMap((sheet) => [...matchesIn(sheet, new Search(criteria), options)]);

const found = (criteria, css: string, syntax?) => matches(criteria, css, syntax).map(({ text }) => text);

describe("meaning is matched", () => {
  test.each([
    [
      ".btn",
      [".btn", "a.btn:hover", "b, .x > .btn i", ":is(.btn, a)", ":not(.btn)", ".\\62tn"],
      [".btn-x", ".BTN", "btn", "[a='.btn']"],
    ],
    ["A:Hover.b", ["a.b.c:hover"], ["a .b:hover", "a.b"]],
    [".a > .b", [".a>.b", "p.a > .b.c", ":is(.a, .c) > .b"], [".a .b", ".b > .a"]],
    ["[type], ::before", ["[TYPE=a]", "a:before"], ["[typed]", "::after"]],
    ["[a=b]:nth-child(odd)", ["[a='b']:nth-child(2n + 1)"], ["[a=c]:nth-child(odd)", "[a=b]:nth-child(2n)"]],
    [".btn-*", [".btn-x", "a.btn-:hover", ":not(.btn-a-b)"], [".btn", ".x-btn-y", "#btn-x"]],
    [".*-lg > h*", [".a-lg > h1", ".b-c-lg>HEADER"], [".a-lg > p", ".a-lg h1", ".lg > h1"]],
    ["[data-*], ::-webkit-*, .sm\\:*", ["[data-a=b]", "::-webkit-scrollbar", ".sm\\:a"], ["[data]", "::before", ".sm"]],
    ["a > *", ["a > *"], ["a > b"]],
    ["[a*=b], [c='d*']", ["[a*=b]", "[c='d*']"], ["[ab=b]", "[c=de]"]],
  ])("--selector %s", (selector, fitting, others) => {
    expect(found({ selector }, [...fitting, ...others].map((text) => `${text}{}`).join(""))).toEqual(fitting);
  });

  test.each([
    [
      "#f00",
      ["RED", "1px solid #FF0000", "rgb(255 0 0 / 1)", "f(hsl(0, 100%, 50%))"],
      ["#f008", "'red'", "darkred", "var(--red)"],
    ],
    ["--brand", ["var(--brand)", "calc(var( --brand , 1) * 2)"], ["var(--brand-x)", "var(--Brand)"]],
    ["var(--a)", ["VAR(--a, 0)"], ["--a", "var(--b)"]],
    ["48px", [".5in", "0 48.0PX"], ["148px", "48", "48em"]],
    ["1px solid", ["1px  /**/ SOLID red"], ["1px red solid"]],
    ["a.png", ["url(a.png)", "url('a.png')"], ["url(ba.png)"]],
    ["!important", ["0 ! IMPORTANT"], ["important"]],
    ["0d6efd", ["#0D6EFD", "rgb(13 110 253)"], ["#0d6efe"]],
    ["000", ["black", "0"], ["#001"]],
    ["100", ["100"], ["#100"]],
    ["rgb", ["RGB(0 0 0)", "f(rgb(var(--a)))"], ["rgba(0 0 0)", "#000"]],
  ])("--value %s", (value, fitting, others) => {
    const css = [...fitting, ...others].map((text, index) => `a{--${index}:${text}}`).join("");
    expect(found({ value }, css).map((text) => parseInt(text.slice(2)))).toEqual(fitting.map((_, index) => index));
  });

  test("--property", () => {
    const css = "@property --a {} a { Z-INDEX: 1; --a: 1; --A: 1; margin: 0; margin-top: 0; animation: red }";
    expect(["z-index", "--a", "margin", "m*n*"].map((property) => found({ property }, css))).toEqual([
      ["Z-INDEX: 1"],
      ["@property --a", "--a: 1"],
      ["margin: 0"],
      ["margin: 0", "margin-top: 0"],
    ]);
    expect(found({ value: "#f00" }, css)).toEqual([]);
  });

  test("all criteria must hold, and a nested selector is resolved against its parents", () => {
    const css =
      ".a { top: 0; .b, & + .c { top: 1px; @media print { top: 2px } } } @media (width: 1in) { .b { top: 3px } }";
    expect(found({ selector: ".a .b" }, css)).toEqual([".b, & + .c"]);
    expect(found({ selector: ".a + .c", property: "top" }, css)).toEqual(["top: 1px", "top: 2px"]);
    expect(found({ selector: ".b", atRule: "@media" }, css)).toEqual(["@media print", ".b"]);
    expect(found({ atRule: "media (width:96px)", property: "top" }, css)).toEqual(["top: 3px"]);
    expect(found({ value: "96px" }, css)).toEqual(["@media (width: 1in)"]);
  });

  test("SCSS", () => {
    const scss = ".a { &-b { font: { size: $red } } #{$c} & { top: calc(#{$red} * 2) } }";
    expect(
      [{ selector: ".a-b" }, { selector: ".a" }, { property: "font-size" }, { value: "$red" }, { value: "red" }].map(
        (criteria) => found(criteria, scss, "scss"),
      ),
    ).toEqual([["&-b"], [".a", "#{$c} &"], ["size: $red"], ["size: $red", "top: calc(#{$red} * 2)"], []]);
  });

  test("a mixin is found by its name, with arguments or without", () => {
    const scss = "a { @include b; @include b(1); @include c(1) }";
    expect(found({ atRule: "include b" }, scss, "scss")).toEqual(["@include b", "@include b(1)"]);
  });

  test("lists that multiply as they nest stay small", () => {
    expect(found({ selector: ".z" }, `${"a,b,&&{".repeat(200)}.z{}${"}".repeat(200)}`)).toEqual([".z"]);
  });
});

test("a match in minified CSS leads through its map, with the rules round it", () => {
  const scss = "@media print {\n  .a {\n    .b {\n      z-index: 1;\n    }\n  }\n}\n";
  const { css, sourceMap } = compileString(scss, { style: "compressed", sourceMap: true });
  const { run } = project({
    "a.scss": scss,
    "a.css": `${css}\n/*# sourceMappingURL=a.css.map */`,
    "a.css.map": JSON.stringify({ ...sourceMap, sources: ["a.scss"] }),
  });
  expect(run("find --property z-index")).toMatchObject({
    code: 0,
    out: "a.scss:4:7 (a.css:1:20): @media print { .a .b { z-index:1 } }\n",
  });
  expect(JSON.parse(run("find --value 1 --json a.css").out)).toEqual({
    version: 1,
    matches: [
      {
        file: "a.css",
        start: { line: 1, column: 20, offset: 19 },
        end: { line: 1, column: 29, offset: 28 },
        original: { file: "a.scss", line: 4, column: 7 },
        type: "decl",
        text: "z-index:1",
        atRules: ["@media print"],
        selectors: [".a .b"],
        specificities: [[0, 2, 0]],
      },
    ],
  });
});

test("like grep, it exits 1 without a match, and 2 on a bad question", () => {
  const { run } = project({ "a.css": "a { top: 0 }" });
  expect(run("find --json --property --top")).toMatchObject({ code: 1, out: '{"version":1,"matches":[]}\n' });
  expect(run("find a.css")).toMatchObject({ code: 2, err: expect.stringContaining("Say what to find") });
  expect(run("find --selector ..a")).toMatchObject({
    code: 2,
    err: expect.stringContaining("--selector: Missing class"),
  });
});

test("a broken block of a host is searched as it was meant, and its text stays text", () => {
  const { out, err } = project({ "a.html": '<style>\na[b {\n  content: "\x1b";\n}\n</style>' }).run(
    "find --property content a.html",
  );
  expect([out, err]).toEqual([
    expect.stringMatching(/^a\.html:3:3: a\[b ?\] \{ content: "\\x1b" \}\n$/),
    expect.stringContaining("1 mistake"),
  ]);
});

test.each([
  ["css", "#a, .b { .z { top: 0 } }", ["1,1,0", "1,1,0"]],
  ["scss", "#a, .b { .z { top: 0 } }", ["1,1,0", "0,2,0"]],
  ["css", ":where(a) { & + &, b { @media print { top: 0 } } }", ["0,0,0", "0,0,1"]],
  ["scss", ".#{$a}b { &-c:hover, #{$d} & { top: 0 } }", ["0,2,0", undefined]],
  ["scss", "@mixin a { &:hover { top: 0 } }", [undefined]],
  ["less", ".a(@b) { .c { top: 0 } } .@{d} e { top: 0 }", [undefined, "0,1,1"]],
  ["css", "@keyframes a { to { top: 0 } } ..b { c { top: 0 } }", [undefined, undefined]],
])("in %s, the selectors of %s weigh %j", (syntax, css, weights) => {
  const specificities = matches({ property: "top" }, css, syntax).flatMap((match) => match.specificities);
  expect(specificities.map((weight) => weight?.join())).toEqual(weights);
});

describe("--block", () => {
  const SCSS = `$top: 0;
.a, b {
  top:0;; /* c */ @include d(1);
  font: { size: 1px }
  @media print { top: 1px; left: 0 }
  &:hover { left: 0 }
  top: 2px !important
}`;
  const lines = (args: string) => project({ "a.scss": SCSS }).run(`find --block ${args} a.scss`).out.split("\n");

  test("gives a pipe each rule on one line, with its specificity", () => {
    expect(lines("--selector .a")).toEqual([
      "a.scss:2:1: .a /* 0,1,0 */ { top: 0; @include d(1); font: { size: 1px; } @media print { top: 1px; left: 0; } &:hover { … } top: 2px !important; }",
      "a.scss:6:3: .a:hover /* 0,2,0 */ { left: 0; }",
      "",
    ]);
  });

  test("gives a block once for all the declarations in it, and one outside any as it is", () => {
    const marked = matches({ property: "*top" }, SCSS, "scss", { withBlocks: true }).map(({ text, block }) => [
      text,
      block?.filter(({ isMatch }) => isMatch).map((statement) => statement.text),
    ]);
    expect(marked).toEqual([
      ["$top: 0", undefined],
      [".a, b", ["top: 0;", "top: 2px !important;"]],
      ["@media print", ["top: 1px;"]],
    ]);
  });

  test("spells out the name of a nested property", () => {
    expect(lines("--property font-size")[0]).toBe("a.scss:4:3: .a /* 0,1,0 */, b /* 0,0,1 */ { font-size: 1px; }");
  });
});

describe.skipIf(lacksTerminal)("on a terminal", () => {
  test("matches stand under the file in which they were typed", () => {
    const { write, path, screen } = project({
      "scss/_b.scss": "@mixin b { .b:hover, a .b { top: 0 } }",
      "scss/a.scss": `@use "b";\n.b { top: 0 }\n@include b.b;${"\n".repeat(7)}@media print { .b { top: 0 } }`,
    });
    const { css, sourceMap } = compile(path("scss/a.scss"), { sourceMap: true });
    write("a.css", `${css}\n/*# sourceMappingURL=a.css.map */`);
    write("a.css.map", JSON.stringify(sourceMap));
    expect(screen("find --selector .b a.css")).toEqual([
      "scss/a.scss (a.css)",
      "    2:1 (1:1)   0,1,0  .b",
      "  10:16 (10:3)  0,1,0  @media print { .b }",
      "",
      "scss/_b.scss (a.css)",
      "  1:12 (5:1)  0,2,0  .b:hover,",
      "              0,1,1  a .b",
      "",
      "3 matches, with the specificity of each selector. --block shows whole rules.",
      "",
    ]);
  });

  test("--block lays a rule out, and marks what was asked for", () => {
    const { screen } = project({ "a.css": "@media print{.a{top:0;left:0;@layer{margin:0 auto 0 0;padding:0}}}" });
    expect(screen("find --property left --block a.css", 50).slice(0, 10)).toEqual([
      "a.css",
      "  1:14         @media print {",
      "        0,1,0    .a {",
      "                   top: 0;",
      "              >    left: 0;",
      "                   @layer {",
      "                     margin: 0 auto 0 0;",
      "                     padding: 0;",
      "                   }",
      "                 } }",
    ]);
  });

  test.each(["", "--block"])("no row is too wide, and text stays text: %s", (flag) => {
    const selectors = Array.from({ length: 9 }, (_, index) => `.${"字".repeat(9 * index)}a:not(.b\\\x1b)`).join();
    const css = `${"@media print{".repeat(40)}${selectors}{content:"\x1b${"😀 x".repeat(400)}"}${"}".repeat(40)}`;
    const lines = project({ "a\x1b.css": css }).screen(`find --property content ${flag} .`);
    expect(lines.filter((line) => displayWidth(line) > 80 || line.includes("\x1b"))).toEqual([]);
    expect(lines.some((line) => line.includes("… 4 more"))).toBe(flag === "");
    expect(lines.join()).toContain("content");
  });

  test("no match is said, and a pipe gets nothing", () => {
    const { screen, run } = project({ "a.css": "a{}" });
    expect([screen("find --value 1")[0], run("find --value 1")]).toMatchObject([
      "No match in 1 file.",
      { code: 1, out: "", err: "" },
    ]);
  });
});

describe("hints", () => {
  test.each([
    [".btn-*", ["--selector '.btn-*'"]],
    ["#nav", ["--selector '#nav'"]],
    ["a:hover", ["--selector a:hover"]],
    ["#f00", ["--value '#f00'"]],
    ["1px solid", ["--value '1px solid'"]],
    ["margin*", ["--property 'margin*'"]],
    ["content: 'a';", [String.raw`--property content --value ''\''a'\'''`]],
    ["@media", ["--at-rule @media"]],
    ["$gap", ["--name '$gap'"]],
    ["nav", ["--selector .nav", "--selector nav", "--value nav"]],
  ])("%s was meant for %j", (argument, options) => {
    expect(optionsFor(argument)).toEqual(options);
  });

  test.each([
    [".btn a.css", 2, "error: Say what to find. Did you mean --selector .btn?\n"],
    ["gone.css", 2, "error: Say what to find, with --selector, --property, --value, --at-rule or --name\n"],
    [".btn --property top a.css", 2, expect.stringContaining("note: Did you mean --selector .btn?")],
    ["--value", 2, expect.stringContaining("starts with #")],
    ["--value 333", 1, "note: 333 is a number. For the colour, write --value '#333'\n"],
    ["--selector btn", 1, expect.stringContaining("write --selector .btn")],
    ["--property colr", 1, expect.stringContaining('Did you mean "color"?')],
    ["--selector .btn-a a.css", 1, ""],
    ["--selector .btn-a b.scss", 1, "note: Computed selectors are found in the compiled CSS, not in SCSS or Less\n"],
    ["--value 2px c.vue", 1, expect.stringContaining("Computed values")],
    ["--selector .btn-* b.scss", 0, ""],
  ])("find %s", (args, code, err) => {
    const { run } = project({
      "a.css": ".btn { color: #333 }",
      "b.scss": ".btn-#{$a} { top: 0 }",
      "c.vue": '<style lang="less">a { top: 1px + 1 }</style>',
    });
    expect(run(`find ${args}`)).toMatchObject({ code, err });
  });
});
