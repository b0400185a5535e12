// What the recipe for moving over from Stylelint says of css-tool's rules.
import { expect, test } from "vitest";
import { ALL_RULES_ON, isOnByDefault, RULES } from "../../src/check/rules.js";
import { check } from "../../src/index.js";
import { blocks, installed, page, rowsOf } from "../support/manual.js";

const recipe = page("docs/recipes.md").split("## Moving over from Stylelint")[1].split("\n## ")[0];
const [covered, lacking] = recipe.split("css-tool lacks the rest").map(rowsOf);
const rulesFor = (css: string) => check(css, { rules: ALL_RULES_ON }).map(({ rule }) => rule);

test("each rule is listed", () => {
  expect(recipe).toContain(`the ${new Set([...covered, ...lacking].map(([[theirs]]) => theirs)).size} rules`);
});

test.each(covered)("%j is %j", ([theirs], [ours], [css]) => {
  expect(rulesFor(css)[0]).toBe(ours);
  expect(recipe.includes(`| \`${theirs}\` | \`${ours}\` †`)).toBe(!isOnByDefault(ours));
  expect(rulesFor(`/* stylelint-disable ${theirs} */\n${css}`).includes(ours)).toBe(RULES[ours][0] === "error");
});

test.each(lacking)("%j is lacking", (_, examples) => {
  expect((examples.length > 0 ? examples : [""]).flatMap(rulesFor)).toEqual([]);
});

test("the command reads a component", () => {
  const command = blocks("docs/recipes.md", "sh").find((block) => recipe.includes(block));
  expect(installed({ "a.vue": '<style lang="scss">a {}</style>' }).shell(command).out).toContain("empty-block");
});
