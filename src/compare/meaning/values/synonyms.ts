// Values that are another by definition. The browser test confirms each.
import { lookUp } from "../../../vocabulary/vocabulary.js";

/** Of the longhands that a shorthand may leave out. The others that it resets are only ever `initial`. */
const INITIAL_VALUES: [longhands: RegExp, value: string][] = [
  [/^(?:border-(?!image)[a-z-]+|outline|column-rule)-width$/, "medium"],
  [/^(?:border-[a-z-]+|outline|column-rule)-style$/, "none"],
  [/^(?:border-[a-z-]+|column-rule|text-decoration)-color$/, "currentcolor"],
  [/^(?:background-image|list-style-image|text-decoration-line)$/, "none"],
  [/^(?:font-(?:style|weight|stretch|variant-caps)|line-height)$/, "normal"],
  [/^(?:background-size|text-decoration-thickness|grid-(?:row|column)-(?:start|end))$/, "auto"],
  [/^background-position-[xy]$/, "0%"],
  [/^background-color$/, "transparent"],
  [/^background-repeat$/, "repeat"],
  [/^background-attachment$/, "scroll"],
  [/^text-decoration-style$/, "solid"],
  [/^list-style-type$/, "disc"],
  [/^list-style-position$/, "outside"],
  [/^flex-direction$/, "row"],
  [/^flex-wrap$/, "nowrap"],
];

/** By the key of a value. */
const SYNONYMS: Record<string, Record<string, string>> = {
  "font-weight": { normal: "400", bold: "700" },
  "background-position-x": { "0'": "0%", left: "0%", center: "50%", right: "100%" },
  "background-position-y": { "0'": "0%", top: "0%", center: "50%", bottom: "100%" },
};

export function synonymOf(longhand: string, key: string): string | undefined {
  if (key === "initial") return INITIAL_VALUES.find(([longhands]) => longhands.test(longhand))?.[1];
  return lookUp(lookUp(SYNONYMS, longhand) ?? {}, key);
}
