/** Where the formats' own tools look for a package's files. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { succeed } from "../support/cli.js";
import { AT, inside } from "../support/data.js";
import { folder, read } from "../support/folders.js";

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

describe("microdata", () => {
  let made;
  beforeAll(async () => {
    made = folder();
    await succeed(made, "new leaf --kind microdata");
  });

  test("lies in a folder named after the dataset, also once `add` has taken that folder off", async () => {
    const paths = ["LEAF/LEAF.csv", "LEAF/LEAF.json"];
    expect(await nativePaths(made)).toEqual(paths);
    const added = folder();
    await succeed(added, ["add", join(made, "native.zip"), "--name", "leaf"]);
    expect(read(added, `${AT}/LEAF.json`)).toBe(read(made, `${AT}/LEAF/LEAF.json`));
    expect(await nativePaths(added)).toEqual(paths);
  });

  test("stays at the top in an encrypted delivery", async () => {
    const delivery = {
      "LEAF.json": read(made, `${AT}/LEAF/LEAF.json`),
      "LEAF.kem.encr": "key",
      "LEAF.sha256": "0a".repeat(32),
      "chunks/1.csv.encr": "rows",
    };
    expect(await nativePaths(folder(inside(delivery)))).toEqual(Object.keys(delivery));
  });
});
