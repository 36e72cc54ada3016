import type { CatalogRow } from "../model/release.js";

/** The names in use, published or staged, looked up without regard to case. */
export class NamesInUse {
  readonly #published: ReadonlyMap<string, CatalogRow>;
  readonly #folders = new Map<string, string[]>();

  /** Of folders that clash, the earlier in `folders` keeps the name. */
  constructor(catalog: readonly CatalogRow[], folders: readonly string[]) {
    this.#published = new Map(catalog.map((row) => [row.name.toLowerCase(), row]));
    for (const folder of folders) this.#folders.set(folder.toLowerCase(), [...this.folders(folder), folder]);
  }

  published(name: string): CatalogRow | undefined {
    return this.#published.get(name.toLowerCase());
  }

  folders(name: string): readonly string[] {
    return this.#folders.get(name.toLowerCase()) ?? [];
  }
}
