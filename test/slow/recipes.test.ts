// The recipes of the manual are run as they stand there. The install tests run those of pre-commit and of an upgrade of Sass.
import { cpSync } from "node:fs";
import { compileStyle, parse as parseVue } from "@vue/compiler-sfc";
import { compile as compileSvelte } from "svelte/compiler";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { TIDY, UNTIDY } from "../support/cli.js";
import { blocks, installed } from "../support/manual.js";
import { lacksShared, ROOT, SHARED } from "../support/shared.js";

const [workflow, pipeline] = blocks("docs/recipes.md", "yaml").map((text) => parseYaml(text));
const onSave = blocks("docs/editors.md", "sh").at(-1);
const [, sinceCommit, difftool, diff, prettierWithoutCss] = blocks("docs/recipes.md", "sh");

test("GitHub Actions", () => {
  const steps = workflow.steps.map(({ run }) => run).filter((run) => run?.includes("css-tool"));
  const codes = (css: string) => steps.map((step) => installed({ "a.css": css }).shell(step).code);
  expect([TIDY, UNTIDY, TIDY.replace("top", "tp")].map(codes)).toEqual([
    [0, 0],
    [1, 0],
    [0, 1],
  ]);
});

test("GitLab CI", () => {
  const { script, artifacts } = pipeline.styles;
  const { shell, read } = installed({ "a.css": "a { colr: red }" });
  expect(shell(script.at(-1)).code).toBe(1);
  expect(JSON.parse(read(artifacts.reports.codequality))).toMatchObject([{ check_name: "unknown-property" }]);
});

test("Jenkins", () => {
  const [, command, report] = /sh '(.*?)'[^]*junit '(.*?)'/.exec(blocks("docs/recipes.md", "groovy")[0]);
  const { shell, read } = installed({ "a.css": "a { color red }" });
  expect(shell(command).code).toBe(1);
  expect(read(report)).toContain('<failure type="error"');
});

test("lint-staged", () => {
  const { shell, read, write } = installed({
    "package.json": blocks("docs/recipes.md", "json")[0],
    ".gitignore": "node_modules",
    "a.css": UNTIDY,
  });
  const commit = "git -c user.name=test -c user.email=test@example.com commit -q --allow-empty -m test";
  const lintStaged = `git add -A && PATH="$PWD/node_modules/.bin:$PATH" '${ROOT}/node_modules/.bin/lint-staged'`;
  expect(shell(`git init -q && ${commit} && ${lintStaged}`)).toMatchObject({ code: 0 });
  expect(read("a.css")).toBe(TIDY);
  write("b.css", "b{top 0}");
  expect(shell(lintStaged)).toMatchObject({ code: 1, err: expect.stringContaining("missing-colon") });
});

test("a Vue or Svelte project", () => {
  const { shell, read } = installed({
    "package.json": blocks("docs/recipes.md", "json")[1],
    "src/A.vue": "<template>\n  <p>a</p>\n</template>\n\n<style scoped>p{colr:v-bind(a)}</style>\n",
    "src/B.svelte": "<p>a</p>\n\n<style>p{top:0;left 0}</style>\n",
  });
  expect(["test", "fix", "test"].map((name) => shell(`npm run styles:${name}`).code)).toEqual([1, 0, 0]);
  const plugin = `${ROOT}/node_modules/prettier-plugin-svelte/plugin.js`;
  expect(shell(`npx prettier --check --plugin '${plugin}' src`).code).toBe(0);
  const [{ content: source }] = parseVue(read("src/A.vue")).descriptor.styles;
  expect(compileStyle({ source, filename: "A.vue", id: "x" }).code).toContain("color: var(--x-a);");
  expect(compileSvelte(read("src/B.svelte"), {}).css.code).toContain("left: 0;");
});

test("Neovim", () => {
  const { shell, read } = installed({
    "init.lua": blocks("docs/editors.md", "lua")[0],
    "my styles/a.scss": 'a{content:"😀";colr:$b}\nb{top:0}\n',
    "steps.lua": `
      assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end))
      local finding = vim.diagnostic.get(0)[1]
      vim.ui.select = function(items, _, choose) choose(items[1]) end
      vim.api.nvim_win_set_cursor(0, { 1, finding.col })
      vim.lsp.buf.code_action()
      assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 0 end))
      vim.cmd("setlocal expandtab shiftwidth=4 tabstop=4")
      ;(vim.lsp.buf.format or vim.lsp.buf.formatting_sync)({}, 30000)
      io.write(finding.code, " ", finding.col)
      vim.cmd("write")`,
  });
  const nvim = "nvim --headless -n -i NONE -u init.lua 'my styles/a.scss' -c 'luafile steps.lua' -c 'qall!'";
  const { out, err } = shell(`HOME="$PWD" PATH="$PWD/node_modules/.bin:$PATH" ${nvim}`);
  expect(out, err).toBe("unknown-property 17");
  expect(read("my styles/a.scss")).toBe('a {\n    content: "😀";\n    color: $b;\n}\nb {\n    top: 0;\n}\n');
});

test.each([
  ["crlf", "\n"],
  ["lf", "\r\n"],
  ["crlf", "\r\n"],
  ["cr", "\n"],
])("Neovim keeps its line ends where the project says %s and the file has %j", (setting, lineEnd) => {
  const { shell, read } = installed({
    "init.lua": blocks("docs/editors.md", "lua")[0],
    ".prettierrc": `endOfLine: ${setting}`,
    "a.css": "a {\n  tp: 0;\n}\n\nb{top:0}\n".replaceAll("\n", lineEnd),
    "steps.lua": `
      assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end))
      ;(vim.lsp.buf.format or vim.lsp.buf.formatting_sync)({}, 30000)
      vim.cmd("write")`,
  });
  const nvim = "nvim --headless -n -i NONE -u init.lua a.css -c 'luafile steps.lua' -c 'qall!'";
  const { err } = shell(`HOME="$PWD" PATH="$PWD/node_modules/.bin:$PATH" ${nvim}`);
  expect(read("a.css"), err).toBe("a {\n  tp: 0;\n}\n\nb {\n  top: 0;\n}\n".replaceAll("\n", lineEnd));
});

test("format on save", () => {
  expect(installed({ "src/.prettierrc": "useTabs: true" }).shell(onSave, { input: UNTIDY }).out).toBe(
    TIDY.replace("  ", "\t"),
  );
});

test.each([sinceCommit, difftool])("%s", (recipe) => {
  const { shell, write } = installed({ "dist/app.css": UNTIDY, ".gitignore": "node_modules" });
  shell("git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test");
  write("dist/app.css", TIDY);
  expect(shell(recipe)).toMatchObject({ code: 0, out: expect.stringMatching(/^No changes/), err: "" });
  write("dist/app.css", TIDY.replace("0", "1px"));
  expect(shell(recipe).out).toContain("dist/app.css:2:3\n  - top: 0\n  + top: 1px\n");
});

test.skipIf(lacksShared)("one edit in Bootstrap's SCSS gives just its effects, each on its line", () => {
  const { shell, run, path, read, write } = installed();
  cpSync(`${SHARED}/sources/bootstrap-5.3.3/scss`, path("scss"), { recursive: true });
  const sass = `'${ROOT}/node_modules/.bin/sass' --quiet scss/bootstrap.scss`;
  shell(`chmod -R u+w scss && ${sass} before.css`);
  write("scss/_variables.scss", read("scss/_variables.scss").replace(/(?<=^\$dt-font-weight:).*/m, " 500;"));
  shell(`${sass} --style compressed after.css`);
  const lineAt = ({ original }) => read(original.file).split("\n")[original.line - 1].trim();
  const [changed, ...others] = JSON.parse(run("diff --json before.css after.css").out).changes;
  expect([changed.selector, changed.after.value, lineAt(changed.after)]).toEqual([
    "dt",
    "500",
    "font-weight: $dt-font-weight;",
  ]);
  expect(others).toEqual([]);
});

test("moving over from Prettier", () => {
  const { shell } = installed({ "a.css": UNTIDY, "a.js": "a();\n" });
  expect([shell(diff).code, shell(prettierWithoutCss).code]).toEqual([1, 0]);
});
