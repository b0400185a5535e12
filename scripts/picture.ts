// Draws docs/terminal.svg, the picture in the README, from the real output of a few commands.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rgbOf } from "../src/inspect/highlight/theme.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const PANES = [["fmt card.scss", "diff button.css button.min.css"], ["check Card.vue"]];
const [COLUMNS, CELL_WIDTH, LINE_HEIGHT, MARGIN] = [66, 8.45, 19, 18];
const BASIC_COLORS: Partial<Record<number, string>> = { 31: "#f4626c", 32: "#98c379", 33: "#e5c07b", 36: "#56b6c2" };
const TEXT_COLOR = "#d8dee9";

type Style = Record<string, string | number>;

const EMPHASES: Partial<Record<number, Style>> = {
  1: { "font-weight": "bold" },
  2: { opacity: 0.55 },
  3: { "font-style": "italic" },
  4: { "text-decoration": "underline" },
  22: { "font-weight": "normal", opacity: 1 },
};

/** The style after one escape sequence. */
function apply(style: Style, [code, ...rest]: number[]): Style {
  if (code === undefined) return style;
  if (code === 38) return { ...style, fill: `rgb(${(rest[0] === 5 ? rgbOf(rest[1]) : rest.slice(1)).join()})` };
  return apply(code === 0 ? {} : { ...style, ...(EMPHASES[code] ?? { fill: BASIC_COLORS[code] ?? TEXT_COLOR }) }, rest);
}

function spansOf(line: string): string[] {
  let style: Style = {};
  return line.split(/\x1b\[([\d;]*)m/).map((part, index) => {
    if (index % 2 === 1) style = apply(style, part.split(";").map(Number));
    const attributes = Object.entries(style).map(([name, value]) => ` ${name}="${value}"`);
    const text = part.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    return index % 2 === 1 || part === "" ? "" : `<tspan${attributes.join("")}>${text}</tspan>`;
  });
}

function transcriptOf(command: string): string {
  const args = ["../bin/css-tool.js", ...command.split(" "), "--color", "always"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: "fixtures", encoding: "utf8" });
  if (stdout === "") throw new Error(`"css-tool ${command}" printed nothing`);
  return `\x1b[2m$\x1b[22m css-tool ${command}\n\n${stdout}`.trimEnd();
}

const panes = PANES.map((commands) => commands.map(transcriptOf).join("\n\n").split("\n"));
const rows = panes.flatMap((lines, pane) =>
  lines.map(
    (line, row) =>
      `<text x="${Math.round(MARGIN + pane * COLUMNS * CELL_WIDTH)}" y="${MARGIN + (row + 1) * LINE_HEIGHT}" xml:space="preserve">${spansOf(line).join("")}</text>`,
  ),
);
const width = Math.round(panes.length * COLUMNS * CELL_WIDTH + 2 * MARGIN);
const height = (Math.max(...panes.map(({ length }) => length)) + 1) * LINE_HEIGHT + 2 * MARGIN;
writeFileSync(
  "docs/terminal.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="${TEXT_COLOR}">
<rect width="100%" height="100%" rx="8" fill="#14161b"/>
${rows.join("\n")}
</svg>
`,
);
