import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../syntax/tree.js";
import { functionName } from "../vocabulary/extensions.js";

/** The tokens of the URLs that are relative to a stylesheet, if they are relative. */
export function* urlsOf(tree: SyntaxTree): Generator<{ token: number; isImport: boolean }> {
  const { tokens } = tree;
  for (let node = ROOT + 1; node < tree.count; node++) {
    const first = tree.firstToken(node);
    const isImport = tree.kind(node) === NodeKind.AtRule && tokens.nameIs(first, "import");
    // These two are relative to the place where they are used, and to the page.
    const isDeclaration =
      tree.kind(node) === NodeKind.Declaration &&
      !tree.isCustomProperty(node) &&
      !/behavior$/.test(tokens.lowerName(first));
    if (!isImport && !isDeclaration) continue;
    for (const token of urlsIn(tokens, first + 1, tree.contentEnd(node), isImport)) yield { token, isImport };
  }
}

/** Each unquoted URL, and each string that is one. */
function* urlsIn(tokens: Tokens, from: number, to: number, takesStrings: boolean): Generator<number> {
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Url || (kind === TokenKind.String && takesStrings)) yield token;
    if (kind !== TokenKind.Function || tokens.nameIs(token, "supports")) continue;
    yield* urlsIn(tokens, token + 1, tokens.partner(token), /^(?:url|image-set)$/.test(functionName(tokens, token)));
  }
}
