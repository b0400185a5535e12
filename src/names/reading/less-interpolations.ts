import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { ANY } from "../name.js";
import { type Mention, Role } from "../summary.js";
import type { Recorder } from "./recorder.js";

/** `@{gap}` and `@{map[key]}`, or the outer part of `@{gap-@{size}}`, which ends in `@`. */
const INTERPOLATION = /@\{([\w-]*)(?=([[}@]))/g;

/** The uses of variables in a token: an interpolation, or a string, a URL or JavaScript with some in it. */
export function readInterpolatedVariables(recorder: Recorder, tokens: Tokens, token: number): Mention[] {
  const kind = tokens.kind(token);
  if (kind !== TokenKind.Interpolation && kind !== TokenKind.String && kind !== TokenKind.Url) return [];
  return Array.from(tokens.raw(token).matchAll(INTERPOLATION), ({ 1: name, 2: next, index }) => {
    const start = tokens.start(token) + index + 2;
    const range = { start, end: start + name.length };
    return next === "@"
      ? recorder.mention("less-variable", `@${name}${ANY}`, Role.OptionalUse, range)
      : recorder.mention("less-variable", `@${name}`, kind === TokenKind.Url ? Role.OptionalUse : Role.Use, range);
  });
}
