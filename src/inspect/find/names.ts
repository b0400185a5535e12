import { couldBe, isBuilt, respelt, nameOf } from "../../names/name.js";
import { summarize } from "../../names/summarize.js";
import { type Mention, Role, startWithSigil } from "../../names/summary.js";
import type { Source } from "../../source/source.js";
import type { Range } from "../../text/edits.js";

/** Where a name is written, with its sigil. */
export interface Occurrence extends Range {
  isDefinition: boolean;
}

/** Without a sigil, `pattern` fits a name of any kind. A name that is built fits if it is mostly written out. */
export function occurrencesOf(pattern: string, file: Source): Occurrence[] {
  const hasSigil = /^[$@%.#]/.test(pattern);
  const fits = (mention: Mention): boolean => {
    const wanted = hasSigil ? nameOf(mention.kind, pattern) : respelt(mention, pattern);
    const isTelling = isBuilt(mention) && mention.name.replaceAll("*", "").length * 2 > wanted.name.length;
    return couldBe(wanted, mention) || (isTelling && couldBe(mention, wanted));
  };
  return summarize("", file)
    .mentions.filter(fits)
    .map((mention) => ({
      start: startWithSigil(mention, file.text),
      end: mention.end,
      isDefinition: mention.role <= Role.Parameter,
    }));
}
