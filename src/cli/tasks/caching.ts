import { Cache } from "../../project/cache/cache.js";
import { askedPlace, unaskedPlace } from "../../project/cache/place.js";
import { Sealer, secretOfInstallation } from "../../project/cache/seal.js";
import type { CacheFlags } from "../flags.js";
import type { Inputs } from "../inputs.js";
import { BUILD } from "../version.js";

/** Below this, as for the files of one commit, a miss would cost about as much as a hit would save. */
const BYTES_THAT_REPAY = 64 * 1024;

export function asksForCache({ cache, cacheLocation }: CacheFlags): boolean {
  return cache ?? cacheLocation !== undefined;
}

/** The cache of a run, if it is to have one. */
export function cacheFor(command: string, flags: CacheFlags, inputs: Inputs): Cache | undefined {
  if (flags.cache === false) return undefined;
  const { folders } = inputs.workspace;
  const isAsked = asksForCache(flags);
  const place = isAsked ? askedPlace(flags.cacheLocation, folders) : unaskedPlace(folders);
  if (place === undefined || (!isAsked && !inputs.holdAtLeast(BYTES_THAT_REPAY))) return undefined;
  return new Cache(place, command, BUILD, new Sealer(secretOfInstallation([__filename, process.execPath]), isAsked));
}
