// The syntaxes of the CSS in scripts.
import type { Reading, TopLevel } from "../../source/literal.js";
import { CSS } from "../css.js";
import type { Syntax } from "../syntax.js";
import { isTrivia, TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { LiteralScanner } from "./scanner.js";

/** In tokens, for the end of the statement after a hole. */
const FURTHEST_LOOK = 500;

/** As a browser gets it from Lit or Angular. */
const PLAIN: Syntax = {
  ...CSS,
  scanner: (source) => new LiteralScanner(source, false),
  hasHoles: true,
  isWholeStatement,
  inlinesImports: true,
};

/** As Stylis reads it for styled-components, Emotion and Linaria. */
const PREPROCESSED: Syntax = {
  ...PLAIN,
  scanner: (source) => new LiteralScanner(source, true),
  hasLineComments: true,
  // Emotion adds its value to the name of the class.
  properties: ["label"],
  rebuildsRules: true,
};

const [PLAIN_SYNTAXES, PREPROCESSED_SYNTAXES] = [PLAIN, PREPROCESSED].map((syntax): Record<TopLevel, Syntax> => ({
  rules: syntax,
  keyframes: { ...syntax, topLevel: "keyframes" },
  declarations: { ...syntax, topLevel: "declarations" },
  anything: { ...syntax, topLevel: "anything" },
}));

export function syntaxOfLiteral({ topLevel, isPreprocessed }: Reading): Syntax {
  return (isPreprocessed ? PREPROCESSED_SYNTAXES : PLAIN_SYNTAXES)[topLevel];
}

/** No name holds a space, so in `${mixin} color: red;` the hole is no part of the declaration. */
function isWholeStatement(tokens: Tokens, hole: number, to: number): boolean {
  const next = tokens.skipTrivia(hole + 1, to);
  if (tokens.kind(next) === TokenKind.AtKeyword) return true;
  if (!isTrivia(tokens.kind(hole + 1)) || tokens.kind(next) === TokenKind.Colon) return false;
  let hasColon = false;
  for (let token = next; token < to && tokens.kind(token) !== TokenKind.Semicolon; token = tokens.after(token)) {
    if (tokens.kind(token) === TokenKind.OpenCurly || token > next + FURTHEST_LOOK) return false;
    hasColon ||= tokens.kind(token) === TokenKind.Colon;
  }
  return hasColon;
}
