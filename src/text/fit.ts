// Fitting one line of text that is already `visible` into so many columns, without splitting a character.
import { displayWidth } from "./width.js";

/** A flag, or a code point with the marks, skin tones, tags and joined emoji after it. `Intl.Segmenter` is far slower. */
const CHARACTER = /[\u{1f1e6}-\u{1f1ff}]{2}|[^](?:[\p{M}\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}]|\u200d[^])*/gu;

const JOINT = /(?<![:(])(?=[:[])|(?<=[,/])/;

/** With `…` in place of an end that does not fit. */
export function cropEnd(text: string, width: number): string {
  return displayWidth(text) <= width ? text : `${leading(characters(text), width - 1).join("")}…`;
}

/** With `…` in place of a start that does not fit. */
export function cropStart(text: string, width: number): string {
  if (displayWidth(text) <= width) return text;
  const end = leading(characters(text).reverse(), width - 1).reverse();
  return `…${end.join("")}`;
}

/** Breaks at spaces, and inside a word that fits on no line. The lines after the first start with `indent`. */
export function wrap(text: string, width: number, indent = ""): string[] {
  const lines = [""];
  let room = width;
  const add = (piece: string): void => {
    lines[lines.length - 1] += piece;
    room -= displayWidth(piece);
  };
  const startLine = (): void => {
    lines.push(indent);
    room = width - indent.length;
  };
  text.split(" ").forEach((word, index) => {
    const pieces = piecesOf(word, width - indent.length);
    if (index > 0 && displayWidth(pieces[0]) >= room) startLine();
    else if (index > 0) add(" ");
    for (const piece of pieces) {
      if (displayWidth(piece) > room) startLine();
      add(piece);
    }
  });
  return lines;
}

/** A word that is too wide parts where a selector, a list or a path would, and failing that anywhere. */
function piecesOf(word: string, width: number): string[] {
  if (displayWidth(word) <= width) return [word];
  return word.split(JOINT).flatMap((piece) => (displayWidth(piece) <= width ? piece : characters(piece)));
}

/** As many characters as fit in `width` columns. */
function leading(all: string[], width: number): string[] {
  const overflow = all.findIndex((character) => (width -= displayWidth(character)) < 0);
  return overflow < 0 ? all : all.slice(0, overflow);
}

/** What a reader takes for one character each. */
function characters(text: string): string[] {
  return text.match(CHARACTER) ?? [];
}
