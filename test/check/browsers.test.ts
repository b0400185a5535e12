import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { support } from "../../src/vocabulary/browsers.js";
import { BIN, project } from "../support/cli.js";

const features = (css: string, ...browsers: string[]) =>
  check(css, { browsers }).map(({ message }) => /"(.*)"/.exec(message)[1]);

describe("Chrome 100", () => {
  test.each([
    ["a { overflow: clip; text-transform: math-auto }", "text-transform: math-auto"],
    ["a { color: OKLCH(1 0 0) }", "oklch()"],
    ["a { width: calc(1px + 2cqw) }", "cqw"],
    ["a { top: anchor(top) }", "top: anchor()"],
    ["a { .b { top: 0 } }", "nesting"],
    ["a:not(:has(b)) {}", ":has()"],
    ["a:nth-child(2 of b) {}", ":nth-child(… of …)"],
    ["@container (width > 1px) { a { top: 1cqw } }", "@container"],
    ["@media (width > 1px) {}", "media ranges"],
    ["@media (scripting) {}", "(scripting)"],
    ["a { height: 1dvh; height: 1vh }", "dvh"],
    ["@supports (display: grid) { a { height: 1dvh } }", "dvh"],
    ["@supports (height: 1dvh) or (top: 0) { a { height: 1dvh } }", "dvh"],
    ["@supports not selector(:has(a)) { a:has(b) {} }", ":has()"],
  ])("drops %j", (css, feature) => {
    expect(features(css, "chrome 100")).toEqual([feature]);
  });

  test.each([
    "a { background: red; background-color: oklch(1 0 0) }",
    "a { --a: 1dvh }",
    "a { font-family: ui-monospace; offset: none auto }",
    "a { -webkit-print-color-adjust: exact; color-adjust: exact; print-color-adjust: exact }",
    "@supports selector(:has(a)) { a:has(b) {} }",
    "@supports at-rule(@container) { @container (width > 1px) {} }",
    "@supports not (not (height: 1dvh)) { a { height: 1dvh } }",
    "@supports (color: oklch(1 0 0)) { a { color: oklab(1 0 0) } }",
    ":where(a:has(b)) {}",
  ])("is provided for in %j", (css) => {
    expect(features(css, "chrome 100")).toEqual([]);
  });
});

test.each([
  ["a { b { top: 0 } }", "nesting that starts with an element", "chrome 119", "chrome 120"],
  ["a { b & { top: 0 } }", "nesting that starts with an element", "safari 17.1", "safari 17.2"],
  ["a { & b { top: 0 } }", "nesting", "chrome 111", "chrome 112"],
  ["a { display: flex; gap: 1px }", "gap in flex", "safari 14", "safari 14.1"],
  ["a { column-gap: 1px; display: inline-flex }", "column-gap in flex", "chrome 83", "chrome 84"],
  ["@media (1px < width < 2px) {}", "media ranges that start with a value", "firefox 101", "firefox 102"],
  ["@media (width > 1px) {}", "media ranges", "firefox 62", "firefox 63"],
  ["a { background-clip: text }", "background-clip: text", "chrome 119", "firefox 120"],
  ["a { mask: url(b.svg) no-repeat }", "mask as a shorthand", "chrome 119", "chrome 120"],
  ["a:state(b) {}", ":state()", "chrome 124", "chrome 125"],
  ["a:not(b, c) {}", ":not() with a list", "op_mob 62", "op_mob 63"],
  ["a { mask-image: none }", "mask-image", "opera 105", "opera 106"],
])("%j uses %s, which %s drops and %s keeps", (css, feature, dropping, keeping) => {
  expect([features(css, dropping), features(css, keeping)]).toEqual([[feature], []]);
});

test.each([
  ["a { display: grid; gap: 1px } b { display: flex; gap: 0 }", "safari 14"],
  ["a { mask: url(#b) } c { -webkit-mask: url(d) center; mask: url(d) center }", "chrome 119"],
  ["@media (forced-colors: active) { a { forced-color-adjust: none } }", "safari 17"],
  ["@media (forced-colors), (-ms-high-contrast: active) { a { forced-color-adjust: none } }", "safari 17"],
  ["@-moz-document url-prefix() { a { scrollbar-width: thin } }", "safari 17"],
  ["a::-moz-range-thumb { scrollbar-width: thin }", "safari 17"],
  ["@supports (-moz-appearance: none) { a { scrollbar-width: thin } }", "safari 17"],
  ["@supports not selector(::-webkit-scrollbar) { a { scrollbar-color: red blue } }", "safari 17"],
  ["a { scrollbar-color: red blue } a::-webkit-scrollbar-thumb { color: red }", "safari 17"],
  ["a { scrollbar-width: none; -ms-overflow-style: none }", "ie 11"],
  ["summary::marker, b { top: 0 } summary::-webkit-details-marker { top: 0 }", "chrome 80"],
])("%j provides for %s", (css, browser) => {
  expect(features(css, browser)).toEqual([]);
});

test.each([
  ["a { scrollbar-width: none } a::-webkit-scrollbar { width: 0 }", "firefox 60"],
  ["@media (forced-colors: none) { a { scrollbar-width: none } }", "safari 17"],
  ["@media not all and (forced-colors: active) { a { scrollbar-width: none } }", "safari 17"],
  ["@media (forced-colors: active), print { a { scrollbar-width: none } }", "safari 17"],
])("%j does not provide for %s", (css, browser) => {
  expect(features(css, browser)).toEqual(["scrollbar-width"]);
});

test.each([
  ["scss", "@supports (height: $full) { a { height: 1dvh } }"],
  ["scss", "@supports #{$test} { a { height: 1dvh } }"],
  ["scss", "@supports (#{$name}: 1px) and (top: 0) { a { height: 1dvh } }"],
  ["scss", "@supports (height: full()) { a { height: 1dvh } }"],
  ["less", "@supports (height: @full) { a { height: 1dvh } }"],
  ["less", "@supports @test { a { height: 1dvh } }"],
])("a test that %s works out is trusted: %j", (syntax, text) => {
  expect(check(text, { syntax, browsers: ["chrome 100"] })).toEqual([]);
});

test("to allow a feature allows each of its forms, and a query that is allowed still guards", () => {
  const css = "a { b { top: 0 } } @media (1px < width) {} @media (scripting) { a { height: 1dvh } }";
  const allowFeatures = ["nesting", "media ranges", "(scripting)"];
  expect(check(css, { browsers: ["chrome 100"], allowFeatures })).toEqual([]);
});

test("a keyword that is as old as its property goes with it, where MDN has tried no old browser", () => {
  const css =
    "a { text-align: left; border: thin solid; text-decoration: none; align-items: stretch } b { text-align: start }";
  expect(features(css, "ie 11", "edge 18")).toEqual(["text-align: start"]);
});

test("what a browser reads and ignores is not dropped", () => {
  expect(features("a { cursor: pointer; resize: none; align-items: safe end }", "ios_saf 17.6", "chrome 110")).toEqual(
    [],
  );
});

test("the message names the browsers that drop a feature, and the versions that keep it", () => {
  const [{ message, hint }] = check("a:has(b) {}", { browsers: ["chrome 100", "chrome 104", "chrome 120", "ie 11"] });
  expect([message, hint]).toEqual([
    '":has()" is not supported by Chrome 100 to 104 or Internet Explorer 11',
    "They drop the rule. Chrome has it from 105. No release of Internet Explorer has it today.",
  ]);
  expect(check("a:has(b) {}", { browsers: ["chrome 100", "safari 14"] })[0].hint).toBe(
    "They drop the rule. Chrome has it from 105 and Safari from 15.4.",
  );
});

describe("queries", () => {
  const FILES = { "a.css": "a { height: 1dvh }", "b.css": "a:has(b) {}" };

  test("the settings give the browsers and the exceptions, and the flag wins", () => {
    const { run, diagnostics } = project({
      ...FILES,
      "css-tool.json": '{ "browsers": ["chrome 100"], "allowFeatures": [":has()"] }',
    });
    expect(diagnostics(".")).toMatchObject([{ file: "a.css" }]);
    expect(run(["check", "--browsers", "chrome 120", "."]).out).toContain("No problems");
  });

  test("a browser that the data lacks gets one note", () => {
    const { out, err } = project(FILES).run(["check", "--browsers", "op_mini all, chrome 120", "."]);
    expect([out, err.match(/op_mini/g)]).toEqual([expect.stringContaining("No problems"), ["op_mini"]]);
  });

  test.each(["defaults", "> 1% in US", "supports css-grid and last 2 versions", "baseline 2022"])(
    "%s is read",
    (query) => {
      const { out } = project({ "a.css": "a { interpolate-size: numeric-only }" }).run([
        "check",
        "--browsers",
        query,
        ".",
      ]);
      expect(out).toContain("1 warning");
    },
  );

  test.each([
    ["extends browserslist-config-a", "would run code"],
    ["auto", "would run code"],
    ["netscape 4", "Unknown browser netscape"],
  ])("%s is refused", (query, reason) => {
    const { run } = project({
      ...FILES,
      ".browserslistrc": "extends browserslist-config-a",
      "node_modules/browserslist-config-a/index.js": 'console.log("ran"); module.exports = ["ie 11"];',
    });
    expect(run(["check", "--browsers", query, "."])).toMatchObject({
      code: 2,
      out: "",
      err: expect.stringContaining(reason),
    });
  });

  test.each([
    [".browserslistrc", "[modern]\nchrome 100"],
    ["package.json", '{ "browserslist": { "modern": ["chrome 100"] } }'],
  ])("auto says when %s has no section for the environment", (name, content) => {
    const { run } = project({ ...FILES, [name]: content });
    const under = (environment: string) => run("check --browsers auto .", { env: { BROWSERSLIST_ENV: environment } });
    expect(under("legacy")).toMatchObject({
      code: 2,
      err: expect.stringContaining(
        'no section for the environment "legacy". Add one, or set BROWSERSLIST_ENV to "modern"',
      ),
    });
    expect(under("modern").out).toContain("2 warnings");
  });

  test.each([
    [360, 0],
    [370, 1],
  ])("data that is %i days old gets %i note", (days, count) => {
    const { spawn } = project({
      ...FILES,
      "clock.cjs": `Date.now = () => ${Date.parse(support().date) + days * 86_400_000};`,
    });
    const { err } = spawn(process.execPath, ["-r", "./clock.cjs", BIN, "check", "--browsers", "chrome 120", "."]);
    expect(err.match(/over a year old/g) ?? []).toHaveLength(count);
  });

  test("Browserslist and the data load only when asked for", () => {
    const { spawn } = project({
      ...FILES,
      "spy.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join()));',
    });
    const loaded = (...flags: string[]) =>
      spawn(process.execPath, ["-r", "./spy.cjs", BIN, "check", ".", ...flags]).err.match(
        /browserslist|support\.json/g,
      );
    expect([loaded(), loaded("--browsers", "ie 11")]).toEqual([null, ["support.json", "browserslist"]]);
  });
});
