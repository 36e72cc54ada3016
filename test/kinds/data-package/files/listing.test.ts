import { check } from "../../../../src/check/check.js";
import { wholeSnapshot } from "../../../../src/check/snapshot.js";
import { FolderTree } from "../../../../src/files/folder-tree.js";
import { inside } from "../../../support/data.js";
import { folder } from "../../../support/folders.js";

class ChunkedTree extends FolderTree {
  constructor(root, size) {
    super(root);
    this.chunkSize = size;
  }

  async *stream(path) {
    const bytes = await this.read(path);
    for (let at = 0; at < bytes.length; at += this.chunkSize) yield bytes.subarray(at, at + this.chunkSize);
  }
}

test.each([3, 30_000])(
  "a table of %d rows whose last has a stray byte is recorded the same, however it arrives",
  async (rows) => {
    const table = Buffer.from(`pond,depth\n${"north,1\n".repeat(rows)}S\xfcd,2\n`, "latin1");
    const root = folder(inside({ "package.yml": "Summary: Ponds.", "ponds.csv": table }));
    for (const size of [rows, 65_536, 1_000_000]) {
      const { candidates } = await check(await wholeSnapshot(new ChunkedTree(root, size)));
      expect(candidates[0].record.tables).toEqual([
        { path: "ponds.csv", columns: [{ name: "pond" }, { name: "depth" }] },
      ]);
    }
  },
);
