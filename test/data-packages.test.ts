import { generateKeyPairSync, randomBytes } from "node:crypto";
import { readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import tar from "tar-stream";
import { buffer } from "node:stream/consumers";
import { DATA_KINDS } from "../src/kinds/data-kinds.js";
import { checkFiles, checkFolder, publishFolder } from "./support/checking.js";
import { accession, succeed } from "./support/cli.js";
import { AT, checkPackage, expectFindings, inside } from "./support/data.js";
import { contents, folder, onPosix, read, readJson, write } from "./support/folders.js";
import { host } from "./support/http.js";
import { publishedHub } from "./support/hub.js";
import { newKey } from "./support/keys.js";
import { expectValid } from "./support/schemas.js";
import { staged } from "./support/scripts.js";

const PLAIN = {
  "package.yml": "Summary: Leaf areas.\nPublish: true\n",
  "areas.csv": "leaf;area\r\na;1\r\n",
  "README.md": "How it was **measured**. <script>",
};
const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
const PEM = privateKey.export({ format: "pem", type: "pkcs8" });
const onLinux = process.platform === "linux" ? test : test.skip;

test("a data package is published as it is, signed, searched, shown and installed, and stays out of arc-validate's files", async () => {
  const key = await newKey();
  const files = {
    ...PLAIN,
    "page.html": "<script>alert(1)</script>",
    "raw/.gitattributes": "* text",
    "raw/big.bin": randomBytes(3_000_000),
  };
  const root = folder({
    "accession.yml": key.setting,
    ...inside({ ...files, ".DS_Store": "", "__MACOSX/a": "" }),
    ...inside(files, "staging-area/leaf/leaf@1.1.0"),
    ...staged("stem@1.0.0"),
  });
  await succeed(root, ["publish", "--signing-key", key.privateFile]);
  expectValid("revision", readJson(root, "index/rev-000001.json"));
  expect(Object.keys(contents(root, "index/blobs"))).toHaveLength(6);
  await succeed(root, "site --out site");
  const site = contents(join(root, "site"));
  for (const path of [
    "index.json",
    "avpr-preview-index.json",
    "api/v1/packages/index.json",
    "api/v1/package-index/index.json",
  ])
    expect(site[path]).not.toContain('"leaf"');
  expect(Object.keys(site).filter((path) => site[path] === files["page.html"])).toEqual([
    expect.stringMatching(/^index\/blobs\/..\/[0-9a-f]{64}$/),
  ]);
  expect(site["package/leaf/index.html"]).toMatch(
    /<strong>measured<\/strong>\. &lt;script[^]*<code>area<\/code>[^]*raw\/big\.bin[^]*3 MB/,
  );

  const [{ url }, here] = [await host(join(root, "site")), folder()];
  expect(await succeed(here, ["search", "areas", "--registry", url])).toMatch(/leaf +1.1.0 +data/);
  await succeed(here, ["install", "leaf@1.0.0", "--registry", url, "--key", key.publicFile]);
  expect(contents(join(here, "leaf@1.0.0"))).toEqual(contents(folder(files)));
  await succeed(here, ["verify", url]);
  expect((await accession(here, ["run", "leaf", "-i", ".", "--registry", url])).stderr).toContain("not a script");
});

test("the Action publishes from git's objects, and checks the whole package that a pull request touches", async () => {
  const big = randomBytes(2_000_000);
  const hub = await publishedHub(inside({ ...PLAIN, "big.bin": big }));
  const { stored } = JSON.parse(hub.file("index/packages/leaf.json")).releases[0].files.find(
    ({ path }) => path === "big.bin",
  );
  expect(readFileSync(join(hub.checkout(hub.tip()), "index", stored)).equals(big)).toBe(true);
  expect((await hub.run(hub.pullRequest(inside({ "areas.csv": null })))).errors).toMatchObject([
    { title: "immutable", file: `${AT}/areas.csv` },
  ]);
  expect(
    (
      await hub.run(
        hub.pullRequest(inside({ "package.yml": "Summary: A.\nPublish: maybe" }, "staging-area/leaf/leaf@2.0.0")),
      )
    ).errors,
  ).toMatchObject([{ line: "2" }]);
});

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
    /unsafe-file big.bin .*LFS pointer/,
  ],
  ["a PEM key", { "sign-key.pem": PEM }, /unsafe-file sign-key.pem .*private key/],
  ["a key deep in a file", { "log.txt": "x ".repeat(32_760) + PEM }, /private key/],
  [
    "a JWK in UTF-16",
    { "a.json": Buffer.from(JSON.stringify(privateKey.export({ format: "jwk" })), "utf16le") },
    /private key/,
  ],
  ["no package.yml", { "package.yml": null }, /layout .*no package.yml/],
  ["no Summary", { "package.yml": "Publish: true" }, /schema package.yml:1 Summary is missing/],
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

test("one policy serves every kind, --fix mends package.yml, and a script's fields mean nothing in it", async () => {
  const settings = "policy: [{ when: { properties: { Kind: { const: data } } }, required: [License] }]";
  expectFindings(
    await checkFiles({ "accession.yml": settings, ...inside(PLAIN), ...staged("stem@1.0.0") }),
    /policy package.yml:1 License is missing/,
  );
  const root = folder(inside({ "package.yml": "\ufeffsummary: A. # kept\r\n" }));
  await succeed(root, "check --fix --strict");
  expect(read(root, `${AT}/package.yml`)).toBe("Summary: A. # kept\r\n");
  expect((await checkPackage({ "package.yml": "Summary: A.\nInputs: 3\nName: other" })).record.metadata).toEqual({
    Name: "leaf",
    Kind: "data",
    Publish: false,
    Summary: "A.",
    Description: "A.",
  });
});

test.each(DATA_KINDS.map(({ id }) => id))(
  "new --kind %s passes, is detected, reads the same from Windows files, and has a next version",
  async (kind) => {
    const root = folder();
    await succeed(root, `new leaf --kind ${kind}`);
    await succeed(root, "new leaf --bump minor");
    expect(await succeed(root, "check --strict")).toContain("Checked 2 packages");
    const asWindowsSavesIt = (path) => {
      const text = read(root, path).replace(/^Kind.*\n/, "");
      return /\.(json|ya?ml)$/.test(path) ? Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le") : text;
    };
    const windows = await checkFiles(
      Object.fromEntries(Object.keys(contents(root, AT)).map((path) => [path, asWindowsSavesIt(path)])),
    );
    expect([windows.record.kind, windows.record]).toEqual([kind, (await checkFolder(root)).record]);
  },
);

describe("add and pack", () => {
  const REFPACK = {
    "data.meta.json": JSON.stringify({
      id: "shapes",
      version: "2.1.0",
      title: "Shapes",
      createdUtc: "2026-01-01T00:00:00Z",
    }),
    "data.json": "[]",
  };
  const zip = (files) =>
    Buffer.from(
      zipSync(
        Object.fromEntries(
          Object.entries(files).map(([path, text]) => [path, typeof text === "string" ? strToU8(text) : text]),
        ),
      ),
    );
  async function tarGz(...headers) {
    const archive = tar.pack();
    for (const header of headers) archive.entry(header, header.type ? undefined : "a");
    archive.finalize();
    return gzipSync(await buffer(archive));
  }
  const add = async (archive, ...flags) => {
    const root = folder();
    return {
      root,
      ...(await accession(root, ["add", join(folder({ "My data.zip": archive }), "My data.zip"), ...flags])),
    };
  };

  test("takes the kind, name and version from the package, unpublished, and overwrites nothing", async () => {
    const { root, stdout } = await add(zip(inside({ ...REFPACK, "Thumbs.db": "" }, "wrapper")));
    expect(stdout).toMatch(/Added staging-area\/shapes\/shapes@2.1.0\n.*no findings/);
    expect(contents(join(root, "staging-area/shapes/shapes@2.1.0"))).toEqual({
      ...REFPACK,
      "package.yml": expect.stringMatching(/Kind: refpack[^]*Publish: false/),
    });
    expect(await accession(root, ["add", folder(REFPACK)])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--version 2.1.1"),
    });
    await succeed(root, ["add", folder({ ...PLAIN, ".git/HEAD": "" }), "--name", "leaf", "--version", "v1.0"]);
    expect(contents(join(root, AT))).toEqual({ ...PLAIN, "package.yml": "Summary: Leaf areas.\nPublish: false\n" });
  });

  /** A zip whose one name is in Shift JIS, and not marked. */
  const legacy = () => Buffer.from(zip({ "XX.txt": "a" }).toString("latin1").replaceAll("XX", "\x97\x74"), "latin1");
  const corrupt = () =>
    Buffer.from(
      zip({ a: [strToU8("sound"), { level: 0 }] })
        .toString("latin1")
        .replace("sound", "found"),
      "latin1",
    );

  test.each([
    ["a zip path that climbs", () => zip({ "a/../../x": "" }), /leads out/],
    ["a backslash that climbs", () => zip({ "..\\x": "" }), /leads out/],
    ["an absolute tar path", () => tarGz({ name: "/x" }), /leads out/],
    ["a link in a tar", () => tarGz({ name: "a", type: "symlink", linkname: ".." }, { name: "a/x" }), /symbolic link/],
    ["a link in a zip", () => zip({ a: [strToU8(".."), { os: 3, attrs: 0o120777 * 0x10000 }] }), /symbolic link/],
    ["names that differ by case", () => zip({ a: "", A: "" }), /only by case/],
    ["a bomb", () => zip({ a: new Uint8Array(50_000_001) }), /past the limits/],
    ["a private key", () => zip({ ...REFPACK, "sign-key.pem": PEM }), /private key/],
    ["a legacy name", legacy, /legacy encoding[^]*--name-encoding/],
    ["a damaged zip", corrupt, /checksum/],
    ["a tar cut short", async () => (await tarGz({ name: "a" })).subarray(0, 40), /not a whole/],
    ["no archive", () => "text", /not a whole/],
  ])("refuses %s, and writes nothing", async (_, make, message) => {
    const { root, status, stdout } = await add(await make());
    expect([status, stdout, contents(root)]).toEqual([1, expect.stringMatching(message), {}]);
  });

  test("reads legacy names when told their encoding", async () => {
    expect(
      read((await add(legacy(), "--name-encoding", "shift_jis")).root, "staging-area/My-data/My-data@1.0.0/葉.txt"),
    ).toBe("a");
  });

  test.each(["zip", "tar.gz"])(
    "pack writes the same %s at any time and place, and add reads it back",
    async (format) => {
      const files = inside({
        ...PLAIN,
        "package.yml": "Summary: A.\nPublish: false\n",
        [`${"long/".repeat(25)}ü.bin`]: randomBytes(1_200_000),
        empty: "",
      });
      const [first, second, back] = [folder(files), folder(files), folder()];
      await succeed(first, `pack leaf --format ${format}`, { TZ: "Asia/Tokyo" });
      await succeed(second, `pack ${AT} --out leaf@1.0.0.${format}`, { TZ: "America/Lima" });
      expect(
        readFileSync(join(first, `leaf@1.0.0.${format}`)).equals(readFileSync(join(second, `leaf@1.0.0.${format}`))),
      ).toBe(true);
      await succeed(back, ["add", join(first, `leaf@1.0.0.${format}`)]);
      expect(contents(back)).toEqual(contents(folder(files)));
      expect((await accession(write(first, inside({ key: PEM })), "pack leaf")).status).toBe(1);
    },
  );
});
