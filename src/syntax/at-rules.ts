const GROUPS_RULES = /^(?:media|supports|container|layer|scope|starting-style|(?:-moz-)?document|font-feature-values)$/;
const KEYFRAMES = /^(?:-[a-z]+-)?keyframes$/;

export function isKeyframes(lowerName: string): boolean {
  return KEYFRAMES.test(lowerName);
}

/**
 * Whether browsers read this at-rule's block as a plain list of rules, like the top level. There
 * a `;` ends nothing: it becomes part of the next selector, and that rule is dropped.
 */
export function holdsRuleList(lowerName: string, isInRuleList: boolean): boolean {
  return (isInRuleList && GROUPS_RULES.test(lowerName)) || isKeyframes(lowerName);
}
