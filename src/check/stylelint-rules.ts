// https://stylelint.io/user-guide/rules
import type { RuleName } from "./rules.js";

/** For each of our warnings, the rules of Stylelint that report the same. Its plugins put `scss/` or the like first. */
const COUNTERPARTS: Partial<Record<RuleName, string>> = {
  "unknown-property": "property-no-unknown",
  "unknown-descriptor": "at-rule-descriptor-no-unknown property-no-unknown",
  "unknown-at-rule": "at-rule-no-unknown",
  "unknown-pseudo-class": "selector-pseudo-class-no-unknown",
  "unknown-pseudo-element": "selector-pseudo-element-no-unknown",
  "unknown-media-feature": "media-feature-name-no-unknown",
  "unknown-media-type": "media-query-no-invalid",
  "unknown-unit": "unit-no-unknown declaration-property-value-no-unknown",
  "invalid-value": `declaration-property-value-no-unknown at-rule-descriptor-value-no-unknown function-no-unknown
    media-feature-name-value-no-unknown color-no-invalid-hex named-grid-areas-no-invalid syntax-string-no-invalid
    function-linear-gradient-no-nonstandard-direction custom-property-no-missing-var-function`,
  "legacy-hack": "property-no-unknown declaration-property-value-no-unknown no-browser-hacks",
  unimplemented: `property-no-unknown declaration-property-value-no-unknown at-rule-no-unknown
    selector-pseudo-class-no-unknown selector-pseudo-element-no-unknown`,
  "unsupported-feature": "no-unsupported-browser-features use-baseline",
  "overridden-declaration": `declaration-block-no-duplicate-properties declaration-block-no-duplicate-custom-properties
    declaration-block-no-shorthand-property-overrides`,
  "duplicate-selector": "no-duplicate-selectors keyframe-block-no-duplicate-selectors",
  "empty-block": "block-no-empty",
  "unknown-element": "selector-type-no-unknown",
  deprecated: "property-no-deprecated declaration-property-value-keyword-no-deprecated at-rule-no-deprecated",
  "undefined-custom-property": "no-unknown-custom-properties value-no-unknown-custom-properties",
  "undefined-keyframes": "no-unknown-animations",
};

/** The rules of ours that one of Stylelint's stands for. */
export function rulesMatching(stylelintRule: string): RuleName[] {
  const name = stylelintRule.slice(stylelintRule.lastIndexOf("/") + 1);
  return (Object.keys(COUNTERPARTS) as RuleName[]).filter((rule) => COUNTERPARTS[rule]?.split(/\s+/).includes(name));
}
