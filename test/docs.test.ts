// The examples of the manual are run as they stand there.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { RULE_NAMES, RULES } from "../src/check/rules.js";
import { check, format } from "../src/index.js";
import { BIN, project, TIDY, UNTIDY } from "./support/cli.js";
import { ROOT } from "./support/shared.js";

const page = (name: string) => readFileSync(`${ROOT}/${name}`, "utf8");
const blocks = (name: string, language: string) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map((match) => match[1]);

/** The rows of a page's tables that start with code, as the code in each cell. */
function rows(name: string) {
  const codeIn = (cell: string) =>
    [...cell.matchAll(/`(.*?)`/g)].map((match) => match[1].replaceAll("⏎", "\n").replaceAll("\\|", "|"));
  return page(name)
    .split("\n")
    .filter((line) => line.startsWith("| `"))
    .map((line) => line.split(" | ").map(codeIn));
}

/** A project in which the package is installed. */
function installed(files = {}) {
  const folder = project(files);
  mkdirSync(folder.path("node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, folder.path("node_modules/css-tool"));
  symlinkSync(BIN, folder.path("node_modules/.bin/css-tool"));
  symlinkSync(`${ROOT}/node_modules/.bin/prettier`, folder.path("node_modules/.bin/prettier"));
  return folder;
}

describe("rules", () => {
  const examples = rows("docs/rules.md").map(([[rule], [css]]) => [rule, css]);

  test("each is listed", () => {
    expect(examples.map(([rule]) => rule)).toEqual(RULE_NAMES);
  });

  test.each(examples)("%s: %j", (rule, css) => {
    const found = project({ "a.css": Buffer.from(css, rule === "encoding" ? "latin1" : "utf8") }).diagnostics("a.css");
    expect(found.slice(rule === "source-map" ? 1 : 0)).toMatchObject([{ rule, severity: RULES[rule][0] }]);
  });

  test("the comments silence their example", () => {
    const [css] = blocks("docs/rules.md", "css");
    expect([check(css).length, check(css.replaceAll("css-tool", "")).length]).toEqual([0, 2]);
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

test.each(blocks("docs/library.md", "js"))("the library example %#", (code) => {
  const { spawn } = installed({ "example.mjs": `import assert from "node:assert/strict";\n${code}` });
  expect(spawn(process.execPath, ["example.mjs"])).toMatchObject({ code: 0, out: "", err: "" });
});

test("the library's page names every export", async () => {
  for (const name of Object.keys(await import("../src/index.js"))) {
    expect(page("docs/library.md")).toMatch(new RegExp(`\\b${name}\\b`));
  }
});

test("the example of settings is valid", () => {
  const { run } = project({ "css-tool.json": blocks("docs/settings.md", "json")[0], "a.css": "a{colr:red}" });
  expect(run("check").out).toContain("1 error in 1 file");
});

describe("recipes", () => {
  const [workflow, hooksInUse] = blocks("docs/recipes.md", "yaml").map((text) => parseYaml(text));
  const [onSave, diff, prettierWithoutCss] = blocks("docs/recipes.md", "sh");

  test("GitHub Actions", () => {
    const steps = workflow.steps.map(({ run }) => run).filter((run) => run?.includes("css-tool"));
    const codes = (css: string) => steps.map((step) => installed({ "a.css": css }).shell(step).code);
    expect([TIDY, UNTIDY, TIDY.replace("top", "tp")].map(codes)).toEqual([
      [0, 0],
      [1, 0],
      [0, 1],
    ]);
  });

  test("commit hooks", () => {
    const shipped = parseYaml(page(".pre-commit-hooks.yaml"));
    expect(hooksInUse.repos[0].hooks.map(({ id }) => id)).toEqual(shipped.map(({ id }) => id));
    for (const commands of [
      JSON.parse(blocks("docs/recipes.md", "json")[0])["lint-staged"]["*.css"],
      shipped.map(({ entry }) => entry),
    ]) {
      const { shell, read } = project({ "a.css": UNTIDY, "b.css": "b{top 0}" });
      expect(commands.map((command) => shell(`${command} a.css b.css`).code)).toEqual([0, 1]);
      expect(read("a.css")).toBe(TIDY);
    }
  });

  test("format on save", () => {
    expect(installed({ "src/.prettierrc": "useTabs: true" }).shell(onSave, { input: UNTIDY }).out).toBe(
      TIDY.replace("  ", "\t"),
    );
  });

  test("moving over from Prettier", () => {
    const { shell } = installed({ "a.css": UNTIDY, "a.js": "a();\n" });
    expect([shell(diff).code, shell(prettierWithoutCss).code]).toEqual([1, 0]);
  });
});

test("the README's uses run in order", () => {
  const { shell } = project({ "app.css": page("fixtures/untidy.css") });
  const uses = blocks("README.md", "sh").at(-1).trim().split("\n");
  expect(uses.length).toBeGreaterThan(1);
  for (const use of uses) expect(shell(use), use).toMatchObject({ code: 0 });
});

test.each(
  ["README.md", ...readdirSync(`${ROOT}/docs`).map((name) => `docs/${name}`)].filter((name) => name.endsWith(".md")),
)("the links of %s lead somewhere", (name) => {
  for (const [, file, anchor] of page(name).matchAll(/\]\((?!https:)([^#)]*)(?:#([^)]*))?\)/g)) {
    const target = page(file ? join(dirname(name), file) : name);
    if (anchor) expect(target.toLowerCase()).toContain(`# ${anchor.replaceAll("-", " ")}\n`);
  }
});
