// What a template's tag does to the text around it, as far as its first and last words tell.
import { TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";

/** The tags of an `if` or a loop, and those that write a brace which the engine would take for its own. */
export type TagRole = "opener" | "alternative" | "closer" | "{" | "}";

const DELIMITER = /^(?:\{[%{]?|<%|<\?php|<#|@)[-+~_]?\s*/i;
const BLOCKS =
  "(?:if\\w*|unless|isset|for|foreach|forelse|while|switch|case|range|with|block|section|list|auth|guest|env)";

/** Tried in order, on what follows the delimiter. */
const ROLES: [TagRole, RegExp][] = [
  ["{", /^(?:ldelim|templatetag openbrace)\b/],
  ["}", /^(?:rdelim|templatetag closebrace)\b/],
  ["alternative", /^(?:else|els?e?if|when|default|empty|foreachelse|sectionelse)\b|^\^~?\}/],
  ["alternative", /^(?:break;\s*)?(?:case\b[^:]*|default\s*):/],
  ["alternative", /^\}[^]*\{\s*[-_]?[%?]>$/],
  ["closer", new RegExp(`^(?:break;\\s*)?(?:end${BLOCKS}?\\b|/${BLOCKS}\\}$|/[\\w.-]+\\s*~?\\}\\}|\\}|</)`)],
  // Code that ends in `;` or `}` has closed what it opened.
  ["opener", new RegExp(`^${BLOCKS}\\b(?![^]*[;}]\\s*[-_]?[%?]>$)`)],
  ["opener", /^[#^][^]*\}\}$|^<\w+:[^]*[^/]>$|(?:\{|\bdo(?: ?\|[^|]*\|)?)\s*[-_]?[%?]>$/],
];

/** A comment or a capture is one token, whatever tags it holds. */
const SPAN = /^(?:\{[#*]|<%#|<%--)/;

/** Undefined for any other token, and for a tag that only fills something in. */
export function roleOf(tokens: Tokens, token: number): TagRole | undefined {
  if (tokens.kind(token) !== TokenKind.Template || SPAN.test(tokens.raw(token))) return undefined;
  const code = tokens.raw(token).replace(DELIMITER, "");
  return ROLES.find(([, pattern]) => pattern.test(code))?.[0];
}

/** Whether what stands before this token may be left out where what follows it is not. */
export function endsBranch(tokens: Tokens, token: number): boolean {
  const role = roleOf(tokens, token);
  return role === "alternative" || role === "closer";
}

/** The first tag that writes a `{`. */
export function findBraceTag(tokens: Tokens): number | undefined {
  for (let token = 0; token < tokens.count; token++) if (roleOf(tokens, token) === "{") return token;
  return undefined;
}
