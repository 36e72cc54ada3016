import { forEachRow } from "../../src/tables/rows.js";

test.each(["\n", "\r\n", "\r"])("rows keep their lines past blank ones and quoted line ends: %j", async (end) => {
  const text = ["", "a,b", "", "", '"two', 'lines",c', ",", "d", "", '"open'].join(end).replace(`two${end}`, "two\n");
  const rows = [];
  const reading = forEachRow("t.csv", Buffer.from(text), ",", ({ line, cells }) => rows.push([line, cells[0]]) > 0);
  await expect(reading).rejects.toMatchObject({ finding: { line: 10 } });
  expect(rows).toEqual([
    [2, "a"],
    [5, "two\nlines"],
    [8, "d"],
  ]);
});
