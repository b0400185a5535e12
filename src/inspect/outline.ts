// The tree, and the chain of nodes at one place, drawn for people.
import { basename } from "node:path";
import type { AstBuilder } from "../ast/builder.js";
import { type Chain, piecesIn } from "../ast/chain.js";
import type { ChildNode, NodeSource, Root } from "../ast/nodes.js";
import type { Piece } from "../ast/stringify/pieces.js";
import type { OriginalPosition } from "../source/map/origins.js";
import { Contents } from "../syntax/block-contents.js";
import type { Specificity } from "../syntax/selectors/nodes.js";
import { ROOT, type SyntaxTree } from "../syntax/tree.js";
import type { Canvas } from "../text/canvas.js";
import { cropEnd, cropStart } from "../text/fit.js";
import type { Palette } from "../text/palette.js";
import { placeText } from "../text/place.js";
import { excerpt } from "../text/shorten.js";
import { visible } from "../text/visible.js";
import { displayWidth } from "../text/width.js";
import { factOf, factsAlong, specificityInside } from "./facts.js";

const LONGEST_TEXT = 72;
const USUAL_TEXT = 40;
const SHORTEST_TEXT = 12;
const SHORTEST_SOURCE = 16;
const LEVEL_WIDTH = 3;
const LABEL_COLORS = { rule: "magenta", atrule: "blue", decl: "green", comment: "dim", invalid: "red" } as const;

interface Row {
  label: string;
  color: Exclude<keyof Palette, "isColorSupported">;
  text: string;
  fact?: string;
  /** The number of its children, if they are not drawn. */
  hidden?: number;
  place: string;
  original?: OriginalPosition;
}

export class Outline {
  /** `text` is that of the whole file, and `depth` the number of levels of a tree to draw. */
  constructor(
    private readonly text: string,
    private readonly canvas: Canvas,
    private readonly depth = Infinity,
  ) {}

  /** Draws the pieces of each node too, unless the builder is shallow. */
  tree(builder: AstBuilder, { source }: Root): void {
    if (source?.lang) this.draw("", { label: "<style>", color: "cyan", text: source.lang, place: rangeOf(source) });
    if (this.depth > 0) this.children(builder, ROOT, "", Contents.Styles, undefined);
  }

  chain({ nodes, details }: Chain): void {
    const facts = factsAlong({ nodes, details });
    const rows = [...nodes.map(rowOfNode), ...details.map((piece, depth) => this.rowOfPiece(piece, facts[depth]))];
    rows.forEach((row, depth) => this.draw(`${"   ".repeat(depth)}└─ `, row));
  }

  private children(
    builder: AstBuilder,
    parent: number,
    prefix: string,
    outer: Contents,
    around: Specificity | undefined,
  ): void {
    const contents = builder.contentsIn(parent, outer);
    const isLastLevel = this.isLastLevel(prefix);
    // One child is held back, as the last is drawn differently.
    const children = builder.children(parent, {}, contents);
    for (let child = children.next(); !child.done;) {
      const { node, index } = child.value;
      child = children.next();
      const hidden = isLastLevel ? countChildren(builder.tree, index) : 0;
      const inner = this.branch(prefix, { ...rowOfNode(node), hidden }, child.done === true);
      if (isLastLevel) continue;
      const hasChildren = builder.tree.next(index) > index + 1;
      if ("parsed" in node && node.parsed) this.pieces(piecesIn(node.parsed), inner, hasChildren, around);
      if ("nodes" in node) this.children(builder, index, inner, contents, specificityInside(node, around));
    }
  }

  private pieces(pieces: Piece[], prefix: string, hasMore: boolean, parent?: Specificity): void {
    pieces.forEach((piece, index) => {
      const inner = this.branch(
        prefix,
        this.rowOfPiece(piece, factOf(piece, parent)),
        !hasMore && index === pieces.length - 1,
      );
      if (!this.isLastLevel(prefix)) this.pieces(piecesIn(piece), inner, false);
    });
  }

  private isLastLevel(prefix: string): boolean {
    return prefix.length / LEVEL_WIDTH + 1 >= this.depth;
  }

  /** Returns the prefix of the row's children. */
  private branch(prefix: string, row: Row, isLast: boolean): string {
    this.draw(prefix + (isLast ? "└─ " : "├─ "), row);
    return prefix + (isLast ? "   " : "│  ");
  }

  private rowOfPiece(piece: Piece, fact: string | undefined): Row {
    const { type, start, end } = piece;
    const text = type === "combinator" ? piece.name : this.text.slice(start.offset, end.offset);
    return { label: type, color: "cyan", text, fact, place: `${start.line}:${start.column}` };
  }

  private draw(prefix: string, row: Row): void {
    const { colors, columns, write } = this.canvas;
    const { label, color, fact, hidden } = row;
    const note = (fact === undefined ? "" : `  ${fact}`) + (hidden ? `  +${hidden}` : "");
    const room = columns - displayWidth(`${prefix}${label} ${note}  `);
    const text = excerpt(row.text, LONGEST_TEXT);
    const place = placeOf(row, displayWidth(text), room);
    const shown = cropEnd(text, Math.max(SHORTEST_TEXT, room - displayWidth(place)));
    write(
      `${prefix && colors.dim(prefix)}${colors[color](label)} ${shown}${note && colors.yellow(note)}  ${colors.dim(place)}\n`,
    );
  }
}

/** Where `room` is short for a text and its place, the source's folders go first, then the end, then its name's start. */
function placeOf({ place, original }: Row, textWidth: number, room: number): string {
  if (original === undefined) return place;
  const whole = `${place} from ${visible(placeText(original))}`;
  // Not by the text's own width, or the form would change from row to row.
  if (displayWidth(whole) + Math.max(textWidth, USUAL_TEXT) <= room) return whole;
  const source = visible(placeText({ ...original, file: basename(original.file), missing: undefined }));
  if (displayWidth(`${place} from ${source}`) + textWidth <= room) return `${place} from ${source}`;
  const start = `${place.split("-")[0]} from `;
  return start + cropStart(source, Math.max(SHORTEST_SOURCE, room - SHORTEST_TEXT - start.length));
}

function countChildren(tree: SyntaxTree, parent: number): number {
  let count = 0;
  for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) count++;
  return count;
}

function rowOfNode(node: ChildNode): Row {
  return {
    label: node.type,
    color: LABEL_COLORS[node.type],
    text: summaryOf(node),
    place: rangeOf(node.source),
    original: node.source?.original,
  };
}

function summaryOf(node: ChildNode): string {
  if (node.type === "rule") return node.selector;
  if (node.type === "atrule") return `@${node.name} ${node.params}`;
  return node.type === "decl" ? `${node.prop}: ${node.value}${node.important ? " !important" : ""}` : node.text;
}

function rangeOf(source: NodeSource | undefined): string {
  if (source === undefined) return "";
  const { start, end } = source;
  return `${start.line}:${start.column}-${end.line}:${end.column}`;
}
