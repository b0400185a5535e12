import {
  type Color,
  type ColorInformation,
  type ColorPresentation,
  type DocumentSymbol,
  type FoldingRange,
  FoldingRangeKind,
  type Hover,
  MarkupKind,
  type Position,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver/node";
import { chainAt } from "../ast/chain.js";
import { Input } from "../ast/input.js";
import { hexOf, hslCallOf, rgbCallOf } from "../inspect/color-spellings.js";
import { factsAlong, supportOf } from "../inspect/facts.js";
import { foldsOf, type SheetSymbol, swatchesOf, symbolsOf } from "../inspect/structure.js";
import { mendedSheetsOf, type Sheet } from "../mend/mend.js";
import type { Rgba } from "../syntax/values/color.js";
import { visible } from "../text/visible.js";
import type { Client } from "./capabilities.js";
import type { Snapshot } from "./snapshot.js";

const SYMBOL_KINDS = {
  rule: SymbolKind.Class,
  "at-rule": SymbolKind.Module,
  callable: SymbolKind.Function,
  variable: SymbolKind.Variable,
};

/** What is known of the property, or of the innermost piece that has a fact. Of a selector, that is all of it. */
export function hoverAt(snapshot: Snapshot, position: Position): Hover | null {
  const { source } = snapshot;
  if (source.syntax === "script") return null;
  const offset = snapshot.offsetAt(position);
  const chain = chainAt(source, new Input(source, { map: false }), offset, {});
  const hover = (text: string | undefined, start: number, end: number): Hover | null =>
    text === undefined
      ? null
      : { contents: { kind: MarkupKind.PlainText, value: text }, range: snapshot.rangeOf({ start, end }) };
  const node = chain.nodes.at(-1);
  if (node?.type === "decl" && node.source && offset < node.source.start.offset + node.prop.length) {
    return hover(supportOf(node.prop), node.source.start.offset, node.source.start.offset + node.prop.length);
  }
  const facts = factsAlong(chain);
  const depth = node?.type === "rule" ? facts.findIndex(Boolean) : facts.findLastIndex(Boolean);
  return depth < 0 ? null : hover(facts[depth], chain.details[depth].start.offset, chain.details[depth].end.offset);
}

/** The outline of a script is that of its code, which its own server gives. */
function outlinedSheetsOf({ source }: Snapshot): Sheet[] {
  return source.syntax === "script" ? [] : mendedSheetsOf(source);
}

export function documentSymbols(snapshot: Snapshot, client: Client): DocumentSymbol[] | SymbolInformation[] {
  const convert = ({ kind, name, start, nameEnd, end, children }: SheetSymbol): DocumentSymbol => ({
    name: visible(name),
    kind: SYMBOL_KINDS[kind],
    range: snapshot.rangeOf({ start, end }),
    selectionRange: snapshot.rangeOf({ start, end: nameEnd }),
    children: children.map(convert),
  });
  const flatten = (
    { name, kind, range, children = [] }: DocumentSymbol,
    containerName?: string,
  ): SymbolInformation[] => [
    { name, kind, location: { uri: snapshot.document.uri, range }, containerName },
    ...children.flatMap((child) => flatten(child, name)),
  ];
  const symbols = outlinedSheetsOf(snapshot).flatMap((sheet) => symbolsOf(sheet).map(convert));
  return client.takesNestedSymbols ? symbols : symbols.flatMap((symbol) => flatten(symbol));
}

/** The line of a closing bracket stays in sight. */
export function foldingRanges(snapshot: Snapshot, client: Client): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  for (const sheet of outlinedSheetsOf(snapshot)) {
    for (const fold of foldsOf(sheet)) {
      const { start, end } = snapshot.rangeOf(fold);
      const endLine = fold.isComment ? end.line : end.line - 1;
      if (endLine > start.line) {
        ranges.push({ startLine: start.line, endLine, ...(fold.isComment && { kind: FoldingRangeKind.Comment }) });
      }
    }
  }
  return ranges.slice(0, client.mostFolds);
}

export function documentColors(snapshot: Snapshot): ColorInformation[] {
  return mendedSheetsOf(snapshot.source).flatMap((sheet) =>
    Array.from(swatchesOf(sheet), ({ rgba: [red, green, blue, alpha], ...range }) => ({
      range: snapshot.rangeOf(range),
      color: { red: red / 255, green: green / 255, blue: blue / 255, alpha },
    })),
  );
}

export function colorPresentations({ red, green, blue, alpha }: Color): ColorPresentation[] {
  const rgba: Rgba = [Math.round(red * 255), Math.round(green * 255), Math.round(blue * 255), alpha];
  return [hexOf, rgbCallOf, hslCallOf].map((spell) => ({ label: spell(rgba) }));
}
