import { listOf } from "../../text/plural.js";
import { BROWSER_IDS, BROWSERS, keptFrom, rankOf, type Release } from "../../vocabulary/browsers.js";
import type { Finding } from "../finding.js";
import type { Use } from "./features.js";

/** Names the feature, the browsers that drop it, and the version from which each has it. */
export function unsupported({ feature, start, end }: Use, dropping: Release[], effect: string): Finding {
  const browsers = BROWSER_IDS.filter((id) => dropping.some(({ browser }) => browser === id));
  const versions = browsers.map(
    (id) => `${BROWSERS[id][1]} ${spanOfVersions(dropping.filter(({ browser }) => browser === id))}`,
  );
  const later = browsers.flatMap((id) => {
    const version = keptFrom(id, feature);
    return version === undefined ? [] : { name: BROWSERS[id][1], version };
  });
  const clauses = later.map(({ name, version }, index) => `${name} ${index === 0 ? "has it " : ""}from ${version}`);
  const never = browsers.filter((id) => keptFrom(id, feature) === undefined).map((id) => BROWSERS[id][1]);
  const sentences = [
    effect,
    later.length > 0 && `${listOf(clauses, "and")}.`,
    never.length > 0 && `No release of ${listOf(never, "or")} has it today.`,
  ];
  return {
    rule: "unsupported-feature",
    start,
    end,
    message: `"${shownName(feature)}" is not supported by ${listOf(versions, "or")}`,
    hint: sentences.filter(Boolean).join(" "),
  };
}

/** As `allowFeatures` has it too. */
export function shownName(feature: string): string {
  return feature.replace("*: ", "");
}

function spanOfVersions(releases: Release[]): string {
  const versions = releases.map(({ version }) => version).sort((a, b) => rankOf(a) - rankOf(b));
  return versions.length === 1 ? versions[0] : `${versions[0]} to ${versions[versions.length - 1]}`;
}
