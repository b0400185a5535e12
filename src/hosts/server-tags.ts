import { TemplateSpans } from "../syntax/template-spans.js";

const OPENER = /\{[{%#*]|<[%#]|@\*|<\?(?:php\b|=)/gi;
const CLOSERS: Partial<Record<string, string>> = { "{{": "}}", "{%": "%}", "<%": "%>", "<?": "?>" };
const RAW_TEXT_TAG = /<\/?(?:style|script)\b/gi;
/** The first in `{% if a %}<style media="b">{% else %}<style>{% endif %}`, once that is masked. */
const STYLE_TAG_OF_BRANCH = /<style\b[^<>]*>(?=\s*_[_\s]*<style\b)/gi;

/**
 * A template engine takes its tags out before a browser sees the page, so no `<`, `>` or quote in them is markup.
 * Each becomes a word of the same length.
 */
export function withServerTagsMasked(text: string): string {
  const [opener, rawTextTag] = [new RegExp(OPENER), new RegExp(RAW_TEXT_TAG)];
  const nextCloser = new Map<string, number>();
  const spans = new TemplateSpans(text);
  const endOfTag = (start: number): number | undefined => {
    const closer = CLOSERS[text.slice(start, start + 2)];
    if (closer === undefined) return undefined;
    let close = nextCloser.get(closer);
    if (close === undefined || (close >= 0 && close < start + 2)) {
      nextCloser.set(closer, (close = text.indexOf(closer, start + 2)));
    }
    return close < 0 ? undefined : close + closer.length;
  };
  const pieces: string[] = [];
  let copied = 0;
  let nextTag = { index: -1, isEnd: false };
  for (let match; (match = opener.exec(text));) {
    const { index } = match;
    const end = spans.endOfComment(index) ?? endOfTag(index);
    if (nextTag.index < index) {
      rawTextTag.lastIndex = index;
      const found = rawTextTag.exec(text);
      nextTag = { index: found?.index ?? text.length, isEnd: found?.[0][1] === "/" };
    }
    // What would run past the end of its script or stylesheet is that language's own, and no tag.
    if (end === undefined || (nextTag.isEnd && nextTag.index < end)) continue;
    pieces.push(text.slice(copied, index), "_".repeat(end - index));
    copied = opener.lastIndex = end;
  }
  if (pieces.length === 0) return text;
  return (pieces.join("") + text.slice(copied)).replace(STYLE_TAG_OF_BRANCH, (tag) => "_".repeat(tag.length));
}
