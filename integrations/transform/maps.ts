// Reads and writes `sourceMappingURL` comments, and combines the maps of two steps.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { SourceText } from "./source-text.js";
import type { SourceMap } from "./types.js";

/** Declared here, because the CommonJS declarations of @jridgewell/remapping do not parse. */
type Remapping = (maps: SourceMap[], load: () => null) => SourceMap;

const MAP_COMMENT = /\/[/*][#@] sourceMappingURL=([^\s*]+)\s*(?:\*\/\s*)?$/;

/** One map for two steps, from the output of the later to the input of the earlier. */
export function chainMaps(later: SourceMap, earlier: SourceMap): SourceMap {
  const remapping: Remapping = createRequire(__filename)("@jridgewell/remapping");
  return { ...remapping([later, earlier], () => null) };
}

/** The map that the last comment of a file holds or names. */
export function mapInComment({ text, filename }: Pick<SourceText, "text" | "filename">) {
  const [, address] = MAP_COMMENT.exec(text) ?? [];
  if (!address) return undefined;
  try {
    const [, base64, data] = /^data:[^,]*?(;base64)?,(.*)/.exec(address) ?? [];
    if (data !== undefined) {
      return parseMap(base64 ? Buffer.from(data, "base64").toString() : decodeURIComponent(data));
    }
    const url = new URL(address, pathToFileURL(filename));
    const map = parseMap(readFileSync(url, "utf8"));
    // Its sources are relative to the map's file, which may be in another folder.
    const root = new URL(map.sourceRoot?.replace(/[^/]$/, "$&/") ?? "", url);
    const sources = map.sources.map((source) => new URL(source, root).href);
    return { ...map, sources, sourceRoot: undefined };
  } catch {
    // Packages are often published without the maps that they name.
    return undefined;
  }
}

function parseMap(json: string): SourceMap & { sourceRoot?: string } {
  const map = JSON.parse(json);
  if (typeof map.mappings !== "string") throw new TypeError("It is not a plain source map.");
  return map;
}

export function withMapComment(code: string, map: SourceMap, filename: string): string {
  // In a comment's map a source is a URL, where a path would end at its first `#` or `?`.
  const self = basename(filename).replace(/[%#?:]/g, encodeURIComponent);
  const sources = map.sources.map((source) => (source === filename ? self : source));
  const data = Buffer.from(JSON.stringify({ ...map, sources })).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}`;
}
