/** What has been given up for something else, compiled from published data by the build. Keys are in lower case. */
export interface Deprecations {
  /** By a property, as `grid-gap`, or by one with its keyword, as `overflow: overlay`. */
  declarations: Record<string, Successor>;
  /** The old system colours, each with the one that it now stands for. */
  colors: Record<string, string>;
  /** Each with words for what replaces it. */
  atRules: Record<string, string>;
}

export interface Successor {
  property: string;
  keyword?: string;
  /** The properties that do its job, itself among them. Beside one of these the old form is a fallback. */
  standIns: string[];
}

export function deprecations(): Deprecations {
  return require("#deprecations");
}
