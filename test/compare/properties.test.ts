// What holds for any text, however broken.
import { expect, test } from "vitest";
import { printChanges } from "../../src/compare/report/text.js";
import { compare } from "../../src/index.js";
import { paletteFor } from "../../src/text/palette.js";
import { displayWidth } from "../../src/text/width.js";
import { generatedCss, mutatedCss } from "../support/generate.js";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 300) }, (_, seed) => seed);

test("a stylesheet is the same as itself", () => {
  expect(SEEDS.map((seed) => mutatedCss(seed)).filter((css) => compare(css, css).length > 0)).toEqual([]);
});

test("a change is one in both directions, and is told within the width", () => {
  const options = { colors: paletteFor(false), width: 60, names: { before: "a.css", after: "b.css" } };
  for (const seed of SEEDS) {
    const [before, after] = [generatedCss(seed), mutatedCss(seed)];
    const changes = compare(before, after);
    expect(compare(after, before).length > 0, `seed ${seed}`).toBe(changes.length > 0);
    let text = "";
    printChanges(changes, options, (chunk) => (text += chunk));
    expect(
      text.split("\n").filter((line) => displayWidth(line) > 60),
      `seed ${seed}`,
    ).toEqual([]);
  }
});
