import { sizeWarnings } from "../../../src/site/build/build.js";

test("warns as the site nears Pages' limit", () => {
  expect([7e8, 8.5e8, 1.2e9].map((bytes) => sizeWarnings(bytes).join())).toEqual([
    "",
    expect.stringContaining("850 MB, near"),
    expect.stringContaining("past"),
  ]);
});
