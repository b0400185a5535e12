// CSS ignores letter case in its own names, but not in those that an author or another program makes up.
// https://drafts.csswg.org/css-values-4/#keywords
import { Contents } from "../syntax/block-contents.js";
import type { Tokens } from "../syntax/tokens.js";

/** GTK's `-GtkPaned-handle-size`. */
const WIDGET_PROPERTY = /^-[A-Z][a-z]+[A-Z]/;

/** A name that starts with `--` is the author's, whether of a property, function, pseudo-class or at-rule. */
export function isAuthorsName(tokens: Tokens, name: number): boolean {
  return tokens.value(name).startsWith("--");
}

/** Whether a value such as `INHERIT` is CSS's keyword. */
export function keywordIgnoresCase(contents: Contents): boolean {
  return contents < Contents.Options;
}

export function propertyIgnoresCase(tokens: Tokens, name: number, contents: Contents): boolean {
  return contents < Contents.PropertySet && !isAuthorsName(tokens, name) && !WIDGET_PROPERTY.test(tokens.raw(name));
}
