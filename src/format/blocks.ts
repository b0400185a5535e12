import { type Block, blocksOf, isHashed, markupOf, UNCLOSED_STYLE, withBlocks } from "../hosts/blocks.js";
import type { Source } from "../source/source.js";
import { CssSyntaxError } from "../syntax/syntax-error.js";
import { endOfMatch } from "../text/match.js";
import { type FormatSettings, lineEndFor } from "./options.js";
import { FormatterBug } from "./safety/formatter-bug.js";
import { formatStylesheet, type Frame, type OnBroken, unlessBroken } from "./stylesheet.js";

const LINE_ENDS: Partial<Record<string, FormatSettings["endOfLine"]>> = { "\n": "lf", "\r\n": "crlf", "\r": "cr" };
const INDENTATION = /[ \t]{0,1000}/y;

/** Formats the `<style>` blocks of a host, and nothing else. */
export function formatBlocks(host: Source, settings: FormatSettings, onBroken: OnBroken): string {
  const blocks = blocksOf(host);
  // The markup keeps its line ends, and a file should have one kind.
  const lineEnd = /\r\n?|\n/.exec(markupOf(host).join("") + host.text)?.[0];
  const own = { ...settings, endOfLine: LINE_ENDS[lineEnd ?? ""] ?? settings.endOfLine };
  const frames = framesOf(host, blocks, settings);
  const texts = blocks.map(({ source, tag, isClosed, isIgnored }, index) => {
    if (!isClosed) onBroken(new CssSyntaxError(UNCLOSED_STYLE, host.positionAt(tag.start)));
    if (isIgnored || isHashed(source) || source.text === "") return source.text;
    const frame = frames[index];
    if (/[^ \t\r\n\f]/.test(source.text)) {
      return unlessBroken(source, onBroken, () => formatStylesheet(source, own, { frame }));
    }
    return host.syntax === "svelte" ? lineEndFor("", own) + frame.margin : "";
  });
  const output = withBlocks(host, texts);
  if (output === undefined) throw new FormatterBug(blocks[0].source.positionAt(0).line);
  return output;
}

/** A block lines up with the line on which it opens, which is Prettier's depth wherever Prettier laid out the markup. */
function framesOf(host: Source, blocks: Block[], settings: FormatSettings): Frame[] {
  const { text, lines } = host;
  let margin = "";
  return blocks.map((block, index) => {
    const lineStart = lines.startOf(lines.lineAt(block.opener));
    // A line that starts inside the block before this one gets that block's margin.
    if (index === 0 || lineStart > blocks[index - 1].source.end) {
      margin = text.slice(lineStart, endOfMatch(INDENTATION, text, lineStart));
    }
    const followsOwnCdata = block.opener > block.tag.start && lineStart > block.tag.start;
    return { margin, isIndented: !followsOwnCdata && indentsBlock(host, block, settings) };
  });
}

function indentsBlock({ syntax }: Source, { isTopLevel }: Block, settings: FormatSettings): boolean {
  if (syntax === "svelte") return settings.svelteIndentScriptAndStyle;
  return syntax !== "vue" || !isTopLevel || settings.vueIndentScriptAndStyle;
}
