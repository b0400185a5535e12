import { Char } from "../../source/char.js";
import { isNewline } from "../../syntax/characters.js";
import { endsInLineComment, isLineComment } from "../../syntax/line-comments.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import type { TokenPrinter } from "./token-printer.js";

/**
 * Between two statements goes a new line, with one empty line where there were any. Comments stay on the
 * line that they trail.
 */
export function separate({ out, facts }: TokenPrinter, tree: SyntaxTree, previous: number, node: number): void {
  const { tokens } = tree;
  const gap = tree.endToken(previous);
  const first = tree.firstToken(node);
  const kind = tokens.kind(first);
  // Minified CSS has nothing between its statements.
  if (gap === first && kind === TokenKind.Ident) return out.newline();
  if (tokens.kind(gap - 1) === TokenKind.FrontMatter) return out.blankLine();

  // A final escape such as `\9` takes the first line end for its own.
  const escapedBreaks = isNewline(tokens.lastCode(gap - 1)) ? 1 : 0;
  let mostBreaks = escapedBreaks;
  let lastBreaks = escapedBreaks;
  for (let token = gap; token < first; token++) {
    lastBreaks = tokens.lineBreaks(token, token + 1) + escapedBreaks;
    if (lastBreaks > mostBreaks) mostBreaks = lastBreaks;
  }
  if (kind === TokenKind.Semicolon && mostBreaks === 0) return;
  // What can take no `;` may run on into its comment, as a URL does.
  if (gap === first && kind === TokenKind.Comment && !facts.leewayOf(tree, previous).allowsSemicolon()) return;
  const trails =
    lastBreaks === 0 && !isLineComment(tokens, gap - 1) && (kind === TokenKind.Comment || tokens.isDoubleSlash(first));
  if (trails || (kind === TokenKind.AtKeyword && isElse(tree, previous, first))) out.char(Char.Space);
  else if (mostBreaks > 1) out.blankLine();
  else out.newline();
}

function isElse(tree: SyntaxTree, previous: number, keyword: number): boolean {
  const { tokens } = tree;
  if (!tokens.nameIs(keyword, "else") || tree.kind(previous) !== NodeKind.AtRule || !tree.hasBlock(previous)) {
    return false;
  }
  return syntaxOf(tokens).hasLineComments || !endsInLineComment(tokens, 0, tree.endToken(previous));
}
