import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { blocksOf } from "../../src/model/tree.js";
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

async function rowsOf(content, delimiter) {
  const rows = [];
  await forEachRow("t.csv", content, delimiter, (row) => rows.push(row) > 0);
  return rows;
}
const cellsOf = async (content, delimiter) => (await rowsOf(content, delimiter)).map(({ cells }) => cells);
const inBlocks = (text, size) => () => blocksOf(Buffer.from(text), size);
const hasText = (cells) => cells.some((cell) => cell.trim() !== "");
const LIBRARY = { record_delimiter: ["\r\n", "\n", "\r"], relax_column_count: true, relax_quotes: true };

test("any text is read as csv-parse reads it, however it arrives, unless a quote swallows lines", async () => {
  const texts = fc.string({ unit: fc.constantFrom(...'ab é,,,"""\n\r'), maxLength: 30, size: "max" });
  let compared = 0;
  const property = fc.asyncProperty(texts, fc.integer({ min: 1, max: 9 }), async (text, size) => {
    const rows = await rowsOf(Buffer.from(text), ",").catch(({ finding }) => finding);
    expect(await rowsOf(inBlocks(text, size), ",").catch(({ finding }) => finding)).toEqual(rows);
    if (Array.isArray(rows)) {
      expect(rows.map(({ cells }) => cells)).toEqual(parse(text, LIBRARY).filter(hasText));
      compared++;
    } else {
      expect(() => parse(text, { ...LIBRARY, relax_quotes: false })).toThrow(/Quote/);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(compared).toBeGreaterThan(750);
});

test.each([
  ["closed rows later", 'F2\t"Old mill\t5\nF3\tBank\t7\nF5\tPit, 12"\t9'],
  ["closed inside a later cell", 'F2\t"Old mill\t5\nF3\tthe "Pit"\t7'],
  ["never closed", 'F2\t"Old mill\t5\nF3\tBank\t7'],
  ["closed in the next cell", 'F2\t"\t"\nF3\tBank\t7'],
])("a quote in a TSV cell that is %s is only a character", async (_, body) => {
  const text = `id\tplace\tcount\n${body}`;
  expect(await cellsOf(inBlocks(text, 7), "\t")).toEqual(text.split("\n").map((line) => line.split("\t")));
});

test("a TSV file may still quote its tabs, line ends and quotes", async () => {
  const text = 'id\tnote\n1\t"a\tb"\n2\t"c\nd"\n3\t"12"""\n';
  expect((await cellsOf(Buffer.from(text), "\t")).map(([, note]) => note)).toEqual(["note", "a\tb", "c\nd", '12"']);
});

test("a row of over 1 MB is refused", async () => {
  const reading = rowsOf(inBlocks(`a\n${"b".repeat(1_100_000)}\n`, 65_536), "\t");
  await expect(reading).rejects.toMatchObject({ finding: { line: 2, message: expect.stringContaining("1 MB") } });
});

test("a byte that is not UTF-8 is found behind a U+FFFD that is", async () => {
  const bytes = Buffer.concat([Buffer.from("a\n\ufffd\nb\n"), Buffer.of(0xe4, 0x0a)]);
  await expect(rowsOf(bytes, ",")).rejects.toMatchObject({ finding: { line: 4 } });
});
