/** The build replaces this name with the version in package.json. */
declare const CSS_TOOL_VERSION: string;

export const VERSION = CSS_TOOL_VERSION;
