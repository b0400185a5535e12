import { compileString } from "sass";
import { describe, expect, test } from "vitest";
import { matchesIn } from "../../src/inspect/find/matches.js";
import { Search } from "../../src/inspect/find/search.js";
import { mendedSheetsOf } from "../../src/mend/mend.js";
import { Source } from "../../src/source/source.js";
import { project } from "../support/cli.js";

const found = (criteria, css: string, syntax?) =>
  mendedSheetsOf(new Source(css, syntax)).flatMap((sheet) =>
    Array.from(matchesIn(sheet, new Search(criteria)), ({ text }) => text),
  );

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
