import { symlinkSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { lacksTerminal, project } from "../support/cli.js";
import { blocks, page } from "../support/manual.js";
import { ROOT } from "../support/shared.js";

const diff = (before: string, after: string, flags = "") =>
  project({ "a.css": before, "b.css": after }).run(`diff ${flags} a.css b.css`);

const BEFORE = `@layer base, theme;
.btn, .link { color: red }
.a { top: 0 }
.b { top: 1px }
.card { height: 100vh; height: 100dvh; margin: 0; width: 33.333333% }
.gone { top: 0; left: 0 }
.x { color: red }
`;
const AFTER = `@layer theme, base;
.btn { color: blue }
.link { color: blue }
.b { top: 1px }
.a { top: 0 }
.card { height: 100dvh; margin: 0; margin-top: 1px; width: 33.33333% }
@media print { .new, .newer { top: 0; left: 0 } }
.x, ::-moz-x { color: red }
`;

test("changes are grouped by rule, and counted", () => {
  const { code, out, err } = diff(BEFORE, AFTER);
  expect([code, err]).toEqual([1, ""]);
  expect(out).toMatchInlineSnapshot(`
    "b.css:1:1
    ~ @layer theme
        now loses to @layer base
        at b.css:1:1

    .btn, .link
      b.css:2:8
      b.css:3:9
      - color: red
      + color: blue

    .b
      b.css:4:6
      ~ top: 1px
          now loses to .a { top: 0 }
          at b.css:5:6

    .card
      a.css:5:9
      - height: 100vh
          a fallback, for browsers that drop the value after it
      b.css:6:36
      - margin-top, by margin: 0
      + margin-top: 1px

    @media print
      .new, .newer
        b.css:7:31
        + new rule { top: 0; left: 0 }

    .gone
      a.css:6:9
      - whole rule { top: 0; left: 0 }

    .x
      b.css:8:16
      - color: red
      + color: red
          in a rule that needs ::-moz-x

    ::-moz-x
      b.css:8:16
      + new rule { color: red }

    1 value differs only by rounding.
    14 changes: 4 changed, 5 added, 3 removed, 2 reordered.
    "
  `);
});

test("no change, and --stat", () => {
  expect(diff("a{top:0}", "a { top: 0px }")).toMatchObject({ code: 0, out: "No changes.\n", err: "" });
  expect(diff("a{top:0}", "a{top:1px;left:0}", "--stat")).toMatchObject({
    code: 1,
    out: "2 changes: 1 changed, 1 added.\n",
  });
});

test("the JSON fits its schema, which names every key", () => {
  const closed = page("schemas/diff.schema.json").replace(
    /"required": \["(?:version|kind)"/g,
    '"additionalProperties": false, $&',
  );
  const validate = new Ajv().compile(JSON.parse(closed));
  const { run } = project({ "a/x.css": BEFORE, "b/x.css": AFTER, "b/y.css": "" });
  const document = JSON.parse(run("diff --json a b").out);
  expect(validate(document), JSON.stringify(validate.errors)).toBe(true);
  expect(document).toMatchObject({ version: 1, rounded: 1 });
  expect(document.changes.at(-1)).toEqual({ kind: "added", file: "y.css", atRules: [] });
});

test("a source map puts the original place first", () => {
  const map = { version: 3, sources: ["a.scss"], names: [], mappings: "EACE" };
  const { run } = project({
    "a.css": "a{top:0}",
    "b.css": "a{top:1px}\n/*# sourceMappingURL=b.css.map */",
    "b.css.map": JSON.stringify(map),
    "a.scss": "a {\n  top: $top;\n}",
  });
  expect(run("diff a.css b.css").out).toContain("\n  a.scss:2:3 (b.css:1:3)\n");
  expect(run("diff --no-source-map a.css b.css").out).toContain("\n  b.css:1:3\n");
});

test("the manual's example", () => {
  const { shell, write } = project({
    "scss/app.scss": '@use "buttons";\n@use "card";\n@use "utilities";',
    "scss/_buttons.scss": ".btn,\n.link {\n  color: red;\n}",
    "scss/_card.scss": ".card {\n  margin: 0;\n}",
    "scss/_utilities.scss": ".spaced {\n  margin-top: 1rem;\n}",
  });
  const sass = `'${ROOT}/node_modules/.bin/sass' --style compressed scss/app.scss`;
  shell(`${sass} old.css`);
  write("scss/app.scss", '@use "buttons";\n@use "utilities";\n@use "card";');
  write("scss/_buttons.scss", ".btn,\n.link {\n  color: blue;\n}");
  expect(blocks("docs/diff.md", "text")).toContain(shell(`${sass} new.css; css-tool diff old.css new.css`).out);
});

describe("sides", () => {
  test("folders are paired by path, whatever is ignored or linked", () => {
    const { run, path } = project({
      ".gitignore": "*.css",
      "a/same.css": "a{top:0}",
      "b/same.css": "a { top: 0 }",
      "a/gone.css": "a{top:0;left:0}",
      "a/sub/x.css": "a{top:0}",
      "linked/x.css": "a{top:1px}",
      "b/new.css": "",
      "b/x.scss": "",
    });
    symlinkSync(path("linked"), path("b/sub"));
    symlinkSync(path("b"), path("b/loop"));
    expect(run("diff a b").out).toMatchInlineSnapshot(`
      "- whole file gone.css

      + new file new.css

      === sub/x.css ===

      a
        b/sub/x.css:1:3
        - top: 0
        + top: 1px

      3 changes in 3 of 4 files: 1 changed, 1 added, 1 removed.
      "
    `);
  });

  test("either may be a pipe", () => {
    const { run, shell } = project({ "a.css": "a{top:0}" });
    expect(run("diff - a.css", { input: "a { top: 0 }" }).code).toBe(0);
    expect(run("diff a.css -", { input: "a{top:1px}" }).out).toContain("<stdin>:1:3");
    expect(shell("css-tool diff <(cat a.css) a.css").code).toBe(0);
  });

  test.each([
    ["a.css", "missing required argument 'after'"],
    ["a.css a.css a.css", "too many arguments"],
    ["a.css none.css", "none.css: Cannot be read: no such file or folder"],
    ["a.css sub", '"sub" is a folder, and "a.css" is not'],
    ["- -", 'Only one side can be "-"'],
    ["sub/a.scss a.css", "sub/a.scss: This is SCSS, which no browser reads. Compare the CSS that it compiles to"],
    ["sub sub", "No CSS file found"],
    ["a.css deep.css", "deep.css: Brackets are nested past the limit"],
    ["--stat --json a.css a.css", "cannot be used with"],
  ])("diff %s exits 2", (args, cause) => {
    const { run } = project({ "a.css": "", "sub/a.scss": "", "deep.css": "a{".repeat(600) });
    expect(run(`diff ${args}`)).toMatchObject({ code: 2, out: "", err: expect.stringContaining(cause) });
  });

  test("a bad file does not stop the others, nor pass for the same", () => {
    const { run, write } = project({ "a/bad.css": "", "b/bad.css": "\0\0\0\0\0", "a/x.css": "", "b/x.css": "" });
    expect(run("diff a b")).toMatchObject({ code: 2, out: "", err: expect.stringContaining("b/bad.css") });
    write("b/x.css", "a{top:0}");
    expect(run("diff a b")).toMatchObject({ code: 2, out: expect.stringContaining("+ new rule") });
  });
});

test("what browsers drop is no change, and gets a note", () => {
  expect(diff("a{top:0}", "a{top:0")).toMatchObject({
    code: 0,
    err: expect.stringMatching(/b.css is broken.*css-tool check/),
  });
  expect(diff("a{colr:red}", "a{}")).toMatchObject({
    code: 0,
    err: expect.stringMatching(/a.css also has 1 statement/),
  });
  expect(diff("a{colr:red}", "a { colr:red }").err).toBe("");
});

test("a long value is shown where it differs, within 80 columns", () => {
  const value = (middle: string) => `a{background:url(data:${"A".repeat(5000)}${middle}${"A".repeat(5000)})}`;
  const { out } = diff(value("old"), value("new"));
  expect(out).toMatch(/- …A+oldA+[^]*\+ …A+newA+/);
  expect(Math.max(...out.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
});

test("a huge value of many selectors is told once", () => {
  const selectors = Array.from({ length: 5000 }, (_, index) => `.a${index}`).join();
  const { out } = diff(`${selectors}{--a:${"b".repeat(200_000)}}`, `${selectors}{--a:c}`);
  expect(out).toMatch(/^\.a0, .*4988 more\n[^]{1,400}\n5000 changes: 5000 changed.\n$/);
});

test.skipIf(lacksTerminal)("on a terminal there is colour, and none of it is the stylesheet's", () => {
  const hostile = '@media \x1bc{[a="\x1b[2J"]{--a\\\x1b:"\x1b[2J\u202e"}}';
  const { terminal } = project({ "a/\x1b[2J.css": "a{top:0}", "b/\x1b[2J.css": hostile, "b/\x1b[2J2.css": "" });
  const { out } = terminal("diff a b");
  expect(out).toContain("\x1b[32m+ new rule");
  expect(out.replace(/\x1b\[\d+m/g, "")).not.toMatch(/[\x1b\u202e]/);
});
