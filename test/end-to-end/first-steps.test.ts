import { accession, succeed } from "../support/cli.js";
import { folder } from "../support/folders.js";

const registry = (files) => folder({ "staging-area/README.md": "", ...files });

test.each(["cite x", "info x", "search x", "install x"])(
  "%s says that a new registry has published nothing",
  async (command) => {
    const { status, stderr } = await accession(registry(), command);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Nothing is published here yet")]);
  },
);

test("outside a registry, one has to be named", async () => {
  const { status, stderr } = await accession(folder(), "cite x");
  expect([status, stderr]).toEqual([2, expect.stringContaining("No registry was named")]);
});
