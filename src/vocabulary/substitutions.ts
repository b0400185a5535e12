/** The functions that stand for text which is filled in later. https://drafts.csswg.org/css-values-5/#arbitrary-substitution */
export const SUBSTITUTIONS = /^(?:var|env|attr|if|inherit|constant|random|--.*)$/;
