import { at } from "../../../mend/mistake.js";
import { TokenKind } from "../../../syntax/token-kind.js";
import type { Tokens } from "../../../syntax/tokens.js";
import { quote } from "../../../text/shorten.js";
import type { Finding } from "../../finding.js";

/**
 * Each string of a grid template is a row. All have as many cells, and the cells of one name make a rectangle.
 * https://drafts.csswg.org/css-grid-2/#grid-template-areas-property
 */
export function findBadGridAreas(tokens: Tokens, from: number, to: number): Finding | undefined {
  const areas = new Map<string, Area>();
  let width: number | undefined;
  let row = 0;
  for (let token = from; token < to; token = tokens.after(token)) {
    if (tokens.kind(token) !== TokenKind.String) continue;
    const text = tokens.value(token);
    const cells = text.match(/\.+|[^\s.]+/g) ?? [];
    width ??= cells.length;
    const problem = findBadCell(text) ?? findUnevenRow(cells.length, width) ?? addRow(areas, cells, row++);
    if (problem === undefined) continue;
    const [message, fix] = problem;
    return { rule: "invalid-value", ...at(tokens, token), message, hint: `Browsers drop the declaration. ${fix}` };
  }
  return undefined;
}

type Problem = [message: string, fix: string];

interface Area {
  left: number;
  right: number;
  lastRow: number;
}

function findBadCell(row: string): Problem | undefined {
  const [character] = /[^\w\s.\x80-\uffff-]/.exec(row) ?? [];
  return character
    ? [`${quote(character)} cannot be part of the name of a grid area`, "Put only spaces between the names."]
    : undefined;
}

function findUnevenRow(cells: number, width: number): Problem | undefined {
  const fix = 'Write "." for an empty cell.';
  if (cells === 0) return ["This row of the grid is empty", fix];
  return cells === width ? undefined : [`The rows of the grid differ in length: ${width} and ${cells}`, fix];
}

/** Each run of one name must lie just below the last run of that name, if there was one. */
function addRow(areas: Map<string, Area>, cells: string[], row: number): Problem | undefined {
  for (let left = 0, right = 0; left < cells.length; left = right) {
    const name = cells[left];
    while (cells[right] === name) right++;
    if (name.startsWith(".")) continue;
    const above = areas.get(name);
    if (above && (above.left !== left || above.right !== right || above.lastRow !== row - 1)) {
      return [`The grid area ${quote(name)} is not a rectangle`, "Give each of its rows the same columns."];
    }
    areas.set(name, { left, right, lastRow: row });
  }
  return undefined;
}
