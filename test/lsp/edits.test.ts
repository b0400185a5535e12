import { expect, test } from "vitest";
import { applyEdits, editsBetween } from "../../src/text/edits.js";
import { format } from "../../src/index.js";
import { Random } from "../support/random.js";

test("the edits between any two texts give the second, and split no line end", () => {
  const random = new Random(1);
  const text = () => random.list(30, () => random.pick(["a", "A", "b", " ", "\r\n", "\n", "\r", ";", "'", '"', "é"]));
  for (let round = 0; round < 3000; round++) {
    const [before, after] = [text(), text()];
    const edits = editsBetween(before, after);
    expect(applyEdits(before, edits)).toBe(after);
    const splits = edits
      .flatMap(({ start, end }) => [start, end])
      .filter((at) => at > 0 && before.startsWith("\r\n", at - 1));
    expect(splits, JSON.stringify([before, after])).toEqual([]);
    const halves = edits.filter(({ end, text }) => text.endsWith("\r") && before[end] === "\n");
    expect(halves, JSON.stringify([before, after])).toEqual([]);
  }
});

test("minified text keeps its words where they are", () => {
  const before = "a{color:#FFF;top:+.50E3PX;content:'b';;left:1.0px}c>d{top:.0em}".repeat(50);
  const removed = editsBetween(before, format(before)).map(({ start, end }) => end - start);
  expect(Math.max(...removed)).toBeLessThanOrEqual(4);
});
