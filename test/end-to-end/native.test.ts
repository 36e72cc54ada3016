/** Where the formats' own tools look for a package's files. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { succeed } from "../support/cli.js";
import { folder } from "../support/folders.js";

async function nativePaths(root, name = "leaf") {
  await succeed(root, `pack ${name} --native -o native.zip`);
  return Object.keys(unzipSync(readFileSync(join(root, "native.zip"))));
}

test("a new RDE package has its files where `rdetoolkit validate all` looks", async () => {
  const root = folder();
  await succeed(root, "new leaf --kind rde");
  expect(await nativePaths(root)).toEqual([
    "input/invoice/invoice.json",
    "templates/tasksupport/invoice.schema.json",
    "templates/tasksupport/metadata-def.json",
  ]);
});
