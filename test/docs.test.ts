// The examples of the manual are run as they stand there.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { RULE_NAMES, RULES } from "../src/check/rules.js";
import { check, fix, format } from "../src/index.js";
import { project } from "./support/cli.js";
import { blocks, installed, linesOfShell, page, rows, rowsOf } from "./support/manual.js";
import { ROOT } from "./support/shared.js";

describe("rules", () => {
  const examples = rowsOf(page("docs/rules.md").split("## Browser support")[0]).map(([[rule], [css]]) => [rule, css]);

  test("each is listed", () => {
    expect(examples.map(([rule]) => rule)).toEqual(RULE_NAMES);
  });

  test("each example gives its rule, and no other", () => {
    const fileFor = (rule: string) =>
      `${rule}.${rule === "lost-escape" ? "js" : /-(?:variable|mixin)$/.test(rule) ? "scss" : "css"}`;
    const optional = RULE_NAMES.indexOf("unsupported-feature");
    // An import that is not found would silence the rules on names.
    const [usual, further] = [examples.slice(0, optional), examples.slice(optional)].map((some) =>
      project(
        Object.fromEntries(
          some.map(([rule, css]) => [fileFor(rule), Buffer.from(css, rule === "encoding" ? "latin1" : "utf8")]),
        ),
      ),
    );
    further.write("css-tool.json", '{ "browsers": "chrome 100" }');
    const all = [...usual.diagnostics("--ext all,scripts ."), ...further.diagnostics("--ext all --all-rules .")];
    for (const [rule] of examples) {
      const found = all.filter(({ file }) => file === fileFor(rule)).slice(rule === "source-map" ? 1 : 0);
      expect.soft(found, rule).toMatchObject([{ rule, severity: RULES[rule][0] }]);
    }
  });

  test("the comments silence their example", () => {
    const [css] = blocks("docs/rules.md", "css");
    expect([check(css).length, check(css.replaceAll("css-tool", "")).length]).toEqual([0, 2]);
  });
});

describe("fixes", () => {
  const [safe, suggestions] = page("docs/fixes.md").split("## Suggestions").map(rowsOf);

  test.each(safe)("%j becomes %j", ([typed], [fixed]) => {
    expect(fix(typed)).toBe(fixed);
  });

  test.each(suggestions)("%j stays, and %j is offered", ([typed], [offered]) => {
    const [{ safe, edits }] = check(typed)[0].fixes;
    const [{ start, end, text }] = edits;
    expect([fix(typed), safe]).toEqual([typed, false]);
    expect(typed.slice(0, start.offset) + text + typed.slice(end.offset)).toBe(offered);
  });

  test("the commands run in order", () => {
    const { shell } = project({ "app.css": "a { colr: red }\n" });
    expect(linesOfShell("docs/fixes.md").map((line) => shell(line))).toMatchObject([
      { code: 1, out: expect.stringContaining("\n-a { colr: red }\n+a { color: red }\n") },
      { code: 0, err: "app.css: fixed 1 mistake\n" },
      { code: 0, out: "a { color: red }\n" },
    ]);
  });
});

describe("optional rules", () => {
  const [reported, silent] = page("docs/rules.md").split("## Browser support")[1].split("| Not reported").map(rowsOf);
  const said = (css: string) =>
    check(css, { browsers: ["chrome 100"] }).map(({ message, hint }) => `${message} ${hint}`);

  test.each(reported)("%j is reported", ([css], [words]) => {
    expect(said(css)).toEqual([expect.stringContaining(words)]);
  });

  test.each(silent)("%j is silent", ([css]) => {
    expect(said(css)).toEqual([]);
  });

  test.each(linesOfShell("docs/rules.md"))("%s", (line) => {
    const { shell } = project({ "a.css": "a { interpolate-size: var(--a) }", ".browserslistrc": "firefox 120" });
    expect(shell(line)).toMatchObject({
      code: 0,
      out: expect.stringContaining("1 warning in 1 file"),
      err: expect.stringMatching(/^$|over a year old/),
    });
  });
});

test.each(rows("docs/formatting.md").filter((cells) => cells.length === 3))(
  "the departure %j",
  async ([kept, typed = kept], [theirs]) => {
    const sheetOf = (text: string) =>
      /^-*\w[\w-]*:\s/.test(text) ? `a {\n  ${text.replace(/;$/, "")};\n}\n` : `${text.replaceAll("{}", "{\n}")}\n`;
    expect(format(sheetOf(typed))).toBe(sheetOf(kept));
    expect(sheetOf(kept)).not.toContain(theirs);
    expect(await prettier.format(sheetOf(typed), { parser: "css" })).toContain(theirs);
  },
);

describe("SCSS and Less", () => {
  const [scss, less] = page("docs/syntaxes.md").split("### Differences in Less").map(rowsOf);

  test.each([...scss.map((row) => ["scss", ...row]), ...less.map((row) => ["less", ...row])])(
    "the departure in %s %j",
    async (syntax, [kept], [theirs]) => {
      expect(format(kept, { syntax })).toBe(`${kept}\n`);
      expect(kept).not.toContain(theirs);
      expect(await prettier.format(kept, { parser: syntax })).toContain(theirs);
    },
  );

  test("the commands run in order", () => {
    const { shell, read } = project({
      "src/app.scss": "a{colr:$b}",
      "src/theme.less": "@a:1",
      "src/a.ts": "css`top: 0`",
    });
    for (const line of linesOfShell("docs/syntaxes.md")) expect(shell(line), line).toMatchObject({ code: 0 });
    expect(["src/app.scss", "src/theme.less"].map(read)).toEqual(["a {\n  color: $b;\n}\n", "@a: 1;\n"]);
  });
});

test.each(blocks("docs/library.md", "js"))("the library example %#", (code) => {
  const { spawn } = installed({ "example.mjs": `import assert from "node:assert/strict";\n${code}` });
  expect(spawn(process.execPath, ["example.mjs"])).toMatchObject({ code: 0, out: "", err: "" });
});

test.each(linesOfShell("docs/find.md"))("%s", (line) => {
  const { shell } = project({ "a.css": "@media print { .btn { --brand: red; color: var(--brand) } }" });
  expect(shell(line)).toMatchObject({ code: 0, out: expect.stringContaining("a.css"), err: "" });
});

test("the library's page names every export", async () => {
  for (const name of Object.keys(await import("../src/index.js"))) {
    expect(page("docs/library.md")).toMatch(new RegExp(`\\b${name}\\b`));
  }
});

test("the example of settings is valid", () => {
  const { run } = project({ "css-tool.json": blocks("docs/commands.md", "json")[0], "a.css": "a{colr:red}" });
  expect(run("check").out).toContain("1 error in 1 file");
});

test("the README's uses run in order", () => {
  const { shell } = project({
    "app.css": page("fixtures/untidy.css"),
    "app.min.css": page("fixtures/untidy.css"),
    "src/Button.tsx": "css`--brand: red`",
  });
  const uses = blocks("README.md", "sh").at(-1).trim().split("\n");
  expect(uses.length).toBeGreaterThan(1);
  for (const use of uses) expect(shell(use), use).toMatchObject({ code: 0 });
});

test.each(
  ["README.md", "CHANGELOG.md", ...readdirSync(`${ROOT}/docs`).map((name) => `docs/${name}`)].filter((name) =>
    name.endsWith(".md"),
  ),
)("the links of %s lead somewhere", (name) => {
  for (const [, file, anchor] of page(name).matchAll(/\]\((?!https:)([^#)]*)(?:#([^)]*))?\)/g)) {
    const target = page(file ? join(dirname(name), file) : name);
    if (anchor) expect(target.toLowerCase()).toContain(`# ${anchor.replaceAll("-", " ")}\n`);
  }
});
