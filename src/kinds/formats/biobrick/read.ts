import { validateBiobrick } from "../../../model/generated/biobrick.js";
import { composed } from "../../../model/portable-path.js";
import { stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { SQLITE_FILE } from "../../../tables/columns.js";
import { quote } from "../../../text/wording.js";
import { checkParquet } from "./parquet-schema.js";

export async function readBrick(folder: PackageFolder): Promise<Description> {
  const manifest = await folder.manifest("BIOBRICK.yaml", validateBiobrick, "it is a brick's manifest");
  if (manifest === undefined) return {};
  const { brick, version, description, assets } = manifest.value;
  const listed = new Set<string>();
  for (const [key, asset] of Object.entries(assets)) {
    const path = `brick/${key.replace(/\/$/, "")}`;
    // Large tables are written as a folder of Parquet parts.
    const parts = folder.paths.filter((other) => composed(other).startsWith(composed(`${path}/`)));
    const paths = parts.length > 0 ? parts : [path];
    for (const part of paths) listed.add(folder.anyFile(part)?.path ?? part);
    const files = paths.flatMap((part) => folder.requireContent(part, manifest.locate(["assets", key], "key")) ?? []);
    const declared = { value: asset.schema, place: manifest.locate(["assets", key, "schema"]) };
    for (const file of files) {
      listed.add(file.path);
      if (/\.parquet$/i.test(file.path)) {
        await checkParquet(folder, file, declared);
      } else if (SQLITE_FILE.test(file.path)) {
        await (await import("./sqlite-schema.js")).checkSqlite(folder, file, declared);
      }
    }
  }
  for (const path of folder.paths.filter(
    (path) => /^brick\/.*\.(parquet|sqlite3?|hdt)$/i.test(path) && !listed.has(path),
  )) {
    folder.report(
      "content",
      manifest.locate(["assets"]),
      `${quote(path)} is in the brick, but is not listed under assets.`,
      `Add \`${path.slice("brick/".length)}:\` with a description and a schema, or remove the file.`,
    );
  }
  return {
    name: stated(manifest, ["brick"], brick),
    version: stated(manifest, ["version"], version),
    fields: { Description: stated(manifest, ["description"], description) },
  };
}
