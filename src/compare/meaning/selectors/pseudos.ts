// What the name of a pseudo-class or a pseudo-element tells.
import type { Pseudo } from "../../../syntax/selectors/nodes.js";
import { isOneSlip } from "../../../text/suggest.js";
import { EXTRA_PSEUDOS, isVendorName } from "../../../vocabulary/extensions.js";
import { formOf, isStandardPseudo } from "../../../vocabulary/pseudo-names.js";
import { PAGE_PSEUDOS } from "../../../vocabulary/pseudos.js";
import { vocabulary } from "../../../vocabulary/vocabulary.js";
import { isEstablished } from "../baseline.js";

export function isKeptEverywhere(pseudo: Pseudo<number>): boolean {
  const form = formOf(pseudo);
  return isEstablished(form) && !PAGE_PSEUDOS.has(form);
}

/** Any other unknown name may be a framework's, or newer than the vocabulary. */
export function isMisspelt(pseudo: Pseudo<number>): boolean {
  const form = formOf(pseudo);
  if (isStandardPseudo(pseudo) || isVendorName(pseudo.name) || EXTRA_PSEUDOS.includes(form)) return false;
  return vocabulary().pseudos.some((known) => isOneSlip(form, known));
}

/** One name for each box that a pseudo-element styles. Undefined if it may style an element, as `::part()` does. */
export function boxOf(pseudo: Pseudo<number>): string | undefined {
  const { name } = pseudo;
  if (name.endsWith("placeholder")) return "placeholder";
  if (/file-(?:upload|selector)-button$/.test(name)) return "file-selector-button";
  if (name === "part" || name === "slotted" || !(isStandardPseudo(pseudo) || isVendorName(name))) return undefined;
  return name.replace(/^-[a-z]+-(?:media-)?/, "");
}
