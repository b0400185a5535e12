// docs/fixes.md has one example of each kind; these are the edges.
import { describe, expect, test } from "vitest";
import { check, fix } from "../../src/index.js";

describe("a fix looks typed", () => {
  test.each([
    ["a {\r\n  top: 0;\r\n\r\nb {\r\n}\r\n", "a {\r\n  top: 0;\r\n}\r\n\r\nb {\r\n}\r\n"],
    ["@media print {\n\ta {\n\t\ttop: 0;\n\tb {\n\t}\n}\n", "@media print {\n\ta {\n\t\ttop: 0;\n\t}\n\tb {\n\t}\n}\n"],
    ["a {\n  top: 0; /* why */\n\n/* next */\nb {\n}\n", "a {\n  top: 0; /* why */\n}\n\n/* next */\nb {\n}\n"],
    ["a { top: 0;\nb { top: 0; }\n", "a { top: 0; }\nb { top: 0; }\n"],
    ["a {\n  top: 0;\n}\n}\nb {\n}\n", "a {\n  top: 0;\n}\nb {\n}\n"],
    ["a {\n  top: 0 /* why */\n  left: 0;\n}", "a {\n  top: 0; /* why */\n  left: 0;\n}"],
    ["a {\n  top: 0 /* why */\n  left: 0 /* so */;\n}", "a {\n  top: 0 /* why */;\n  left: 0 /* so */;\n}"],
    ["a {\n  top: 0,\n  left: 0;\n}", "a {\n  top: 0;\n  left: 0;\n}"],
    ["a\n  :is(b)\n  c {\n    top: 0;\n  }\n}", "a\n  :is(b) {\n  c {\n    top: 0;\n  }\n}"],
    ["a { font-family: b,, c }", "a { font-family: b, c }"],
    ["a { top:\u00a00 }", "a { top: 0 }"],
    ["a { \u200btop: 0 }", "a { top: 0 }"],
    ["\ufeffa { colr: red }", "\ufeffa { color: red }"],
    ["a {\n  colr: red\n  top: calc(1px+2px)\n}", "a {\n  color: red;\n  top: calc(1px + 2px)\n}"],
    ["a {\n  top: 0:\n  left: 0:\n}", "a {\n  top: 0;\n  left: 0\n}"],
    ["a:::before {}", "a::before {}"],
    ["@media (min-width 1px) {}", "@media (min-width: 1px) {}"],
    [".a,, .b,, .c {}", ".a, .b, .c {}"],
    ["a { top: calc(1px+2px+3px) }", "a { top: calc(1px + 2px + 3px) }"],
    ["a {\n  top: 0；\n  left：0；\n}", "a {\n  top: 0;\n  left:0;\n}"],
    ["a:focus，b:focus {}", "a:focus,b:focus {}"],
    ["// a {\n//   top: 0;\n// }\nb {}", "/* a { */\n/*   top: 0; */\n/* } */\nb {}"],
    [`a { content: 'x"; }`, "a { content: 'x'; }"],
    ['a { content: "x""; }', 'a { content: "x"; }'],
  ])("%j", (typed, fixed) => {
    expect(fix(typed)).toBe(fixed);
  });
});

describe("the same slip twice in a value is one finding", () => {
  const mended = (declaration: string) => {
    const css = `a { ${declaration} }`;
    const findings = check(css);
    expect(findings).toHaveLength(1);
    const [{ safe, edits }] = findings[0].fixes;
    const text = edits.reduceRight(
      (now, { start, end, text }) => now.slice(0, start.offset) + text + now.slice(end.offset),
      css,
    );
    expect(fix(css)).toBe(safe ? text : css);
    return [text.slice(4, -2), safe];
  };

  test.each([
    ["font-family: b,, c,, d", "font-family: b, c, d"],
    ["font-family: b,,, c, , d", "font-family: b, c, d"],
    ["transition: top 1s,, left 1s,, color 1s", "transition: top 1s, left 1s, color 1s"],
    ["color: rgb(1,, 2,, 3)", "color: rgb(1, 2, 3)"],
    ["border-style: soild none Soild", "border-style: solid none solid"],
    [
      "background: linear-gradient(transparnet, red, transparnet)",
      "background: linear-gradient(transparent, red, transparent)",
    ],
    ["animation: a 1s infinte, infinte 2s, b 3s infinte", "animation: a 1s infinite, infinte 2s, b 3s infinite"],
  ])("with a safe fix: %s", (typed, fixed) => {
    expect(mended(typed)).toEqual([fixed, true]);
  });

  test.each([
    ["margin: 10 0 20", "margin: 10px 0 20px"],
    ["margin: 1pxx 2.50pxx", "margin: 1px 2.50px"],
    ["border-color: ff0000 00ff00", "border-color: #ff0000 #00ff00"],
    ["border-color: rbga(0, 0, 0, 1) rbga(9, 9, 9, 1)", "border-color: rgba(0, 0, 0, 1) rgba(9, 9, 9, 1)"],
  ])("with a guess: %s", (typed, offered) => {
    expect(mended(typed)).toEqual([offered, false]);
  });
});

describe("what has more than one reading stays", () => {
  test.each([
    "a { color: #12345 }",
    "a { overflow-z: auto }",
    "a { colr: 1px }",
    "a { font-family: b,, c,, 1px }",
    "a { font-family: b,, c, }",
    "a{top:0}.b color:red}.c{top:0}",
    'a{content:"x}b{top:0}c{top:0}',
    "a {\n  top: 0;\n}\nleft: 0;\n}\n",
    "// a */ b",
    `a { content: "'; }`,
    'a { content: none"; }',
    'a { content: "a.png"); }',
    "a { top: calc(1px+2px; }",
  ])("%j", (typed) => {
    expect(check(typed)).not.toEqual([]);
    expect(fix(typed)).toBe(typed);
  });
});

test.each(["a{top:0}.b color:red}", "a{color:red.b{top:0}"])("a guessed place is called one: %j", (css) => {
  expect(check(css)[0].message).toContain("somewhere before here");
});

test("a rule that is off is not fixed", () => {
  expect(fix("a { colr: red left: 0 }", { rules: { "unknown-property": "off" } })).toBe("a { colr: red; left: 0 }");
  const disabled = "/* css-tool-disable-next-line */\na { colr: red }\n";
  expect(fix(`${disabled}b { colr: red }`)).toBe(`${disabled}b { color: red }`);
});

test("a stylesheet with a source map is not fixed", () => {
  const css = "a { colr: red }\n/*# sourceMappingURL=a.map */";
  expect([fix(css), check(css, { map: false })[0].fixes]).toEqual([css, undefined]);
});

test("a URL over several lines is told as that, and gets no bracket", () => {
  const css = "a {\n  background: url(data:image/png;base64,AAAA\n    BBBB);\n}";
  expect([check(css).map(({ rule }) => rule), fix(css)]).toEqual([["invalid-url"], css]);
});
