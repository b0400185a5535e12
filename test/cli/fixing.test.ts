import { lstatSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/cli.js";

const TYPED = "a {\n  colr: red\n  top: 10;\n}\n";
const FIXED = "a {\n  color: red;\n  top: 10;\n}\n";

test("--fix writes through a link, reports what is left at its new place, and exits by that", () => {
  const { run, read, path } = project({ "real.css": TYPED, "clean.css": "a{}" });
  symlinkSync("real.css", path("a.css"));
  const { mtimeMs } = statSync(path("clean.css"));
  expect(run("check --fix --format compact a.css clean.css")).toMatchObject({
    code: 0,
    out: expect.stringMatching(/^a.css:3:8: warning\[invalid-value\].*\n1 warning in 2 files.\n$/),
    err: "a.css: fixed 2 mistakes\n",
  });
  expect([read("real.css"), lstatSync(path("a.css")).isSymbolicLink()]).toEqual([FIXED, true]);
  expect(statSync(path("clean.css")).mtimeMs).toBe(mtimeMs);
});

test("--diff writes nothing, and Git applies it", () => {
  const { shell, read } = project({ "a.css": TYPED });
  expect(shell("css-tool check --diff a.css > a.diff").code).toBe(1);
  expect(read("a.css")).toBe(TYPED);
  expect(shell("git apply a.diff").code).toBe(0);
  expect(read("a.css")).toBe(FIXED);
});

test("--diff ends with what --fix would do, and JSON keeps its keys", () => {
  const { run } = project({ "a.css": TYPED, "b.css": "a { colr: red }" });
  expect(run("check --diff b.css")).toMatchObject({ code: 1, err: "--fix would fix 1 mistake.\n" });
  expect(run("check --diff .").err).toMatch(/\n--fix would fix 3 mistakes, and leave 1 warning in 2 files.\n$/);
  const report = JSON.parse(run("check --diff --format json b.css").err);
  expect(report).toEqual({ version: 1, files: 1, errors: 0, warnings: 0, diagnostics: [] });
});

test.each([
  ["one Latin-1 byte", "a.css", Buffer.from("/* \xa9 */\n", "latin1"), ""],
  ["a stale @charset", "a.css", Buffer.from('@charset "iso-8859-1";\n'), ""],
  ["a stale <meta>", "a.html", Buffer.from('<meta charset="windows-1252"><style>\n'), "</style>"],
])("with %s, the bytes of UTF-8 names stay, and plain slips are still fixed", (_, name, head, tail) => {
  const file = (property: string) =>
    Buffer.concat([head, Buffer.from(`.día, voilà { font-family: García; ${property}: red } /* à */\n${tail}`)]);
  const { run, bytes } = project({ [name]: file("colr") });
  expect(run(`check --fix --format compact ${name}`).out).toMatch(/^[^\n]*warning\[encoding\].*\n1 warning/);
  expect(bytes(name)).toEqual(file("color"));
});

test("piped input comes out fixed, or as it came if it is ignored", () => {
  const { run } = project({ ".prettierignore": "vendor.css", "css-tool.json": '{ "ignore": ["vendor.css"] }' });
  const { out, err } = run("check --fix --format json", { input: TYPED });
  expect([out, JSON.parse(err).warnings]).toEqual([FIXED, 1]);
  expect(run("check --fix --stdin-filepath vendor.css", { input: TYPED }).out).toBe(TYPED);
});

test("a file keeps its encoding, and one with bad bytes is left", () => {
  const wide = (css: string) => Buffer.from(`\ufeff/* é */${css}`, "utf16le");
  const latin = (css: string) => Buffer.from(`@charset "iso-8859-1";/* é */${css}`, "latin1");
  const bad = Buffer.from(`@charset "utf-8";/* é */${TYPED}`, "latin1");
  const { run, bytes } = project({ "wide.css": wide(TYPED), "latin.css": latin(TYPED), "bad.css": bad });
  expect(run("check --fix .")).toMatchObject({ code: 2, err: expect.stringContaining("bad.css: Not fixed") });
  expect(["wide.css", "latin.css", "bad.css"].map(bytes)).toEqual([wide(FIXED), latin(FIXED), bad]);
});

test("a generated stylesheet is left, and the finding names its source", () => {
  const css = "a{colr:red}/*# sourceMappingURL=a.map */";
  const map = JSON.stringify({ version: 3, sources: ["a.scss"], mappings: "AAAA" });
  const { run, read } = project({ "a.css": css, "a.map": map, "a.scss": "a{colr:red}" });
  expect(run("check --fix --format compact a.css")).toMatchObject({
    out: expect.stringMatching(/^a.scss:1:/),
    err: expect.stringContaining("a.css has a source map, so it is not fixed"),
  });
  expect(read("a.css")).toBe(css);
});
