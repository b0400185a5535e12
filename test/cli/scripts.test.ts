import { describe, expect, test } from "vitest";
import { project } from "../support/cli.js";

const BUTTON = [
  'import styled from "styled-components";',
  "export const Button = styled.button`",
  "  colr: red;",
  "  z-index: ${({ theme }) => theme.top};",
  "  &:hover { color: teal; ${(p) => p.flat && css`&:hover { z-index: 2 }`} }",
  "`;",
].join("\n");
const FILES = { "a.css": "a {\n  top: 0;\n}\n", "button.tsx": BUTTON, "other.js": "let a = `b`;\n" };
const FINDING = 'button.tsx:3:3: warning[unknown-property]: Unknown property "colr". Did you mean "color"?\n';

describe("which scripts are read", () => {
  test.each([
    "button.tsx",
    "*.tsx",
    "--ext scripts .",
    "--ext scripts **/*",
    "-u --ext scripts button.tsx",
    "--stdin-filepath button.tsx",
  ])("check %s", (args) => {
    expect(project(FILES).run(`check --format compact ${args}`, { input: BUTTON }).out).toContain(FINDING);
  });

  test.each([".", "--ext all .", "**/*", "-u a.css button.tsx", "-u --ext all a.css button.tsx"])(
    "not check %s",
    (args) => {
      expect(project(FILES).run(`check ${args}`)).toMatchObject({ code: 0, out: "No problems in 1 file.\n", err: "" });
    },
  );

  test("the setting asks for them, and fmt still passes over them", () => {
    const { run, read } = project({ ...FILES, "css-tool.json": '{ "extensions": ["scripts"] }' });
    for (const args of [".", "-u button.tsx a.css"]) {
      expect(run(`check --format compact ${args}`).out).toContain(FINDING);
      expect(run(`fmt --write ${args}`).code).toBe(0);
    }
    expect(read("button.tsx")).toBe(BUTTON);
  });

  test.each(["fmt", "ast", "tokens", "highlight"])("%s refuses one", (command) => {
    const { run } = project(FILES);
    expect(run(`${command} button.tsx`)).toMatchObject({
      code: 2,
      err: expect.stringContaining("only check, find and stats"),
    });
    expect(run(`${command} --syntax script a.css`).code).toBe(2);
  });

  test("a folder with nothing else says how to ask", () => {
    expect(project({ "src/button.tsx": BUTTON }).run("check src").err).toContain("pass --ext scripts");
  });
});

test("--fix changes only the mistake, in any thread", () => {
  const { run, read } = project({ "button.tsx": `\ufeff${BUTTON}` });
  const { err } = run("check --fix button.tsx", { env: { CSS_TOOL_WORKERS: "1" } });
  expect([err, read("button.tsx")]).toEqual([
    "button.tsx: fixed 1 mistake\n",
    `\ufeff${BUTTON.replace("colr", "color")}`,
  ]);
});

test("find gives the script's places, and shows what it can of a hole", () => {
  expect(project(FILES).run("find --ext scripts --property z-index .").out).toBe(
    "button.tsx:4:3: z-index: ${({ theme }) => theme.top}\nbutton.tsx:5:59: &:hover { z-index: 2 }\n",
  );
});

test("stats counts only the CSS, and takes no two templates for one stylesheet", () => {
  const { run } = project(FILES);
  expect(JSON.parse(run("stats --json button.tsx other.js").out)).toMatchObject({
    files: 1,
    counts: { rules: 2, declarations: 4 },
    repeatedSelectors: [],
  });
  expect(run("stats other.js").out).toBe("No CSS found.\n");
});

describe("a script that does not parse", () => {
  const files = { ...FILES, "broken.ts": "css`top: 0`;\nlet a = ;\n", "plain.js": "let a = ;" };
  const NOTE = "note: broken.ts:2:9: This script does not parse, so its CSS was not read. Unexpected token\n";

  test.each(["check", "check --cache", "check --fix", "find --property top", "stats"])(
    "gets one note from %s",
    (command) => {
      const { run } = project(files);
      for (let time = 0; time < 2; time++) {
        const { code, err } = run(`${command} --ext scripts a.css broken.ts plain.js`);
        expect([code, err]).toEqual([0, NOTE]);
      }
    },
  );

  test("and so does one that is nested past what the stack holds", () => {
    const { code, err } = project({ "a.js": `css\`\${${"[".repeat(1e5)}}\`` }).run("check a.js");
    expect([code, err]).toEqual([0, expect.stringMatching(/^note: a\.js:1:1: .* nested too deeply\n$/)]);
  });
});
