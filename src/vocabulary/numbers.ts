// Where numbers must be integers. The formatter knows this without the grammars.
import { TokenKind } from "../syntax/token-kind.js";
import { NO_OPENER, type Tokens } from "../syntax/tokens.js";

/** Properties, descriptors, media features and functions that take `1` but reject `1.0`. */
const TAKES_INTEGER = new RegExp(
  `^(?:-[a-z]+-)?(?:min-|max-)?(?:${[
    "z-index|order|flex-order|reading-order|orphans|widows|columns|column-count|counter-[a-z]+|math-depth",
    "grid|grid-area|grid-(?:row|column)(?:-start|-end|-span)?|line-clamp|lines|box-(?:ordinal|flex)-group",
    "font-feature-settings|hyphenate-limit-[a-z]+|initial-letter|text-combine-upright",
    "system|range|pad|additive-symbols|base-palette|override-colors|initial-value",
    "color-index|monochrome|[a-z]+-viewport-segments|transform-3d|repeat|steps",
  ].join("|")})$`,
);

/** Whether a number may have to be an integer, in the statement that starts at `first` and the bracket `opener`. */
export function mayNeedInteger(tokens: Tokens, first: number, opener: number): boolean {
  if (TAKES_INTEGER.test(tokens.lowerName(first))) return true;
  if (opener === NO_OPENER) return false;
  if (tokens.kind(opener) === TokenKind.Function) return TAKES_INTEGER.test(tokens.lowerName(opener));
  // A condition such as `(z-index: 1)` or `(min-color: 8)`.
  const name = tokens.lowerName(tokens.skipTrivia(opener + 1, tokens.count));
  return TAKES_INTEGER.test(name) || /^(?:min-|max-)?color$/.test(name);
}
