import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { project } from "../support/cli.js";

const RULES = { "undefined-custom-property": "warn", "undefined-keyframes": "warn" } as const;
const undefinedIn = (script: string) =>
  check(script, { syntax: "script", rules: RULES }).map(({ start, end }) => script.slice(start.offset, end.offset));
const USE = "\ncss`top: ${a(\n)}; left: var(--my-gap);`";

test.each([
  'a.style.setProperty("--my-gap", b)',
  'const a = <b style={{ "--my-gap": 1 }} />',
  'const a = { ["--my-gap" as any]: 1 }',
  'const GAP = "--my-gap"',
  'set("--my-" + a, 0)',
  "a.style.setProperty(`--${b}-gap`, 0)",
  'html`<a style="--my-gap: ${b}">`',
  "const a = '<b [style.--my-gap.px]=\"c\">'",
  "css`--my-gap: 0`",
  "css`--my-${a}: 0`",
  'css`${{ "--my-gap": 0 }}`',
])("%s may set a custom property", (code) => {
  expect(undefinedIn(code + USE)).toEqual([]);
});

test.each([
  'a.getPropertyValue("--my-gap")',
  'const a = { top: "var(--my-gap)" }',
  'process.argv.includes("--my-gap")',
  "css`/* --my-gap: 0 */ --your-${a}: 0`",
  "run(`--${a}`)",
])("%s does not", (code) => {
  expect(undefinedIn(code + USE)).toEqual(["--my-gap"]);
});

test("a name with a hole is not judged, and keyframes may come from an object", () => {
  const uses = 'css`top: var(--a-${b}); animation: ${c} 1s, d-${e}; animation-name: "${f}", spin, fade;`';
  expect(undefinedIn(`const a = { "@keyframes spin": {} }; ${uses}`)).toEqual(["fade"]);
});

test("the scripts of a project give names though they are not checked, and so do the packages that they import", () => {
  const { diagnostics, run } = project({
    "package.json": "{}",
    "a.css": "a { top: var(--set) var(--styled) var(--packaged) var(--broken) var(--none) }",
    "set.js": 'import "kit/theme.css"; import "@/other.css"; a.style.setProperty("--set", 0)',
    "styled.ts": "styled.a`--styled: 0; colr: var(--none);`",
    "broken.js": "css`--broken: 0`; let a = ;",
    "node_modules/kit/theme.css": ":root { --packaged: 0 }",
  });
  expect(diagnostics("--rule undefined-custom-property=warn .")).toMatchObject([
    { file: "a.css", message: expect.stringContaining('"--none"') },
  ]);
  expect(run("find --name=--none --ext scripts .").out).toMatch(/^a\.css:1:\d+.*\nstyled\.ts:1:33\b.*\n$/);
});
