import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { project } from "../support/cli.js";

describe("overridden-declaration", () => {
  const found = (block: string, syntax = "css") =>
    check(`a { ${block} }`, { syntax, rules: { "overridden-declaration": "warn" } });

  test.each([
    "color: red; color: blue",
    "TOP: 0; top: 0",
    "--a: 1; --a: 2",
    "font-weight: bold; font: 1px a",
    "border-top-width: 1px; border: 0",
    "background-size: cover; background: url(a.png)",
    "top: 0; all: unset",
    "flex-shrink: 0; flex: 1",
    "text-align: left; text-align: center",
    "top: 0; top: 1px !important",
    "top: 0; b { left: 0 } top: 1px",
    "color: var(--a); color: red",
    "color: var(--a); color: var(--b)",
    "flex-direction: column; flex-direction: row",
    "height: 1dvh; height: 2dvh",
    "font-family: a; font-family: b, c",
    "background-size: cover; background: var(--a)",
    "background-size: cover; background: oklch(1 0 0)",
  ])("%s", (block) => {
    expect(found(block)).toMatchObject([{ rule: "overridden-declaration", start: { column: 5 } }]);
  });

  test.each([
    "height: 100vh; height: 100dvh",
    "display: -webkit-box; display: flex",
    "color: red; color: var(--a)",
    "background-color: red; background: linear-gradient(red, blue)",
    "top: 0 !important; top: 1px",
    "margin: 0; margin-top: 1px",
    "--a: 1; --A: 2",
    "--a: 1; all: unset",
    "border-radius: 1px; border: 0",
    "text-decoration-skip-ink: none; text-decoration-skip: none",
    "top: 0; inset: 0",
    "pointer-events: visiblePainted; pointer-events: auto",
    "transition: -webkit-transform var(--a); transition: transform var(--a)",
    "text-align: left; text-align: start",
    "overflow-x: hidden; overflow: clip",
    "padding-bottom: 1px; padding: 0 0 env(safe-area-inset-bottom)",
    "float: left; float: top",
    "overflow: auto; overflow: hidden auto",
    "background-image: url(a.png); background-image: url(a.svg), none",
    "align-items: flex-start; align-items: start",
  ])("not %s", (block) => {
    expect(found(block)).toEqual([]);
  });

  test.each([
    ["scss", "margin-top: $a; margin: 0", 1],
    ["scss", "top: -#{$a}; top: 0", 1],
    ["scss", "top: $a; top: $a", 1],
    ["scss", "--a: 1; --a: #{$b}", 1],
    ["less", "color: @a; color: red", 1],
    ["scss", "top: 0; top: $may-be-null", 0],
    ["scss", "margin-top: 0; margin: may-be-null()", 0],
    ["scss", "height: $a; $a: 1dvh; height: $a", 0],
    ["scss", "height: $a; height: 1dvh", 0],
    ["less", "transform+_: none; transform+_: none", 0],
  ])("in %s, %j gets %i", (syntax, block, count) => {
    expect(found(block, syntax)).toHaveLength(count);
  });
});

test("names are gathered over the whole run, and the near one is suggested", () => {
  const { diagnostics } = project({
    "a.css":
      "a { color: var(--brand) var(--brnad) var(--other, red) var(--typed); animation: 1s infinite spin, 1s spni }",
    "z.css": 'a { --brand: red } @keyframes spin {} @property --typed { syntax: "*"; inherits: true }',
  });
  expect(diagnostics("--all-rules .").map(({ rule, hint, fixes }) => [rule, hint, fixes[0].safe])).toEqual([
    ["undefined-custom-property", 'Did you mean "--brand"?', false],
    ["undefined-keyframes", 'Did you mean "spin"?', false],
  ]);
  expect(diagnostics("--rule undefined-keyframes=error .")).toMatchObject([{ severity: "error" }]);
  expect(diagnostics("--all-rules --rule undefined-keyframes=off .")).toHaveLength(1);
});

test("missing-file reports a relative URL alone", () => {
  const fine = [
    "my%20logo.png?v=1#a",
    "/a.png",
    "#a",
    "data:,",
    "https://example.com/a",
    "~a/b.png",
    "@/a.png",
    "../../../a.png",
  ];
  const { diagnostics } = project({
    "package.json": '{ "dependencies": { "normalize.css": "*" } }',
    "css/a.css": `@import "normalize.css"; @import "tailwindcss"; @import "./b"; @import "./gone.css";
      a { background: ${fine.map((url) => `url("${url}")`).join()}, url(../img/phot.png) }`,
    "css/b.css": "",
    "css/my logo.png": "",
    "img/photo.png": "",
  });
  expect(diagnostics("--all-rules .").map(({ message, hint }) => [message, hint])).toEqual([
    ['There is no file "./gone.css"', "A URL is relative to its stylesheet."],
    ['There is no file "../img/phot.png"', 'Did you mean "photo.png"?'],
  ]);
});
