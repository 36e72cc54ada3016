import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import tar from "tar-stream";
import { buffer } from "node:stream/consumers";
import { accession, succeed } from "../support/cli.js";
import { AT, inside } from "../support/data.js";
import { contents, folder, read, write } from "../support/folders.js";
import { GITHUB_TOKEN, PEM } from "../support/secrets.js";

const PLAIN = {
  "package.yml": "Summary: Leaf areas.\nPublish: true\n",
  "areas.csv": "leaf;area\r\na;1\r\n",
  "README.md": "How it was **measured**. <script>",
};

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
    ["a legacy name", legacy, /legacy encoding[^]*--name-encoding/],
    ["a damaged zip", corrupt, /checksum/],
    ["a tar cut short", async () => (await tarGz({ name: "a" })).subarray(0, 40), /not a whole/],
    ["no archive", () => "text", /not a whole/],
  ])("refuses %s, and writes nothing", async (_, make, message) => {
    const { root, status, stdout } = await add(await make());
    expect(status).toBe(1);
    expect(stdout).toEqual(expect.stringMatching(message));
    expect(contents(root)).toEqual({});
  });

  const WORKING_FOLDER = {
    ".env": "MODE=test",
    ".venv/lib/a.py": "",
    ".venv/lib/b.py": "",
    "r/.Rproj.user/state": "",
    ".gitignore": "data.json",
    ".gitattributes": "* text=auto",
    "sign-key.pem": PEM,
    "fetch.sh": `curl -H "Authorization: ${GITHUB_TOKEN}"`,
  };

  test.each([
    ["a folder", (files) => folder(files)],
    ["a zip", (files) => join(folder({ "a.zip": zip(files) }), "a.zip")],
  ])("leaves secrets, tools' folders and git's settings in %s, and says so", async (_, make) => {
    const root = folder();
    const { status, stderr } = await accession(root, ["add", make({ ...REFPACK, ...WORKING_FOLDER })]);
    expect(status).toBe(0);
    expect(Object.keys(contents(join(root, "staging-area/shapes/shapes@2.1.0"))).sort()).toEqual([
      "data.json",
      "data.meta.json",
      "package.yml",
    ]);
    expect(stderr.match(/(?<=^Left out )\S+(?=: )/gm).sort()).toEqual([
      ".env",
      ".gitattributes",
      ".gitignore",
      ".venv",
      "fetch.sh",
      "r/.Rproj.user",
      "sign-key.pem",
    ]);
    expect(stderr).not.toContain(GITHUB_TOKEN);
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
