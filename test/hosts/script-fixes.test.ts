// The libraries themselves say what a script gives before and after a fix.
import { parse } from "@babel/parser";
import { serializeStyles } from "@emotion/serialize";
import { css as litCss, unsafeCSS } from "@lit/reactive-element";
import { compile } from "stylis";
import { describe, expect, test } from "vitest";
import { check, fix } from "../../src/index.js";
import { damagedSheet } from "../support/damage.js";

const fixed = (text: string) => fix(text, { syntax: "script" });

/** Each takes the text of a template, and gives a script with it and what a browser gets of such a script. */
const LIT = {
  script: (typed: string) => `import { css } from "lit";\nexport default css\`${typed}\`;\n`,
  css: (script: string) => run(script, litCss, unsafeCSS("1px")).cssText,
};
const EMOTION = {
  script: (typed: string) => `import { css } from "@emotion/css";\nexport default css\`${typed}\`;\n`,
  declarations: (script: string) =>
    declarationsIn(compile(`.a{${run(script, (...args) => serializeStyles(args).styles, "1px")}}`)),
};

/** Each with the selectors and at-rules around it. */
function declarationsIn(elements, around = ""): string[] {
  return elements.flatMap(({ type, value, props, children }) => {
    if (type === "decl") return `${around} ${value}`;
    return Array.isArray(children) ? declarationsIn(children, `${around} ${type === "rule" ? props : value}`) : [];
  });
}

function run(script: string, tag: (...args: never[]) => unknown, gap: unknown) {
  const [, exported] = parse(script, { sourceType: "module" }).program.body;
  return new Function("css", "gap", `return ${script.slice(exported.declaration.start, exported.declaration.end)}`)(
    tag,
    gap,
  );
}

const inTemplate = (css: string) => css.replace(/[\\`]|\$(?=\{)/g, "\\$&");
const SEEDS = Array.from({ length: 80 }, (_, seed) => seed);

describe("on seeded mistakes", () => {
  const ESCAPES = 'q::before { content: "\\201c ` ${a} \'" }\n';

  test("Lit gets what the fix of a stylesheet gives", () => {
    let changed = 0;
    for (const seed of SEEDS) {
      const css = ESCAPES + damagedSheet("css", seed).typed;
      const [after, meant] = [fixed(LIT.script(inTemplate(css))), fix(css)];
      expect([LIT.css(after), after], `seed ${seed}`).toEqual([meant, LIT.script(inTemplate(meant))]);
      if (meant !== css) changed++;
    }
    expect(changed).toBeGreaterThan(SEEDS.length / 3);
  });

  test("so does Angular, from a string", () => {
    const component = (css: string) => `@Component({ styles: [${JSON.stringify(css)}] }) class A {}`;
    for (const seed of SEEDS) {
      const css = ESCAPES + damagedSheet("css", seed).typed;
      // A line comment makes it SCSS.
      if (!css.includes("//")) expect(fixed(component(css)), `seed ${seed}`).toBe(component(fix(css)));
    }
  });

  test("Emotion keeps each declaration that worked, and gains some", () => {
    let improved = 0;
    for (const seed of SEEDS) {
      const { meant, typed } = damagedSheet("css", seed);
      // With a hole, no brace is fixed.
      const start = seed % 2 === 0 ? "top: ${gap /* ` */};\n" : "";
      const [goal, script] = [meant, typed].map((css) => EMOTION.script(start + inTemplate(css)));
      const result = fixed(script);
      const [wanted, before, after] = [goal, script, result].map(EMOTION.declarations);
      const worked = before.filter((declaration) => wanted.includes(declaration));
      expect([result.includes(start), after], `seed ${seed}`).toEqual([true, expect.arrayContaining(worked)]);
      if (after.filter((declaration) => wanted.includes(declaration)).length > worked.length) improved++;
    }
    expect(improved).toBeGreaterThan(SEEDS.length / 4);
  });
});

test.each([
  [
    "colr: red; ${gap && css`widht: 0; ${gap && 'heigth: 0;'}`}\ntop 0;",
    "color: red; ${gap && css`width: 0; ${gap && 'height: 0;'}`}\ntop: 0;",
  ],
  ['content: "\\\\f101\\u2014;\r\n  colr: red;', 'content: "\\\\f101\\u2014";\r\n  color: red;'],
  ['content: "\\2014" "\\f101";', 'content: "\\\\2014" "\\\\f101";'],
  ["\r\n  a {\r\n    top: 0;\r\n", "\r\n  a {\r\n    top: 0;\r\n  }\r\n"],
])("%j becomes %j", (typed, meant) => {
  expect(fixed(EMOTION.script(typed))).toBe(EMOTION.script(meant));
});

test("a lost escape does lose the CSS around it, until it is fixed", () => {
  const script = LIT.script('a { content: "\\2014" }');
  expect([LIT.css(script), LIT.css(fixed(script))]).toEqual([undefined, 'a { content: "\\2014" }']);
});

test.each([
  ["a hole in the statement", "colr: ${gap};"],
  ["a brace that a hole may bring", "a {\n  top: ${gap};\n"],
  ["an escape in the name", "c\\x6flr: red;"],
  ["a character that was typed as an escape", "top:\\u00a00;"],
  ["a hole that the fix would make", "--a: $\u200b{b};"],
  ["a rule that a brace has let out", "a {\n  top: 0;\n}\n}\nb { top: 0 }"],
])("%s stops a fix", (_, typed) => {
  const script = EMOTION.script(typed);
  expect([check(script, { syntax: "script" }).length, fixed(script)]).toEqual([1, script]);
});

test("a compiled script is not fixed", () => {
  const script = `${EMOTION.script('colr: red; content: "\\2014";')}//# sourceMappingURL=a.js.map`;
  expect(check(script, { syntax: "script" }).map(({ fixes }) => fixes)).toEqual([undefined, undefined]);
});
