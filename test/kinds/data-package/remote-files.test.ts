import { sha256 } from "../../../src/model/hash.js";
import { checkPackage, expectFindings } from "../../support/data.js";

const HASH = sha256("scan");
const ENTRY = { Path: "raw/scan.tif", URL: "https://example.org/scan.tif", Size: 2e9, SHA256: HASH };
const NOTICE =
  /^notice remote-files package.yml example.org keeps 1 file of this package \(2 GB\)\. Nobody has fetched/;
const settings = (...entries) =>
  `Summary: Scans.\nRemoteFiles:\n${entries.map((entry) => `  - ${JSON.stringify({ ...ENTRY, ...entry })}\n`).join("")}`;

test("an entry is recorded with its mirrors, past the limits on size, and each host is named", async () => {
  const URL = ["https://example.org/scan.tif", "https://mirror.example.org/scan.tif"];
  const result = await checkPackage({ "package.yml": settings({ URL, SHA256: HASH.toUpperCase() }) });
  expectFindings(result, NOTICE, /mirror\.example\.org keeps 1 file/);
  expect(result.record.remoteFiles).toEqual([{ path: "raw/scan.tif", size: 2e9, sha256: HASH, urls: URL }]);
  expect(result.record.metadata).not.toHaveProperty("RemoteFiles");
});

test.each([
  [{ URL: "http://example.org/a" }, /https:/],
  [{ URL: "s3://bucket/a" }, /https:/],
  [{ URL: "https://user:pw@example.org/a" }, /holds credentials/],
  [{ URL: ["https://example.org/a", "https://example.org/a?X-Amz-Signature=1"] }, /holds credentials/],
  [{ SHA256: "abc" }, /64 hex digits/],
  [{ Size: -1 }, /Size/],
  [{ URL: "https://example.org/a b" }, /a space.*%20/],
  [{ URL: "https://example.org/a\n" }, /line break/],
  [{ URL: `https://example.org/${"a".repeat(2000)}` }, /longer than 2,000 characters/],
  [{ Path: "../a" }, /leads out/],
  [{ Path: "./../a" }, /leads out/],
  [{ Path: "/a" }, /leads out/],
  [{ Path: ".git/config" }, /repository of its own/],
  [{ Path: "notes/a.txt" }, /already has that file/],
  [{ Path: "Notes/b.txt" }, /only by case/],
  [{ Path: "notes" }, /both a file and a folder/],
  [{ Path: "notes/a.txt/b" }, /both a file and a folder/],
])("%j is refused", async (change, why) => {
  const { findings } = await checkPackage({ "package.yml": settings(change), "notes/a.txt": "" });
  expect(findings.filter(({ level }) => level === "error")).toMatchObject([
    { line: 3, message: expect.stringMatching(why) },
  ]);
});

test.each([
  ["./raw/b.tif", /without "\.\/"\. Write it as "raw\/b.tif"/],
  ["raw\\b.tif", /only "\/" may separate folders\. Write it as "raw\/b.tif"/],
  ["raw//b.tif", /is empty\. Write it as "raw\/b.tif"/],
  ["..\\b.tif", /Give it a path of its own/],
])("the path %j is told its remedy", async (Path, expected) => {
  expectFindings(await checkPackage({ "package.yml": settings({ Path }), "a.txt": "a" }), expected);
});

describe("a manifest that names a remote file", () => {
  const naming = (hash) =>
    checkPackage({ "package.yml": settings({}), "datapackage.json": { resources: [{ path: "raw/scan.tif", hash }] } });

  test("finds it present, and has its SHA-256 compared", async () => {
    expectFindings(await naming(`sha256:${HASH}`), NOTICE);
    expectFindings(await naming(`sha256:${sha256("other")}`), /^error hash-mismatch/, NOTICE);
    expectFindings(await naming("0".repeat(32)), /^notice unchecked .*md5 hash .* went unchecked/, NOTICE);
  });

  test("is told when its content went unchecked", async () => {
    const brick =
      "brick: leaf\nversion: 1.0.0\ndescription: Leaves.\nassets:\n  leaves.parquet:\n    description: All leaves.\n    schema: '[]'\n";
    const result = await checkPackage({
      "package.yml": settings({ Path: "brick/leaves.parquet" }),
      "BIOBRICK.yaml": brick,
    });
    expectFindings(
      result,
      /^notice unchecked BIOBRICK.yaml:5 The content of "brick\/leaves.parquet" went unchecked/,
      NOTICE,
    );
  });
});

test.each([
  ["https://doi.org/10.1234/leaf", true],
  ["https://zenodo.org/records/1", true],
  ["https://zenodo.org/records/1/files/scan.tif", false],
  ["https://figshare.com/ndownloader/files/1", true],
  ["https://ndownloader.figshare.com/files/1", false],
  ["https://github.com/example/scans/blob/main/scan.tif", true],
  ["https://github.com/example/scans/blob/main/scan.tif?raw=true", false],
  ["https://github.com/example/scans/releases/download/v1/scan.tif", false],
  ["https://data.example.org/file.xhtml?fileId=1", true],
])("%s is warned of as a landing page: %s", async (URL, isPage) => {
  const { findings } = await checkPackage({ "package.yml": settings({ URL }) });
  const expected = isPage ? [{ level: "warning", line: 3, message: expect.stringMatching(/page for browsers/) }] : [];
  expect(findings.filter(({ level }) => level !== "notice")).toMatchObject(expected);
});

test("10,000 files can be listed, while other YAML keeps its limit", async () => {
  const entry = (at) =>
    `  - Path: raw/${at}.tif\n    URL: https://example.org/scans/raw/${at}.tif\n    Size: 1\n    SHA256: "${HASH}"\n`;
  const list = Array.from({ length: 10_000 }, (_, at) => entry(at)).join("");
  const result = await checkPackage({ "package.yml": `Summary: Scans.\nRemoteFiles:\n${list}` });
  expectFindings(result, /example\.org keeps 10,000 files/);
  const long = await checkPackage({ "package.yml": `Summary: Scans.\n# ${"a".repeat(300_000)}\n`, "a.txt": "a" });
  expectFindings(long, /^error limit .*256 kB/);
});
