import type { Source } from "../source.js";
import { embedsSheets } from "../syntax-name.js";
import { type LoadedMap, loadMap, type MapRequest } from "./load.js";
import { MapError } from "./map-error.js";
import type { Origin } from "./source-map.js";

/** Answers where things were typed. It loads the map when first asked, and never throws for a bad one. */
export class Origins {
  private loaded: LoadedMap | undefined;

  constructor(
    private readonly source: Source,
    private readonly request: MapRequest,
  ) {}

  get hasMap(): boolean {
    return this.load().map !== undefined;
  }

  /** Why the map is not used, as far as the questions so far have shown. */
  get problem(): string | undefined {
    return this.load().problem;
  }

  of(offset: number): Origin | undefined {
    const { map } = this.load();
    try {
      return map?.originOf(offset);
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      this.loaded = { problem: `${map?.name} ${error.message}` };
      return undefined;
    }
  }

  private load(): LoadedMap {
    const { source, request } = this;
    if (!source.embedding && !embedsSheets(source.syntax)) return (this.loaded ??= loadMap(source, request));
    const what = source.syntax === "script" ? "scripts" : "<style> blocks";
    return request.map ? { problem: `A source map is not used for ${what}` } : {};
  }
}

/** The part of an origin that is printed as JSON. */
export interface OriginalPosition {
  file: string;
  line: number;
  column: number;
  /** The map names this file, but it is not there. */
  missing?: true;
}

export function positionOf({ file, line, column, missing }: OriginalPosition): OriginalPosition {
  return { file, line, column, ...(missing && { missing }) };
}
