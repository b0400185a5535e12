// Chromium is the judge of `compare`: whenever that finds no change, a page must be styled the same.
import { expect, test } from "vitest";
import { compare } from "../../src/index.js";
import { inChromium } from "../support/browser.js";
import { Random } from "../support/random.js";
import { DECLARATIONS, randomPage, rewriting } from "../support/rewritings.js";

const SEED = Number(process.env.SEED ?? 1);
const REWRITINGS = Number(process.env.REWRITINGS ?? 1500);

/** Takes a page and two stylesheets, and says whether each element and its `::before` are the same at two widths. */
const LOOKS_THE_SAME = `(job) => {
  const [page, ...sheets] = JSON.parse(job);
  if (!window.frame) {
    window.frame = document.documentElement.appendChild(document.createElement("iframe"));
    frame.contentDocument.write("<!doctype html><style></style><body>");
    frame.contentDocument.close();
  }
  const { contentDocument: inner, contentWindow: view } = frame;
  const declared = (rules) => [...rules].flatMap((rule) => [...(rule.style ?? []), ...declared(rule.cssRules ?? [])]);
  const use = (css) => {
    inner.querySelector("style").textContent = css;
    return declared(inner.styleSheets[0].cssRules);
  };
  const names = [...new Set([...sheets.flatMap(use), "color", "margin-left"])].filter((name) => !name.startsWith("--"));
  // A background at 0% lies where one at 0px does.
  const valueOf = (style, name) => style.getPropertyValue(name).replace(/^0%$/, name.startsWith("background-position") ? "0px" : "0%");
  const [before, after] = sheets.map((css) => {
    use(css);
    inner.body.innerHTML = page;
    return [300, 700].flatMap((width) => {
      frame.width = width;
      frame.offsetWidth;
      const styles = [...inner.body.querySelectorAll("*")].flatMap((element) => [view.getComputedStyle(element), view.getComputedStyle(element, "::before")]);
      return styles.flatMap((style) => names.map((name) => valueOf(style, name)));
    }).join();
  });
  return before === after;
}`;

function thoseThatLookDifferent(pairs: string[][], page: () => string) {
  const verdicts = inChromium(
    LOOKS_THE_SAME,
    pairs.map((pair) => JSON.stringify([page(), ...pair])),
  );
  return pairs.filter((_, index) => !verdicts[index]);
}

const isSame = ([before, after]: string[]) => compare(before, after).length === 0;

test("a random rewriting without a change styles a random page the same", () => {
  const random = new Random(SEED);
  const pairs = Array.from({ length: REWRITINGS }, () => rewriting(random));
  const same = pairs.filter(isSame);
  const others = pairs.filter((pair) => !same.includes(pair)).slice(0, 60);
  const different = thoseThatLookDifferent([...same, ...others], () => randomPage(random));
  expect(different.filter(isSame)).toEqual([]);
  // Neither `compare` nor the judge may have an easy time of it.
  expect(same.length).toBeGreaterThan(REWRITINGS / 3);
  expect(different.length).toBeGreaterThan(others.length / 4);
});

test("declarations without a change style an element the same, whatever stands before them", () => {
  const pairs = DECLARATIONS.flatMap((rows) => {
    const texts = rows.flat();
    const equals = texts
      .flatMap((one, index) => texts.slice(0, index).map((other) => [`i{${one}}`, `i{${other}}`]))
      .filter(isSame);
    const overridden = texts
      .flatMap((first) => texts.map((last) => [`i{${first};${last}}`, `i{${last}}`]))
      .filter(isSame);
    return [
      ...overridden,
      ...equals.flatMap((pair) => rows.map(([first]) => pair.map((rule) => `*{${first}}${rule}`))),
    ];
  });
  expect(pairs.length).toBeGreaterThan(1000);
  expect(thoseThatLookDifferent(pairs, () => "<i></i>")).toEqual([]);
});

const LONGHANDS_OF_ALL = `() => {
  const names = new Set();
  for (const key in document.body.style) names.add(key.replace(/^webkit/, "Webkit").replace(/[A-Z]/g, (capital) => "-" + capital.toLowerCase()));
  return [...names].filter((name) => CSS.supports(name, "inherit")).map((name) => {
    const { style } = document.createElement("i");
    style.setProperty(name, "inherit");
    return [name, [...style]];
  });
}`;

test("any two properties that share a longhand in Chromium compete, and one overrides only what it covers", () => {
  const properties: [string, string[]][] = inChromium(LONGHANDS_OF_ALL, [""])[0];
  expect(properties.length).toBeGreaterThan(600);
  const wrong = properties.flatMap(([one, own]) =>
    properties.flatMap(([other, theirs]) => {
      const isRelated = one.split("-").some((word) => word !== "webkit" && word !== "" && other.includes(word));
      const overlaps = own.some((longhand) => theirs.includes(longhand));
      if (one === "all" || other === "all" || !(overlaps || isRelated)) return [];
      const [first, last] = [`${one}:inherit`, `${other}:initial`];
      if (overlaps && isSame([`a{${first};${last}}`, `a{${last};${first}}`])) return `${one} competes with ${other}`;
      const isCovered = own.every((longhand) => theirs.includes(longhand));
      return !isCovered && isSame([`a{${first};${last}}`, `a{${last}}`]) ? `${one} outlives ${other}` : [];
    }),
  );
  expect(wrong).toEqual([]);
});
