import { expect, test } from "vitest";
import { lacksTerminal, project, UNTIDY } from "../support/cli.js";

const FILES = { "a.css": UNTIDY, "b.scss": "$a:1", "c.LESS": "@a:1", "d.sass": "a\n  top: 0" };

test("a folder gives CSS, and more only if asked", () => {
  const { listed, write } = project(FILES);
  expect([
    listed("."),
    listed("*"),
    listed("*.scss"),
    listed("--ext", "scss", "."),
    listed("--ext", "all", "*"),
  ]).toEqual([["a.css"], ["a.css"], ["b.scss"], ["a.css", "b.scss"], ["a.css", "b.scss", "c.LESS"]]);
  write("css-tool.json", '{ "extensions": ["less"] }');
  expect([listed("."), listed("--ext", "scss", ".")]).toEqual([
    ["a.css", "c.LESS"],
    ["a.css", "b.scss", "c.LESS"],
  ]);
});

test.skipIf(lacksTerminal)("a terminal is told what was passed over, until the settings say", () => {
  const { terminal, run, write } = project(FILES);
  expect(terminal("check .").out).toContain(
    "Passed over 2 SCSS, Less or component files. To take them, pass --ext scss,less",
  );
  expect(run("check .").err).toBe("");
  write("css-tool.json", '{ "extensions": [] }');
  expect(terminal("check .").out).not.toContain("Passed over");
});

test("a folder with nothing but SCSS says how to take it", () => {
  expect(project({ "a.scss": "" }).run("check .")).toMatchObject({
    code: 2,
    err: expect.stringContaining("--ext scss"),
  });
});

test("--stdin-filepath decides, and --syntax overrides it", () => {
  const { run } = project();
  const input = "a { top: 0 } // b\n";
  const flags = [
    "",
    "--stdin-filepath a.scss",
    "--stdin-filepath a.scss --syntax css",
    "--stdin-filepath a.vue --syntax less",
  ];
  expect(flags.map((flag) => run(`check ${flag}`, { input }).code)).toEqual([1, 0, 1, 0]);
});

test("indented Sass and an unknown extension are refused", () => {
  const { run } = project(FILES);
  expect(run("fmt d.sass")).toMatchObject({ code: 2, err: expect.stringContaining("indented Sass") });
  expect(run("fmt --ext styl .")).toMatchObject({
    code: 2,
    err: expect.stringContaining("css, scss, less, html, vue, svelte, astro, all or scripts"),
  });
});

test("Prettier's trailingComma applies, and one that cannot be used is passed over", () => {
  const withComma = (value: string) =>
    project({ ".prettierrc": `{ "trailingComma": ${value} }`, "a.scss": "$a:(b:1)" }).run("fmt a.scss").out;
  expect(['"none"', "true"].map(withComma)).toEqual(["$a: (\n  b: 1\n);\n", "$a: (\n  b: 1,\n);\n"]);
});

test("stats counts no variable and no group of properties, but their colours", () => {
  const { counts, colors } = JSON.parse(
    project({ "a.scss": "$red: #00f; a { font: { size: $red } }" }).run("stats --json a.scss").out,
  );
  expect([counts.rules, counts.declarations, colors.map(({ value }) => value)]).toEqual([1, 1, ["#00f"]]);
});
