// Each of the four conditions of a safe fix, by the texts that fail it.
import { describe, expect, test } from "vitest";
import { check, fix } from "../../src/index.js";

function reportedAndLeft(texts: (string | [syntax: "scss" | "less", text: string])[]) {
  test.each(texts.map((entry) => (typeof entry === "string" ? ["css", entry] : entry)))("%s: %j", (syntax, text) => {
    const findings = check(text, { syntax });
    expect(findings).not.toEqual([]);
    expect(findings.flatMap(({ fixes = [] }) => fixes).filter(({ safe }) => safe)).toEqual([]);
    expect(fix(text, { syntax })).toBe(text);
  });
}

describe("what works must go on working", () => {
  reportedAndLeft([
    "//.promo {\n  color: teal;\n}\n.next { top: 0; }\n",
    ".before { top: 0; }\n// .promo {\n  color: teal;\n}\n.next { top: 0; }\n",
    ".logo {\n  background: //img.example/logo.png;\n  top: 0;\n}\n",
    "a { top: 0; !important; left: 0 }",
    "a {\n  top: 0;\n\nb {\n  /* stylelint-disable-next-line */\n  c\n    top: 0;\n  }\n}\nd { top: 0 }",
    "@medai print { a { top: 0 } }\n@import 'b.css';",
  ]);

  test.each(["&:hover", "> b", ".dark &"])("%s stays inside its block", (selector) => {
    const typed = `.card {\n  color: teal;\n${selector} {\n  color: navy;\n}\n`;
    expect([typed, `${typed}}\n`]).toContain(fix(typed));
  });

  test("the rule before a commented selector is not blamed", () => {
    const findings = check(".before {\n  top: 0;\n}\n// .promo {\n  color: teal;\n}\n");
    expect(findings.map(({ rule, start }) => [rule, start.line])).toEqual([["double-slash-comment", 4]]);
  });
});

describe("another edit must not give another meaning", () => {
  reportedAndLeft([
    ".col { width: calc((100% - 2rem / 3); }",
    "a { margin: calc(1px + min(2px, 3px + 4px); }",
    "a:not(.b .c { top: 0 }",
    "a {\n  --gap: 4px,\n  top: 0;\n}",
    "@layer base\na {\ntop: 0;\n}\n}",
    ["scss", "// @media print {\na {\ntop: 0;\n}\n}"],
    'a {\n  font-family: "Open Sans, serif;\n}',
  ]);
});

describe("nothing may suggest that the text is meant", () => {
  describe("a name that is switched off", () => {
    reportedAndLeft([
      "a { xdisplay: none }",
      "a { -position: fixed }",
      "a { displayx: none }",
      "a { display: xnone }",
      "@xmedia screen { a { top: 0 } }",
      "a:xhover { top: 0 }",
    ]);
  });

  describe("another word", () => {
    reportedAndLeft(["a { weight: 100px }", "li:last { top: 0 }", "a { border-style: sold }"]);
  });

  describe("a result that would override its own block", () => {
    reportedAndLeft(["a { color: red; colr: blue }", "a { margin-top: 1px; margn: 0 }", "a { top: 0; top 1px }"]);
  });

  describe("a name that is the author's to choose", () => {
    reportedAndLeft([
      ["scss", "@mixin a { colr: red }"],
      ["scss", "a { @inclde b; }"],
      ["less", ".a(@b) {\n  display: flx;\n}"],
    ]);

    test("a key that Less looks up", () => {
      const text = ".kit { borders: 2px; }\nhr { height: .kit[borders]; }\n";
      expect(fix(text, { syntax: "less" })).toBe(text);
    });
  });

  describe("a template's tag in the statement", () => {
    reportedAndLeft(["a { colr: {{ ink }} }"]);
  });
});

describe("Stylelint's comments", () => {
  const rulesOf = (css: string) => check(css).map(({ rule }) => rule);

  test.each([
    ["a {\n  /* stylelint-disable-next-line property-no-unknown */\n  colr: red;\n}", []],
    ["a { colr: red; /* stylelint-disable-line */ }", []],
    ["/* stylelint-disable -- old */\na:hovr { colr: red }", []],
    ["/* stylelint-disable unit-no-unknown */\na { colr: red }", ["unknown-property"]],
    ["/* stylelint-disable */\na { top: 0 left: 0 }", ["missing-semicolon"]],
  ])("%j leaves %j, and nothing is fixed", (css, rules) => {
    expect([rulesOf(css), fix(css)]).toEqual([rules, css]);
  });

  test("they end at stylelint-enable", () => {
    const covered = "/* stylelint-disable */\na { colr: red }\n/* stylelint-enable */\n";
    expect(fix(`${covered}b { colr: red }`)).toBe(`${covered}b { color: red }`);
  });
});

describe("full-width punctuation", () => {
  test.each([
    ["h1，h2 { top: 0 }", "warning"],
    ["a:focus，b:focus { top: 0 }", "error"],
    ["a {\n  color：rgb（0，0，0）；\n  top: 0;\n}", "error"],
  ])("%j is one %s", (css, severity) => {
    expect(check(css)).toMatchObject([{ severity, message: expect.stringContaining("Full-width") }]);
  });

  test.each(['a { content: "，" } /* ； */', ".价格（元） { font-family: 黑体（标准） }"])("%j is meant", (css) => {
    expect(check(css)).toEqual([]);
  });
});
