import { expect, test } from "vitest";
import { fix } from "../../src/index.js";
import { inChromium } from "../support/browser.js";
import { compile } from "../support/compilers.js";
import { damagedSheet, type Language } from "../support/damage.js";

// For a longer search: SEED=1000 SHEETS=5000 npm run test:browser -- safe-fixes
const FIRST_SEED = Number(process.env.SEED ?? 0);
const SHEETS = Number(process.env.SHEETS ?? 600);

/** Each longhand that Chromium keeps, with its value, under its selectors and conditions. */
const FACTS = `(css) => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const factsOf = (rule, around) => {
    const head = rule.selectorText ?? (rule.cssRules && rule.cssText.split("{")[0]);
    const place = head ? around + head.trim() + " { " : around;
    const { style = [], cssRules = [] } = rule;
    const own = [...style].map((name) => place + name + ": " + style.getPropertyValue(name) + style.getPropertyPriority(name));
    return own.concat([...cssRules].flatMap((inner) => factsOf(inner, place)));
  };
  return [...sheet.cssRules].flatMap((rule) => factsOf(rule, ""));
}`;

test.each<Language>(["css", "scss", "less"])("--fix loses nothing of damaged %s, and makes nothing up", (syntax) => {
  const cases = Array.from({ length: SHEETS }, (_, index) => damagedSheet(syntax, FIRST_SEED + index))
    .map((texts) => ({ ...texts, fixed: fix(texts.typed, { syntax }) }))
    .filter(({ typed, fixed }) => typed !== fixed);
  const built = cases.flatMap(({ meant, typed, fixed }) =>
    [meant, typed, fixed].map((text) => (syntax === "css" ? text : compile(text, syntax))),
  );
  const facts: string[][] = inChromium(
    FACTS,
    built.map((css) => css ?? ""),
  );

  const faults = cases.flatMap((texts, index) => {
    const [meant, typed, fixed] = facts.slice(3 * index, 3 * index + 3);
    const [, typedCss, fixedCss] = built.slice(3 * index, 3 * index + 3);
    const stopsBuild = typedCss !== undefined && fixedCss === undefined;
    // What a slip has made by accident, such as a rule nested by a missing brace, is free to go.
    const lost = typed.filter((fact) => meant.includes(fact) && !fixed.includes(fact));
    // One fix may bring to light what a second slip has made.
    const madeUp = fixed.filter((fact) => texts.slips === 1 && !meant.includes(fact) && !typed.includes(fact));
    return stopsBuild || lost.length + madeUp.length > 0 ? [{ ...texts, stopsBuild, lost, madeUp }] : [];
  });
  expect(faults.slice(0, 3)).toEqual([]);
  expect(cases.length).toBeGreaterThan(SHEETS / 4);
});
