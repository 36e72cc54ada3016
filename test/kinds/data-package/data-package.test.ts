import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { checkFolder, publishFolder } from "../../support/checking.js";
import { AT, checkPackage, expectFindings, inside } from "../../support/data.js";
import { folder, onPosix, write } from "../../support/folders.js";
import { GITHUB_TOKEN, PEM, privateKey } from "../../support/secrets.js";

const PLAIN = {
  "package.yml": "Summary: Leaf areas.\nPublish: true\nLicense: MIT\nAuthors: [{ FullName: Example Author }]\n",
  "areas.csv": "leaf;area\r\na;1\r\n",
  "README.md": "How it was **measured**. <script>",
};
const onLinux = process.platform === "linux" ? test : test.skip;

test.each([
  [{ "more.txt": "" }, "added"],
  [{ "areas.csv": "leaf;area\na;1\n" }, "changed"],
  [{ "README.md": null }, "removed"],
])("%j in a published package is immutable", async (change, what) => {
  const root = folder(inside(PLAIN));
  await publishFolder(root);
  expectFindings(
    await checkFolder(write(root, inside(change))),
    new RegExp(`^error immutable .* was ${what}.*\`leaf@1.0.1\``),
  );
});

test.each([
  [
    "a Git LFS pointer",
    { "big.bin": "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n" },
    /unsafe-file big.bin .*LFS pointer.*First run `git lfs pull`/,
  ],
  ["a PEM key", { "sign-key.pem": PEM }, /unsafe-file sign-key.pem .*private key/],
  [
    "a key far behind a token",
    { "log.txt": `${GITHUB_TOKEN}\n${"x ".repeat(600_000)}${PEM}` },
    /unsafe-file .*private key/,
  ],
  ["a key deep in a file", { "log.txt": "x ".repeat(32_760) + PEM }, /private key/],
  [
    "a JWK in UTF-16",
    { "a.json": Buffer.from(JSON.stringify(privateKey.export({ format: "jwk" })), "utf16le") },
    /private key/,
  ],
  ["no package.yml", { "package.yml": null }, /layout .*no package.yml/],
  ["no Summary", { "package.yml": "Publish: false" }, /schema package.yml:1 Summary is missing/],
  ["an unknown kind", { "package.yml": "Summary: A.\nKind: refpak" }, /schema package.yml:2 .*Did you mean `refpack`/],
  ["broken YAML", { "package.yml": "Summary: a: b" }, /syntax package.yml:1/],
])("%s is refused", async (_, files, finding) => expectFindings(await checkPackage({ ...PLAIN, ...files }), finding));

onLinux.each([
  [{ "a/x": "", "A/y": "" }, /only by case/],
  [{ "\u00e4": "", "a\u0308": "" }, /only by Unicode form/],
  [{ "a:b": "" }, /Windows does not allow ":"/],
  [{ "aux.csv": "" }, /Windows reserves/],
  [{ "end./a": "" }, /end in a dot/],
  [{ "sub/.git": "gitdir: elsewhere" }, /layout.*submodule/],
])("the paths %j are refused", async (files, finding) =>
  expectFindings(await checkPackage({ ...PLAIN, ...files }), finding),
);

onPosix("a link is refused", async () => {
  const root = folder(inside(PLAIN));
  symlinkSync("areas.csv", join(root, AT, "link"));
  expectFindings(await checkFolder(root), /layout link .*symbolic link/);
});

test("what is past a limit is refused unread", async () => {
  const parts = Object.fromEntries(Array.from({ length: 11 }, (_, n) => [`part${n}`, ""]));
  const root = folder(inside({ ...PLAIN, ...parts }));
  for (const part of Object.keys(parts)) truncateSync(join(root, AT, part), part === "part0" ? 50_000_001 : 49_000_000);
  expectFindings(await checkFolder(root), /limit .*limit is 500 MB/, /limit part0 .*limit is 50 MB/);
  expectFindings(
    await checkPackage(Object.fromEntries(Array.from({ length: 10_001 }, (_, n) => [n, ""]))),
    /limit .*10,000 files/,
  );
});

test("metadata that would swell the index is refused", async () => {
  const manifest = { id: "leaf", version: "1.0.0", title: "A", createdUtc: "2026-01-01T00:00:00Z" };
  const files = { "data.meta.json": { ...manifest, description: "a ".repeat(2_600_000) }, "data.json": [] };
  expectFindings(await checkPackage(files), /^error limit .*metadata and column names come to 5.\d MB/);
});
