// The recipe of the manual, as it stands there, from a Sass of 2024 to today's.
import { expect, test } from "vitest";
import { blocks, installed } from "../support/manual.js";

const [recipe] = blocks("docs/recipes.md", "sh");

function upgrade(scss: string) {
  // npm would prune css-tool from a folder that it installs into.
  const { shell } = installed({ "app/package.json": "{}", "app/src/app.scss": scss });
  const env = { npm_config_yes: "false", npm_config_loglevel: "silent" };
  return shell(`set -e; npm install --save-dev sass@1.77.0\n${recipe}`, { cwd: "app", env });
}

test("colours that Sass now writes in another way are no change", () => {
  const scss = '@use "sass:color";\na { color: color.adjust(#0d6efd, $lightness: -7%); }\n';
  expect(upgrade(scss)).toMatchObject({ code: 0, out: expect.stringContaining("No changes in 1 file.") });
});

test("a declaration that Sass no longer lifts above a nested rule is a change", () => {
  const { code, out } = upgrade("a {\n  top: 0;\n  @media print { top: 1px; }\n  top: 2px;\n}\n");
  expect([code, out]).toEqual([1, expect.stringMatching(/src\/app.scss:\d:\d+ [^]*1 reordered/)]);
});
