// In Less any class or id may name a mixin.
import { Char } from "../../source/char.js";
import { endOfName } from "../../syntax/names.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { ANY } from "../name.js";
import { builtName } from "./text.js";

/** With its tokens, and the bracket of its arguments. */
export interface MixinName {
  name: string;
  first: number;
  end: number;
  opener: number | undefined;
}

export function mixinNameAt(tokens: Tokens, first: number): MixinName | undefined {
  const isId = tokens.kind(first) === TokenKind.Hash;
  if (!isId && !tokens.isDelim(first, Char.Dot)) return undefined;
  const isCall = !isId && tokens.kind(first + 1) === TokenKind.Function;
  const end = isCall ? first + 2 : endOfName(tokens, first + 1);
  if (!isId && end === first + 1) return undefined;
  const next = tokens.skipTrivia(end, tokens.count);
  const opener = isCall ? first + 1 : tokens.kind(next) === TokenKind.OpenParen ? next : undefined;
  return { name: builtName(tokens, first, end), first, end, opener };
}

/** Those of a selector or a call, outside any brackets. */
export function mixinNamesIn(tokens: Tokens, from: number, to: number): MixinName[] {
  const names: MixinName[] = [];
  for (let token = from; token < to; token = tokens.after(token)) {
    const name = mixinNameAt(tokens, token);
    if (name) names.push(name);
  }
  return names;
}

/** A built name could be any, so it counts only as a whole selector of the list. */
export function namesDefinedBy(tokens: Tokens, from: number, to: number): MixinName[] {
  const isEdge = (token: number): boolean => token < from || token >= to || tokens.kind(token) === TokenKind.Comma;
  return mixinNamesIn(tokens, from, to).filter(
    ({ name, first, end }) =>
      !name.includes(ANY) || (isEdge(tokens.trimTrivia(from, first) - 1) && isEdge(tokens.skipTrivia(end, to))),
  );
}
