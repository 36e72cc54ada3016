/** Packages as a terminal shows them. */
import { releaseId, type CatalogRow, type ListedRelease, type PackageRecord } from "../model/release.js";
import { byteSize, printable, shorten } from "../text/wording.js";

const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Rows with their columns lined up. */
export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return cells
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export function catalogText(rows: readonly CatalogRow[]): string {
  const lines = rows.map(({ name, version, language, kind, summary, deprecated }) => [
    name,
    version,
    language ?? kind,
    (deprecated === null ? "" : "(deprecated) ") + shorten(oneLine(summary), 80),
  ]);
  return table(lines) || "No package matches.\n";
}

export function packageText({ releases, latest, deprecated }: PackageRecord, release: ListedRelease): string {
  const { metadata, files, dependencies = [] } = release;
  const state = ({ version, yanked, removed }: ListedRelease): string => {
    if (removed !== undefined) return " (removed)";
    if (yanked !== null) return " (yanked)";
    return version === latest ? " (latest)" : "";
  };
  const facts: [string, readonly (string | null | undefined)[]][] = [
    ["Deprecated", [deprecated]],
    [release.removed === undefined ? "Yanked" : "Removed", [release.yanked]],
    ["Kind", [[release.kind, metadata.ProgrammingLanguage].filter(Boolean).join(", ")]],
    ["Published", [`${release.publishedAt.slice(0, 10)}, in revision ${release.revision}`]],
    ["Authors", (metadata.Authors ?? []).map(({ FullName }) => FullName)],
    ["Tags", [metadata.Tags?.map(({ Name }) => Name).join(", ")]],
    ["Inputs", (metadata.Inputs ?? []).map(({ id, type, doc, label }) => `${id} (${type}) ${doc ?? label ?? ""}`)],
    ["Needs", dependencies],
    ["CQC hook", [metadata.CQCHookEndpoint]],
    ["Files", files.map(({ path, size, sha256 }) => `${path}, ${byteSize(size)}, SHA-256 ${sha256}`)],
    ["Versions", [releases.map((other) => other.version + state(other)).join(", ")]],
  ];
  const rows = facts.flatMap(([label, values]) =>
    values.filter(Boolean).map((value, at) => [at === 0 ? label : "", oneLine(value ?? "")]),
  );
  const heading = [releaseId(release), oneLine(release.summary), "", ...metadata.Description.trim().split("\n"), ""];
  return `${heading.map(printable).join("\n")}\n${table(rows)}`;
}
