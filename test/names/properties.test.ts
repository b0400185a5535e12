import { expect, test } from "vitest";
import { findUndefinedNames } from "../../src/check/optional/undefined-names.js";
import { cursorAt } from "../../src/inspect/completion/context.js";
import { namesAt } from "../../src/inspect/completion/names.js";
import { wordsAt } from "../../src/inspect/completion/vocabulary.js";
import { NameIndex } from "../../src/names/name-index.js";
import { referencesTo } from "../../src/names/references.js";
import { resolverOf } from "../../src/names/resolver.js";
import { summarize } from "../../src/names/summarize.js";
import { Source } from "../../src/source/source.js";
import { compile } from "../support/compilers.js";
import { generatedSource } from "../support/generate-preprocessed.js";
import { inputsFor } from "../support/properties.js";
import { Random } from "../support/random.js";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 150) }, (_, seed) => seed);

function indexed(text: string, syntax: "css" | "scss" | "less") {
  const [source, index] = [new Source(text, syntax), new NameIndex()];
  const summary = summarize("a", source);
  index.set(summary);
  return { source, summary, resolver: resolverOf(index) };
}

test.each(["scss", "less"] as const)("generated %s that compiles has no undefined name", (syntax) => {
  const texts = SEEDS.map((seed) => generatedSource(syntax, seed));
  const reported = texts.filter((text) => {
    const { resolver, summary } = indexed(text, syntax);
    return findUndefinedNames(resolver, summary, text).length > 0;
  });
  expect(reported.filter((text) => compile(text, syntax) !== undefined)).toEqual([]);
});

test.each(["css", "scss", "less"] as const)("any broken %s has mentions inside its text, and completions", (syntax) => {
  for (const seed of SEEDS) {
    const random = new Random(seed);
    for (const text of inputsFor(seed, syntax)) {
      const { source, summary, resolver } = indexed(text, syntax);
      const { length } = source.text;
      expect(
        summary.mentions.filter(({ start, end }) => !(start >= 0 && start <= end && end <= length)),
        text,
      ).toEqual([]);
      findUndefinedNames(resolver, summary, source.text);
      const mention = summary.mentions.length > 0 ? random.pick(summary.mentions) : undefined;
      if (mention) expect(referencesTo(resolver, mention)).toContain(mention);
      const cursor = cursorAt(source, random.below(length + 1));
      const offered = cursor ? [...wordsAt(cursor), ...namesAt(resolver, summary, cursor)] : [];
      expect(
        offered.filter(({ signLength }) => signLength > cursor.start),
        text,
      ).toEqual([]);
    }
  }
});
