import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksTerminal, project, TIDY, UNTIDY } from "../support/cli.js";
import { ROOT } from "../support/shared.js";

const ESCAPE = "\x1b[";

describe("fmt", () => {
  test("prints, lists, checks and writes", () => {
    const { run, read } = project({ "a.css": UNTIDY, "b.css": TIDY });
    expect(run("fmt a.css")).toMatchObject({ code: 0, out: TIDY, err: "" });
    expect(run("fmt", { input: UNTIDY })).toMatchObject({ code: 0, out: TIDY });
    expect(run("fmt -l .")).toMatchObject({ code: 1, out: "a.css\n", err: "" });
    expect(run("fmt --check")).toMatchObject({ code: 1, out: "a.css: not formatted\n" });
    expect(run("fmt --write")).toMatchObject({ code: 0, err: "1 of 2 files changed.\n" });
    expect(read("a.css")).toBe(TIDY);
    expect(run("fmt --check .")).toMatchObject({ code: 0, out: "" });
  });

  test("takes the five options", () => {
    const { out } = project().run("fmt --print-width 20 --tab-width 8 --use-tabs --single-quote --end-of-line crlf", {
      input: 'a{b:"cccc" dddd}',
    });
    expect(out).toBe("a {\r\n\tb: 'cccc'\r\n\t\tdddd;\r\n}\r\n");
  });

  test("--check says when only the line endings differ", () => {
    expect(project({ "a.css": TIDY.replaceAll("\n", "\r\n") }).run("fmt --check a.css").out).toContain(
      "only the line endings differ",
    );
  });

  test("warns of a style query that formatting another file would switch off", () => {
    const { run } = project({ "a.css": "@container style(--a: 'b') or style((--c: 0.5) and (--d: #FFF)) {\n}\n" });
    const { code, err } = run("fmt --check a.css");
    expect([code, err.match(/a.css:1:\d+|writes [^,]*/g)]).toEqual([
      0,
      ["a.css:1:18", 'writes "b"', "a.css:1:53", "writes #fff"],
    ]);
  });

  test("a broken file is left alone, the others go on, and the highest code wins", () => {
    const { run, read } = project({ "a.css": "a {\n  top: 0;\n", "b.css": UNTIDY });
    expect(run("fmt -w a.css b.css")).toMatchObject({
      code: 1,
      err: expect.stringContaining('a.css:1:3: Missing "}"'),
    });
    expect([read("a.css"), read("b.css")]).toEqual(["a {\n  top: 0;\n", TIDY]);
    expect(run("fmt -w gone.css a.css").code).toBe(2);
  });
});

test("the inspectors exit 0 on broken CSS", () => {
  for (const command of ["ast", "ast --json", "tokens", "tokens --json", "highlight", "stats"]) {
    expect(project().run(command, { input: 'a{b:"c' }), command).toMatchObject({
      code: 0,
      out: expect.stringMatching(/./),
      err: command === "stats" ? expect.stringMatching(/^note: /) : "",
    });
  }
});

test("ast draws the tree, and --at the chain", () => {
  const { run } = project({ "a.css": "@media x{a.b{top:0;left:f(1px)}}" });
  expect(run("ast a.css").out).toBe(
    "a.css\n└─ atrule @media x  1:1-1:32\n   └─ rule a.b  1:10-1:31\n      ├─ decl top: 0  1:14-1:19\n      └─ decl left: f(1px)  1:20-1:30\n",
  );
  const { nodes, details } = JSON.parse(run("ast --json --at 1:28 a.css").out);
  expect([...nodes, ...details].map(({ type }) => type)).toEqual([
    "atrule",
    "rule",
    "decl",
    "value",
    "function",
    "number",
  ]);
});

test("tokens --json gives one document a file", () => {
  const documents = project({ "a.css": "a", "b.css": "" })
    .run("tokens --json .")
    .out.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const ident = { type: "ident-token", raw: "a", startIndex: 0, endIndex: 1, structured: { value: "a" } };
  expect(documents).toEqual([
    { file: "a.css", tokens: [ident] },
    { file: "b.css", tokens: [] },
  ]);
});

test("stats adds up all inputs", () => {
  const { run } = project({
    "a.css":
      ':root{--used:#F00;--unused:0}#a .b{color:red!important;font:bold 1rem/2 "Open Sans",serif;& c{z-index:9}}',
    "b.css": "@media (min-width:40em) and (width<60em){d{top:var(--used) var(--missing)}d{}}d{}@keyframes e{to{}}",
  });
  const values = (...list) => list.map((value) => ({ value }));
  expect(JSON.parse(run("stats --json .").out)).toMatchObject({
    files: 2,
    counts: { rules: 6, selectors: 6, declarations: 6, atRules: 2, important: 1 },
    nestingDepth: 1,
    specificity: {
      heaviest: { 0: { selector: "& c", specificity: [1, 1, 1], place: { file: "a.css", line: 1, column: 91 } } },
    },
    colors: [{ value: "#f00", count: 2, rgba: [255, 0, 0, 1] }],
    fonts: values("Open Sans", "serif"),
    fontSizes: values("1rem"),
    zIndexes: values("9"),
    breakpoints: values("40em", "60em"),
    repeatedSelectors: [{ value: "d", count: 2 }],
    customProperties: { defined: 2, unused: values("--unused"), undefined: values("--missing") },
  });
  expect(run("stats .").out.split("\n").length).toBeLessThanOrEqual(24);
});

describe("colour", () => {
  test.each([
    ["", {}, true],
    ["highlight", { NO_COLOR: "1" }, false],
    ["highlight --color never", {}, false],
    ["fmt", { CI: "true" }, false],
    ["fmt", { FORCE_COLOR: "1" }, false],
    ["fmt --color always", {}, true],
    ["check", { FORCE_COLOR: "1" }, true],
    ["check --color always", { NO_COLOR: "1" }, true],
    ["check --format json --color always", {}, false],
    ["ast --json --color always", {}, false],
  ])("%j with %j in a pipe: %s", (args, env, hasColor) => {
    expect(project().run(args, { input: "a{colr:red}", env }).out.includes(ESCAPE)).toBe(hasColor);
  });

  test("is never written to a file", () => {
    const { run, read } = project({ "a.css": UNTIDY });
    run("fmt -w --color always");
    expect(read("a.css")).toBe(TIDY);
  });
});

test("characters that reorder text reach no output raw", () => {
  const { run } = project({ "a\u202e.css": 'a{colr\u061c:"\u202e\u200f"}.\u202e\u061c{}' });
  for (const command of [
    "check",
    "check --format json",
    "check --format sarif",
    "check --format gitlab",
    "check --format junit",
    "ast --json",
    "tokens --json",
    "stats --json",
    "highlight --html",
  ]) {
    expect(run(`${command} .`).out, command).toMatch(/^[^\u202e\u061c\u200f]+$/);
  }
});

describe.skipIf(lacksTerminal)("on a terminal", () => {
  test("no input gives the help, fmt is highlighted and JSON is indented", () => {
    const { terminal } = project({ "a.css": UNTIDY });
    expect(terminal("")).toMatchObject({ code: 0, out: expect.stringContaining("Usage: css-tool") });
    expect(terminal("fmt a.css").out).toContain(ESCAPE);
    expect(terminal("tokens --json a.css").out).toContain('\n  "tokens": [');
    expect(terminal("fmt")).toMatchObject({ code: 2, out: expect.stringContaining("No input") });
  });

  test("control characters stay text", () => {
    const { terminal } = project({ "a\x1b]0;x\x07.css": 'a{colr\x9b:"\x1b]0;x\x07"}' });
    for (const command of [
      "fmt",
      "fmt --diff",
      "fmt -l",
      "check",
      "check --format json",
      "highlight",
      "ast",
      "ast --json",
      "tokens",
      "stats",
    ]) {
      expect(terminal(`${command} --color never .`).out, command).toMatch(/^[^\x1b\x07\x9b]+$/);
    }
  });
});

test("--version is that of the package", () => {
  expect(project().run("--version").out.trim()).toBe(JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8")).version);
});
