import { listOf } from "../../text/plural.js";
import { reasonOf, SettingsError, UserError } from "../errors.js";

/** Each of these loads a package, or leads to queries that could. */
const RUNS_CODE = ["extends", "popularity_in_config_stats", "cover_config", "browserslist_config"];

/** The browsers of a Browserslist query, such as `chrome 110`. `auto` takes the queries that apply in `folder`. */
export function resolveBrowsers(query: string[], folder: string): string[] {
  const browserslist = require("browserslist");
  const isAuto = query.join() === "auto";
  // It remembers each file that it has read, which an editor may have changed since.
  if (isAuto) browserslist.clearCaches();
  try {
    const queries = isAuto ? configuredQueries(folder) : query;
    const unsafe = browserslist.parse(queries).find(({ type }) => RUNS_CODE.includes(type));
    if (unsafe) throw new UserError(`"${unsafe.query}" would run code from a package. Write its queries out`);
    const browsers = browserslist(queries, { path: folder });
    if (browsers.length === 0) throw new UserError("it selects no browser");
    return browsers;
  } catch (error) {
    throw new SettingsError(`The browsers "${query.join(", ")}" cannot be used: ${reasonOf(error)}`);
  }
}

function configuredQueries(folder: string): string[] {
  const browserslist = require("browserslist");
  const queries = browserslist.loadConfig({ path: folder });
  if (queries !== undefined && queries.length > 0) return queries;
  const config = browserslist.findConfig(folder);
  if (config === undefined) throw new UserError('there is no .browserslistrc, and no "browserslist" in a package.json');
  const environment = process.env.BROWSERSLIST_ENV || process.env.NODE_ENV || "production";
  const sections = Object.keys(config).filter((name) => name !== "defaults");
  if (sections.length === 0 || sections.includes(environment)) return [];
  const others = listOf(
    sections.map((name) => `"${name}"`),
    "or",
  );
  throw new UserError(
    `there is no section for the environment "${environment}". Add one, or set BROWSERSLIST_ENV to ${others}`,
  );
}
