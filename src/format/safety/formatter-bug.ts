/** The output would not mean what the input does. The fault is the formatter's, not the author's. */
export class FormatterBug extends Error {
  override readonly name = "FormatterBug";

  constructor(readonly line: number) {
    super(`Formatting would have changed the meaning on line ${line}. This is a bug in css-tool; please report it`);
  }
}
