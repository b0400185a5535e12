// Seeded stylesheets that work, with oddities that are meant, and the same with slips of the hand.
import { Random } from "./random.js";

export type Language = "css" | "scss" | "less";

const DECLARATIONS = [
  "color: teal",
  "display: flex",
  "position: absolute",
  "height: 10px",
  "margin: 0 auto",
  "padding: 1px 2px !important",
  "width: calc((100% - 2rem) / 3)",
  "top: calc(1px + 2em)",
  "left: min(1px, 2em + 3px)",
  'content: "a b"',
  'font-family: "Open Sans", Arial, serif',
  "background: url(//host.example/a.png) no-repeat",
  "transform: translate(1px, 2px) scale(2)",
  "transition: opacity 1s, top 2s",
  "border: 1px solid rgb(0, 0, 0)",
  "--gap: 4px",
];

/** Lines that browsers drop, or that only some keep, and that their authors want just so. */
const ODD_LINES = [
  "xdisplay: none;",
  "-position: fixed;",
  "opacityx: 0.5;",
  "visibility: xhidden;",
  "weight: 100px;",
  "*zoom: 1;",
  "_height: 1px;",
  "z-index: 1\\9;",
  "filter: alpha(opacity=40);",
  "/* stylelint-disable-next-line */ flot: left; /* stylelint-disable-line */",
  "// float: left;",
  "//float: left;",
];

const SELECTORS = ["", ":hover", ":not(.b)", " > b", "::before", '[title="a b"]', ", .other", " li:nth-child(2n + 1)"];
const ODD_HEADS = [
  "li:last",
  "a:xhover",
  "@xmedia screen",
  "_::-webkit-full-page-media, _:future, :root .a",
  "* html .a",
  "@media screen and (min-width: 0\\0)",
];
const CONDITIONS = ["@media (min-width: 40em)", "@media print and (color)", "@supports (display: grid)", "@layer base"];

const PREPROCESSED = {
  css: { head: [], lines: [] },
  scss: {
    head: ["$ink: navy;", "@mixin kit($a: 1px) {", "  borders: $a;", "  outline-width: $a;", "}"],
    lines: ["@include kit(2px);", "caret-color: $ink;", "right: (1px + 2px) * 3;", "// it's {a}"],
  },
  less: {
    head: ["@ink: navy;", ".kit(@a: 1px) {", "  borders: @a;", "  outline-width: @a;", "}"],
    lines: [".kit(2px);", "caret-color: @ink;", "right: ((1px + 2px) * 3);", "bottom: .kit()[borders];", "// it's {a}"],
  },
};

/** Each takes a line, and gives it with one slip, if it has room for that. */
const SLIPS: ((line: string, random: Random) => string)[] = [
  (line, random) => atOneOf(/[;:{}()"\],]/g, line, random, () => ""),
  (line, random) => atOneOf(/[;:{})",]/g, line, random, (mark) => mark + mark),
  (line, random) => atOneOf(/[;:,()]/g, line, random, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0)),
  (line, random) => atOneOf(/;/g, line, random, () => random.word(": , .")),
  (line, random) => atOneOf(/"[^"]*"/g, line, random, (text) => `“${text.slice(1, -1)}”`),
  (line, random) => atOneOf(/(?<=\S) /g, line, random, () => random.pick(["", "\u00a0", " \u200b"])),
  (line, random) => atOneOf(/(?<=[a-z])[a-z]/g, line, random, (letter) => random.pick(["", letter + letter])),
  (line, random) => atOneOf(/(?<=[a-z])[a-z]{2}/g, line, random, ([first, second]) => second + first),
  (line, random) => atOneOf(/(?<=^ *)\S/g, line, random, (first) => random.pick(["//", "// "]) + first),
];

function atOneOf(pattern: RegExp, line: string, random: Random, change: (text: string) => string): string {
  const matches = [...line.matchAll(pattern)];
  if (matches.length === 0) return line;
  const { 0: text, index } = random.pick(matches);
  return line.slice(0, index) + change(text) + line.slice(index + text.length);
}

export function damagedSheet(language: Language, seed: number): { meant: string; typed: string; slips: number } {
  const random = new Random(seed);
  const lines = [...PREPROCESSED[language].head];
  const indentation = random.pick(["  ", "  ", "\t", ""]);

  const block = (head: string, depth: number, fill: () => void) => {
    lines.push(`${indentation.repeat(depth)}${head} {`);
    fill();
    lines.push(`${indentation.repeat(depth)}}`);
  };
  const rule = (head: string, depth: number) =>
    block(head, depth, () => {
      const statements = new Set<string>();
      for (let count = 1 + random.below(4); count > 0; count--) statements.add(`${random.pick(DECLARATIONS)};`);
      if (language !== "css" && random.chance(2)) statements.add(random.pick(PREPROCESSED[language].lines));
      if (random.chance(3)) statements.add(random.pick(ODD_LINES));
      lines.push(...[...statements].map((statement) => indentation.repeat(depth + 1) + statement));
      if (depth < 2 && !lines.at(-1).includes("//") && random.chance(4)) {
        rule(`${random.pick(["&", "& > ", "> ", ""])}.n${lines.length}`, depth + 1);
      }
    });
  const selector = () => `.r${lines.length}${random.pick(SELECTORS)}`;
  for (let count = 2 + random.below(3); count > 0; count--) {
    if (random.chance(5)) block(random.pick(CONDITIONS), 0, () => rule(selector(), 1));
    else rule(random.chance(6) ? random.pick(ODD_HEADS) : selector(), 0);
  }

  const meant = `${lines.join("\n")}\n`;
  const isOdd = (line: string) => [...ODD_LINES, ...ODD_HEADS, "//"].some((odd) => line.trim().startsWith(odd));
  const slips = random.pick([1, 1, 2, 3]);
  for (let left = slips; left > 0;) {
    const index = random.below(lines.length);
    const line = isOdd(lines[index]) ? lines[index] : random.pick(SLIPS)(lines[index], random);
    if (line !== lines[index]) left--;
    lines[index] = line;
  }
  return { meant, typed: `${lines.join("\n")}\n`, slips };
}
