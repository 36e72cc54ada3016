import type { StagedFile, Table } from "../../model/release.js";
import type { TableColumn } from "../kind.js";

/** Visits the columns that the package's page reads, and then the recorded ones that are beyond its limits. */
export async function visitColumns(
  files: readonly StagedFile[],
  recorded: readonly Table[],
  visit: (column: TableColumn) => void,
): Promise<void> {
  const { stagedTableViews } = await import("../../tables/views.js");
  const views = await stagedTableViews(files, recorded, ({ path, name: table, columns }, sample) => {
    for (const [at, { name }] of columns.entries()) {
      visit({ path, table, name, position: at + 1, values: sample.columns[at]?.values });
    }
  });
  for (const { path, name: table, columns } of recorded) {
    const view = views?.tables.find((other) => other.path === path && (other.name ?? table) === table);
    if (view !== undefined && view.columns.length === view.width) continue;
    for (const [at, { name }] of columns.entries()) {
      const isRead = view?.columns.some((column) => column.name === name);
      if (!isRead) visit({ path, table, name, position: at + 1, values: undefined });
    }
  }
}
