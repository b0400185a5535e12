// What can be worked out about a piece of a selector or a value, for `ast` and for an editor's hover.
import type { Chain } from "../ast/chain.js";
import type { ChildNode } from "../ast/nodes.js";
import { toPixels } from "../ast/parsed.js";
import type { Piece } from "../ast/stringify/pieces.js";
import { asciiLowerCase } from "../source/char.js";
import type { Specificity } from "../syntax/selectors/nodes.js";
import { compareSpecificity, nestedSpecificity } from "../syntax/selectors/specificity.js";
import { listOf } from "../text/plural.js";
import { BROWSERS, keptFrom, support } from "../vocabulary/browsers.js";
import { lookUp, vocabulary } from "../vocabulary/vocabulary.js";
import { hexOf, rgbCallOf } from "./color-spellings.js";

const DEFAULT_FONT_SIZE = 16;

/** What `&` counts for inside a node, given what it counts for around it. */
export function specificityInside(node: ChildNode, around: Specificity | undefined): Specificity | undefined {
  if (node.type !== "rule" || node.parsed?.type !== "selector-list") return around;
  const weights = node.parsed.selectors.flatMap((selector) =>
    selector.type === "selector" ? [nestedSpecificity(selector, around)] : [],
  );
  return weights.sort(compareSpecificity).at(-1) ?? around;
}

/** The fact of each piece of a chain, where it has one. */
export function factsAlong({ nodes, details }: Chain): (string | undefined)[] {
  let parent: Specificity | undefined;
  for (const node of nodes.slice(0, -1)) parent = specificityInside(node, parent);
  const outermost = details.find(({ type }) => type === "selector");
  return details.map((piece) => factOf(piece, piece === outermost ? parent : undefined));
}

/** A selector's specificity, a colour or a length. `parent` is left out for a selector inside another. */
export function factOf(piece: Piece, parent: Specificity | undefined): string | undefined {
  if (piece.type === "selector") return `specificity ${nestedSpecificity(piece, parent).join()}`;
  if (piece.type === "color") {
    return (
      piece.rgba && [hexOf(piece.rgba), rgbCallOf(piece.rgba)].filter((spelling) => spelling !== piece.text).join(" ")
    );
  }
  if (piece.type !== "number" || /^(?:px)?$/i.test(piece.unit)) return undefined;
  if (/^rem$/i.test(piece.unit)) return `${pixelsText(piece.value * DEFAULT_FONT_SIZE)} at the default font size`;
  const pixels = toPixels(piece);
  return pixels === undefined ? undefined : pixelsText(pixels);
}

const MAIN_BROWSERS = ["chrome", "edge", "firefox", "safari"] as const;

/** The browsers that keep a property, if it is known. */
export function supportOf(property: string): string | undefined {
  const name = asciiLowerCase(property);
  if (lookUp(vocabulary().properties, name) === undefined || lookUp(support().versions, name) === undefined) {
    return undefined;
  }
  const since = MAIN_BROWSERS.map((id) => [BROWSERS[id][1], keptFrom(id, name)] as const);
  const having = since
    .filter(([, version]) => version !== undefined)
    .map(([browser, version], index) => `${browser} ${index === 0 ? `has ${name} ` : ""}from ${version}`);
  const dropping = since.flatMap(([browser, version]) => (version === undefined ? browser : []));
  const sentences = [
    having.length > 0 && listOf(having, "and"),
    dropping.length > 0 &&
      `${listOf(dropping, "and")} ${dropping.length > 1 ? "drop" : "drops"} ${having.length > 0 ? "it" : name}`,
  ];
  return sentences.filter(Boolean).join(". ");
}

function pixelsText(pixels: number): string {
  return `${Number(pixels.toFixed(3))}px`;
}
