/** What a reviewer is told of a data release. It holds no cell's value, because a report outlives a takedown. */
import type { ReleaseId } from "./release.js";

export interface TableFigures {
  readonly path: string;
  /** Of a sheet, or of a table in a database. */
  readonly name?: string;
  readonly rows: number;
  /** Whether `rows` counts them all. If not, the table has at least so many. */
  readonly isCounted: boolean;
  readonly width: number;
  /** The first of the table's `width` columns. One without a name is called by its number, as `#2`. */
  readonly columns: readonly { readonly name: string; readonly type?: string }[];
  /** How many rows were read. Guessed types, and the search for personal data, cover only those. */
  readonly rowsRead: number;
  /** Set where it is not certain which rows are data. Then none are counted, and no column has a type. */
  readonly inDoubt?: true;
}

export interface TableChange {
  /** One of the two is absent if the table was added or is gone. */
  readonly before?: TableFigures;
  readonly after?: TableFigures;
  readonly added: readonly string[];
  readonly gone: readonly string[];
  readonly retyped: readonly { readonly name: string; readonly before: string; readonly after: string }[];
}

export interface DataEffect {
  /** The version compared with. */
  readonly previous: string;
  readonly added: readonly string[];
  readonly gone: readonly string[];
  readonly changed: readonly string[];
  readonly tables: readonly TableChange[];
  /** Files among those above that may hold tables, but were not read in one of the two versions. */
  readonly uncompared: readonly string[];
}

export interface Dataset extends ReleaseId {
  /** As `accession cite` prints it, if the release is published today. */
  readonly citation: string;
  /** False if the citation will end in an address that the configuration does not give. */
  readonly hasAddress: boolean;
  readonly licence?: string;
  /** The package's file that gave `License`, and each stated field of the citation. */
  readonly sources: Readonly<Record<string, string>>;
  readonly files: readonly { readonly path: string; readonly size: number; readonly remote?: true }[];
  readonly tables: readonly TableFigures[];
  /** Files with a table's extension from which no table was read. */
  readonly unread: readonly string[];
  readonly effect?: DataEffect;
}
