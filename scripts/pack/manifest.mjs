import { PACKAGES } from "./workspace.mjs";

const SOURCE = "@crosshold/source";

const mapValues = (object, change) =>
  object && Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A map of exports or imports, with `target(built file)` wherever it offered the source too. */
function withoutSource(map, target) {
  if (typeof map !== "object") return map;
  return SOURCE in map ? target(map.default) : mapValues(map, (each) => withoutSource(each, target));
}

const withTypes = (file) => ({ types: file.replace(/\.js$/, ".d.ts"), default: file });

/**
 * Our packages ask for the version that they were released with. In the workspace, peers accept any version:
 * Changesets gives a major release to a package whose peer leaves its range.
 */
const withVersions = (ranges) =>
  mapValues(ranges, (range, name) =>
    PACKAGES.has(name) ? `^${PACKAGES.get(name).manifest.version}` : range,
  );

/** A package's manifest as users get it, with nothing that works only in the workspace. */
export function publishedManifest({ scripts, devDependencies, ...manifest }, { declarations }) {
  return {
    ...manifest,
    exports: withoutSource(manifest.exports, declarations ? withTypes : (file) => file),
    imports: withoutSource(manifest.imports, (file) => file),
    dependencies: withVersions(manifest.dependencies),
    peerDependencies: withVersions(manifest.peerDependencies),
  };
}

/** Every file that a manifest lets Node or TypeScript load. */
export function entriesOf({ exports, imports, bin }) {
  const leaves = (map) => (typeof map === "string" ? [map] : Object.values(map ?? {}).flatMap(leaves));
  return leaves([exports, imports, bin]);
}
