import { Char } from "../source/char.js";
import type { SyntaxTree } from "../syntax/tree.js";

/** Hacks for old Internet Explorer. Each is accepted unless it is set to false. */
export interface HackOptions {
  /** `*zoom: 1` */
  starHack?: boolean;
  /** `_height: 1px` */
  underscoreHack?: boolean;
  /** `filter: progid:…` and `filter: alpha(opacity=50)` */
  ieFilters?: boolean;
}

/** The name of the option that forbids this declaration, if one does. */
export function rejectedHack(tree: SyntaxTree, node: number, options: HackOptions): keyof HackOptions | undefined {
  const { tokens } = tree;
  const first = tokens.firstCode(tree.firstToken(node));
  if (options.starHack === false && first === Char.Asterisk) return "starHack";
  if (options.underscoreHack === false && first === Char.Underscore) return "underscoreHack";
  if (options.ieFilters !== false) return undefined;
  return /^(?:-ms-)?filter\s*:\s*(?:progid:|\w+\(\s*\w+\s*=)/i.test(
    tokens.slice(tree.firstToken(node), tree.endToken(node)),
  )
    ? "ieFilters"
    : undefined;
}
