// The spellings that each property allows, as its grammar tells.
import { remember } from "../../../text/remember.js";
import { partsOf } from "../../../vocabulary/grammar/parts.js";
import type { Grammar } from "../../../vocabulary/vocabulary.js";
import { type Latitude, NO_LATITUDE } from "./terms.js";
import { Verdict } from "./verdict.js";

/** Its text may end up anywhere, so only a colour that cannot be a name is known for one. */
export const CUSTOM_LATITUDE: Latitude = { ...NO_LATITUDE, colors: true };

const byGrammar = new Map<Grammar, Latitude>();

export function latitudeOf(property: string, grammar: Grammar | null | undefined, verdict: Verdict): Latitude {
  // IE reads the hex colours of its filters with the alpha first.
  if (verdict === Verdict.Doubtful && property.endsWith("filter")) return NO_LATITUDE;
  if (!grammar) return { ...CUSTOM_LATITUDE, colorNames: /(?:color|stroke)$/.test(property) };
  const latitude = remember(byGrammar, grammar, () => latitudeOfGrammar(grammar));
  if (verdict === Verdict.Valid) return { ...latitude, anyFraction: true, isValid: true };
  return verdict === Verdict.Substituted ? latitude : { ...latitude, bareZero: false, anyFraction: false };
}

function latitudeOfGrammar(grammar: Grammar): Latitude {
  const { any, isOpen } = partsOf(grammar, "shipped");
  const types = any.terms.flatMap((term) => (term.kind === "type" ? term.name : []));
  const takesNames = isOpen || types.some((type) => type.includes("ident") && type !== "dashed-ident");
  const takesIntegers = isOpen || types.includes("integer");
  return {
    colors: true,
    colorNames: !takesNames && types.includes("hex-color"),
    anyCase: !takesNames,
    bareZero: types.includes("length") && !takesIntegers && !types.includes("number"),
    anyFraction: !takesIntegers && !takesNames,
    isCss: true,
    isValid: false,
  };
}
