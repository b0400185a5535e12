// The punctuation that an input method for Chinese or Japanese types when it is left on.
import type { Source } from "../source/source.js";
import { codePointOf } from "../text/visible.js";
import type { Mend } from "./draft.js";
import { fixOf } from "./fix.js";
import type { Mistake } from "./mistake.js";

/** Those that names hold on purpose, such as `－`, `＿` and `～`, are left out. */
const FULL_WIDTH = /[，；：（）｛｝［］！％＃．＠＂＇＞＊／＝、。【】]/g;
const ON_SAME_KEY: Partial<Record<string, string>> = { "、": ",", "。": ".", "【": "[", "】": "]" };

/** `.价格（元）` and `黑体（标准）` are names. */
const NAME_WITH_BRACKETS = /[^\0-\x7f（；，：][（【][^（）【】；]*[）】]$/;
const AS_WHOLE_VALUE = /(?:--[\w-]{1,100}: ?|=)$/;

/** Finds it in the names of one stylesheet. All that is on one line is one mistake. */
export class FullWidthMender {
  private last: { finding: Mistake; lineEnd: number } | undefined;

  constructor(private readonly source: Source) {}

  mendsIn(from: number, to: number): Mend[] {
    const name = this.source.text.slice(from, to);
    if (this.isMeant(name, from)) return [];
    return [...name.matchAll(FULL_WIDTH)].map(({ 0: mark, index }) => this.mendOf(mark, from + index));
  }

  /** A tool that escapes names, as Tailwind does, leaves these as they are. So does a minifier that drops quotes. */
  private isMeant(name: string, from: number): boolean {
    const isText = !/[\w；]/.test(name) && AS_WHOLE_VALUE.test(this.source.text.slice(Math.max(0, from - 110), from));
    return isText || name.includes("\\") || NAME_WITH_BRACKETS.test(name.slice(-100));
  }

  private mendOf(mark: string, start: number): Mend {
    const text = ON_SAME_KEY[mark] ?? mark.normalize("NFKC");
    const edit = { start, end: start + 1, text };
    const isGuess = !";{}".includes(text);
    if (this.last && start < this.last.lineEnd) {
      this.last.finding.fixes?.[0].edits.push(edit);
      return { ...edit, isGuess };
    }
    const finding: Mistake = {
      rule: "full-width-punctuation",
      start,
      end: start + 1,
      message: `Full-width "${mark}" (${codePointOf(mark)}) in place of "${text}"`,
      hint: "Browsers read it as part of a name. Type the line's punctuation again, with the input method off.",
      fixes: [fixOf("Change to plain punctuation", "safe", edit)],
    };
    const { lines } = this.source;
    this.last = { finding, lineEnd: lines.endOf(lines.lineAt(start)) };
    return { ...edit, isGuess, finding };
  }
}
