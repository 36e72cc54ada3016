import { PROJECT, read } from "../support/folders.js";
import { publicNames } from "../support/public-names.js";

test("no released command, flag, rule, input, output, export or schema is gone", async () => {
  const released = read(PROJECT, "test/released-names.txt").trim().split("\n");
  const present = await publicNames(PROJECT);
  expect(released.filter((name) => !present.includes(name))).toEqual([]);
  // A new name is a promise too, and goes into the list. No line is ever taken out.
  expect(present.filter((name) => !released.includes(name))).toEqual([]);
});
