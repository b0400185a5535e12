// How a difference is told.
import { expect, test } from "vitest";
import { compare, LimitError } from "../../src/index.js";
import { Random } from "../support/random.js";

const repeat = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index));
const brief = (before: string, after: string) =>
  compare(before, after).map(({ kind, selector, property }) => [kind, selector, property].filter(Boolean).join(" "));

test("a change has both values and both places", () => {
  const map = { version: 3, sources: ["a.scss"], sourcesContent: ["\nb { color: blue }"], names: [], mappings: "eACI" };
  expect(compare("@media print{a{color:red}}", "@media print{a{color:blue !important}}", { after: { map } })).toEqual([
    {
      kind: "changed",
      atRules: ["@media print"],
      selector: "a",
      property: "color",
      before: { value: "red", start: { line: 1, column: 16, offset: 15 } },
      after: {
        value: "blue",
        important: true,
        start: { line: 1, column: 16, offset: 15 },
        original: expect.objectContaining({ line: 2, column: 5 }),
      },
    },
  ]);
});

test.each([
  ["a{margin:0}", "a{margin:1px}", { kind: "changed", property: "margin" }],
  ["a{margin:0}", "a{margin:0;margin-top:1px}", { property: "margin-top", before: { property: "margin", value: "0" } }],
  ["a{row-gap:0}", "a{gap:0}", { kind: "added", property: "gap", longhands: ["column-gap"] }],
  ["a{top:1vh;top:1dvh}", "a{top:1dvh}", { kind: "removed", before: { value: "1vh" }, fallback: true }],
  ["", ".a{.b &{top:0}}", { kind: "added", selector: ".b .a", wholeRule: true }],
  [
    "a{top:0}b:has(i){top:0}",
    "a,b:has(i){top:0}",
    { selector: "a", before: { needs: [] }, after: { needs: [":has()"] } },
  ],
  [
    "@keyframes a{to{top:0}}",
    "@keyframes a{to{top:1px}}",
    { atRules: ["@keyframes a"], selector: "to", property: "top" },
  ],
  ["@keyframes a{to{top:0;left:0}}", "", { kind: "removed", before: { value: "@keyframes a" } }],
  ["", "@font-face{src:url(a);font-family:a}", { after: { value: "@font-face { font-family:a }" } }],
  ["a{gap:0;row-gap:1px}", "a{row-gap:1px;gap:0}", { kind: "changed", property: "row-gap" }],
  [
    "a{top:0;inset-block:1px}",
    "a{inset-block:1px;top:0}",
    { kind: "reordered", property: "top", wins: true, other: { property: "inset-block" } },
  ],
])("%s to %s is one change", (before, after, change) => {
  expect(compare(before, after)).toMatchObject([change]);
});

test("moving one rule is one change, however large it is and however many it passes", () => {
  const moved = `.x,.y,.z{top:0;${repeat(50, (index) => `--a${index}:0`).join(";")}}`;
  const others = repeat(3, (index) => `.a${index}{top:${index + 1}px}`).join("");
  expect(compare(moved + others, others + moved)).toMatchObject([{ selector: ".x", wins: true }]);
  expect(compare(others + moved, moved + others)).toMatchObject([{ selector: ".x", wins: false }]);
  expect(brief(".a{top:0}i{left:0}b{left:0}.b{top:1px}", "i{left:0}b{left:0}.b{top:1px}.a{top:0}")).toEqual([
    "reordered .a top",
  ]);
});

test("a long shuffle is a change exactly if two of its rules could meet", () => {
  const random = new Random(1);
  const verdicts = repeat(60, () => {
    const rules = repeat(200, (index) => {
      const id = random.chance(400) ? ":not(#a)" : `#i${index}`;
      return `${random.word("a b i")}${id}.c{top:${random.below(2)}px}`;
    });
    const shuffled = rules
      .map((rule) => [random.below(1e6), rule] as const)
      .sort((a, b) => a[0] - b[0])
      .map(([, rule]) => rule);
    const clash = (one: string, other: string) =>
      one[0] === other[0] && (one + other).includes(":not") && one.slice(-4) !== other.slice(-4);
    const hasCrossed = rules.some((one, index) =>
      rules
        .slice(index + 1)
        .some((other) => clash(one, other) && shuffled.lastIndexOf(other) < shuffled.lastIndexOf(one)),
    );
    expect(compare(rules.join(""), shuffled.join("")).length > 0).toBe(hasCrossed);
    return String(hasCrossed);
  });
  expect(new Set(verdicts).size).toBe(2);
});

test.each([
  ["ids", (index: number) => `#a${index}{top:${index}px}`, 0],
  ["attributes", (index: number) => `[a="${index}"]{top:${index}px}`, 0],
  ["classes that agree", (index: number) => `.a${index}{top:0}`, 0],
  ["classes that differ", (index: number) => `.a${index}{top:${index}px}`, 7999],
])("8,000 reversed %s", (_, rule, count) => {
  const rules = repeat(8000, rule);
  expect(compare(rules.join(""), rules.reverse().join("")).length).toBe(count);
});

test.each([
  ["deep nesting", "a{".repeat(500)],
  ["lists that multiply", "a,b,i{".repeat(100)],
  ["nesting that doubles", ".a{" + "& &{".repeat(400)],
  ["deep conditions", repeat(500, (index) => `@media (min-width:${index}px){`).join("") + "a{"],
  ["deep unknown at-rules", "@a{".repeat(500)],
  ["deep arguments", `${":is(.a,".repeat(400)}.b${")".repeat(400)}{`],
  ["many nesting selectors", `.a{${"& ".repeat(20_000)}{`],
])("%s still gives the change inside", (_, opening) => {
  const changes = compare(`${opening}top:0`, `${opening}top:1px`);
  expect(new Set(changes.map(({ kind, after }) => `${kind} ${after?.value}`))).toEqual(new Set(["changed 1px"]));
});

test("what would not fit in memory is refused", () => {
  const css = `${repeat(1000, (index) => `.a${index}`).join()}{${"font:inherit;".repeat(200)}}`;
  expect(() => compare(css, "")).toThrow(LimitError);
});

test("SCSS is refused", () => {
  expect(() => compare("", "", { before: { file: "a.scss" } })).toThrow("Compare the CSS that it compiles to");
});
