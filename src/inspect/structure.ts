// The symbols, folds and colours of a stylesheet, for an editor. Offsets are those of the file.
import type { Sheet } from "../mend/mend.js";
import { textOf } from "../syntax/one-line.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { isOpener, TokenKind } from "../syntax/token-kind.js";
import { NodeKind, ROOT, type SyntaxTree } from "../syntax/tree.js";
import { colorOf, mayHoldColor, type Rgba } from "../syntax/values/color.js";
import { shorten } from "../text/shorten.js";

export interface SheetSymbol {
  kind: "rule" | "at-rule" | "callable" | "variable";
  name: string;
  start: number;
  /** Where its name ends, and where all of it does. */
  nameEnd: number;
  end: number;
  children: SheetSymbol[];
}

export interface Fold {
  start: number;
  end: number;
  isComment: boolean;
}

export interface Swatch {
  start: number;
  end: number;
  rgba: Rgba;
}

const LONGEST_NAME = 200;

/** Rules, at-rules with a block, custom properties and variables. */
export function symbolsOf(sheet: Sheet, parent = ROOT): SheetSymbol[] {
  const { tree, typedAt } = sheet;
  const { tokens } = tree;
  const symbols: SheetSymbol[] = [];
  for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
    const kind = symbolKindOf(tree, node);
    if (kind === undefined) continue;
    const first = tree.firstToken(node);
    const nameEnd = tokens.trimTrivia(first, tree.preludeEnd(node));
    symbols.push({
      kind,
      name: shorten(textOf(tokens, first, nameEnd), LONGEST_NAME) || "{ }",
      start: typedAt(tokens.start(first)),
      nameEnd: typedAt(tokens.start(nameEnd)),
      end: typedAt(tokens.start(tree.endToken(node))),
      children: symbolsOf(sheet, node),
    });
  }
  return symbols;
}

function symbolKindOf(tree: SyntaxTree, node: number): SheetSymbol["kind"] | undefined {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  if (tree.kind(node) === NodeKind.Rule) return "rule";
  if (tree.kind(node) === NodeKind.AtRule && tree.hasBlock(node)) {
    return /^(?:mixin|function)$/.test(tokens.lowerName(first)) ? "callable" : "at-rule";
  }
  if (tree.kind(node) !== NodeKind.Declaration) return undefined;
  return tree.isCustomProperty(node) || syntaxOf(tokens).isVariable(tokens, first) ? "variable" : undefined;
}

/** Every pair of brackets, and every comment, from its first character to its last. */
export function* foldsOf({ tree: { tokens }, typedAt }: Sheet): Generator<Fold> {
  for (let token = 0; token < tokens.count; token++) {
    const isComment = tokens.kind(token) === TokenKind.Comment;
    if (!isComment && !isOpener(tokens.kind(token))) continue;
    yield { start: typedAt(tokens.start(token)), end: typedAt(tokens.start(tokens.after(token)) - 1), isComment };
  }
}

export function* swatchesOf({ tree, typedAt }: Sheet): Generator<Swatch> {
  const { tokens } = tree;
  for (let node = ROOT + 1; node < tree.count; node++) {
    if (tree.kind(node) !== NodeKind.Declaration || !mayHoldColor(tokens.lowerName(tree.firstToken(node)))) continue;
    for (let token = tree.colon(node) + 1, end = tree.contentEnd(node); token < end; token++) {
      const rgba = colorOf(tokens, token)?.rgba;
      if (rgba) yield { start: typedAt(tokens.start(token)), end: typedAt(tokens.start(tokens.after(token))), rgba };
    }
  }
}
