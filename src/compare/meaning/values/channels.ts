// `oklch(50% 0.1 20deg)` is `oklch(0.5 0.1 20)`. Such a colour is never taken for one in another space.
import { FULL_CHANNELS } from "../../../syntax/values/color.js";
import { lookUp } from "../../../vocabulary/vocabulary.js";
import { isSign, type Term, tidy } from "./terms.js";

export function withPlainChannels(term: Term): Term {
  if (term.type !== "call") return term;
  const full = lookUp(FULL_CHANNELS, term.name);
  if (full === undefined) return { ...term, terms: term.terms.map(withPlainChannels) };
  const { terms } = term;
  const hasAlpha = terms.length === 5 && isSign(terms[3], "/");
  if ((terms.length !== 3 && !hasAlpha) || terms.slice(0, 3).some(({ type }) => type !== "number")) return term;
  return { ...term, terms: terms.map((channel, index) => plain(channel, full.at(index) ?? 1)) };
}

function plain(channel: Term, full: number): Term {
  if (channel.type !== "number") return channel;
  if (Number.isNaN(full)) return channel.unit === "deg" ? { ...channel, unit: "" } : channel;
  return channel.unit === "%" ? { ...channel, amount: tidy((channel.amount * full) / 100), unit: "" } : channel;
}
