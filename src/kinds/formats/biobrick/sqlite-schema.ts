import type { StagedFile } from "../../../model/release.js";
import type { Stated } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { sqliteTables } from "../../../tables/sqlite.js";
import { quote, shorten } from "../../../text/wording.js";

const TOKENS = /--[^\n]*|\/\*[^]*?(?:\*\/|$)|'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|[\p{L}\p{N}_.]+|\S/gu;

/**
 * The CREATE TABLE statements in some SQL, by table name, as words without quotes, comments or case. The text is
 * compared and never executed, and indexes, views and triggers are passed over.
 */
function definitions(sql: string): Map<string, string> {
  const statements: string[][] = [[]];
  for (const [token] of sql.matchAll(TOKENS)) {
    if (token === ";") statements.push([]);
    else if (!/^(--|\/\*)/.test(token)) {
      statements.at(-1)?.push(token.startsWith("'") ? token : token.replace(/^["`[]|["`\]]$/g, "").toLowerCase());
    }
  }
  const tables = statements.flatMap((words): [string, string][] => {
    const opening = /^create (virtual )?table (if not exists )?/.exec(words.join(" "))?.[0];
    const [name = "", ...body] = words.slice(opening?.trim().split(" ").length);
    return opening === undefined || name.startsWith("sqlite_")
      ? []
      : [[name.replaceAll("'", "").toLowerCase(), body.join(" ")]];
  });
  return new Map(tables);
}

export async function checkSqlite(
  folder: PackageFolder,
  file: StagedFile,
  { value, place }: Stated<string>,
): Promise<void> {
  const tables = await sqliteTables(file);
  if (tables === undefined) {
    folder.report(
      "content",
      folder.place(file.path),
      "This is not a SQLite database, or it is damaged.",
      "Write the file again.",
    );
    return;
  }
  const expected = definitions(value);
  const actual = definitions(tables.map(({ sql }) => sql).join("\n;"));
  const shown = (body: string | undefined): string =>
    body === undefined ? "no such table" : shorten(body.replace(/ (?=[,)])|(?<=\() /g, ""), 600);
  for (const name of new Set([...expected.keys(), ...actual.keys()])) {
    if (expected.get(name) === actual.get(name)) continue;
    const message = `The table ${quote(name)} of ${file.path} differs. Expected: ${shown(expected.get(name))}. Actual: ${shown(actual.get(name))}.`;
    folder.report(
      "content",
      place,
      message,
      `Paste the output of \`sqlite3 ${file.path} .schema\` here, or change the database.`,
    );
  }
}
