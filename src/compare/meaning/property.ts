// What the name of a property tells.
import { isOneSlip } from "../../text/suggest.js";
import { isVendorName, PLUGIN_PROPERTIES } from "../../vocabulary/extensions.js";
import { standardNameOf, targetsOf } from "../../vocabulary/overlap.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { type Split, splitterOf } from "./values/split.js";

export interface Property {
  /**
   * - `alias`: it has a prefix, and is read just like the standard one.
   * - `variant`: any other prefixed name, an older or a drafted one, or a hack.
   * - `unknown`: it may be newer than the vocabulary.
   */
  standing: "standard" | "alias" | "variant" | "unknown" | "misspelt";
  standard: string;
  /** The longhands that it sets. */
  targets: string[];
  isLonghand: boolean;
  split: Split | undefined;
}

/** What IE 6 and 7 pass over before a name. */
const HACK_SIGN = /^[*_#+/]/;

export function propertyNamed(name: string): Property {
  const standard = standardNameOf(name.replace(HACK_SIGN, ""));
  const targets = targetsOf(standard);
  const isLonghand = targets.length === 1 && targets[0] === standard;
  return {
    standing: standingOf(name, standard),
    standard,
    targets,
    isLonghand,
    split: isLonghand ? undefined : splitterOf(name),
  };
}

function standingOf(name: string, standard: string): Property["standing"] {
  const { properties, drafts } = vocabulary();
  const isKnown = lookUp(properties, name) !== undefined;
  if (isVendorName(name)) return isKnown ? "alias" : "variant";
  if (name !== standard || lookUp(drafts.properties, name) !== undefined) return "variant";
  if (isKnown) return "standard";
  const isSlip =
    /^[a-z-]+$/.test(name) &&
    !PLUGIN_PROPERTIES.has(name) &&
    Object.keys(properties).some((known) => isOneSlip(name, known));
  return isSlip ? "misspelt" : "unknown";
}
