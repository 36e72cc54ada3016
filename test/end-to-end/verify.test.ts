import { createPublicKey, verify } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { accession, git, succeed } from "../support/cli.js";
import { contents, copy, folder, onPosix, PROJECT, read, readJson, write } from "../support/folders.js";
import { host } from "../support/http.js";
import { newKey } from "../support/keys.js";
import { staged } from "../support/scripts.js";

const STORED = "index/files/leaf/1.0.0+a/leaf@1.0.0+a.py";
const faults = async (root, ...args) => {
  const { status, stdout } = await accession(root, ["verify", "--format", "json", ...args]);
  const { findings } = JSON.parse(stdout);
  expect(status).toBe(findings.length === 0 ? 0 : 1);
  return findings.map(({ file, message }) => `${file}: ${message}`);
};

let sound;
beforeAll(async () => {
  sound = folder();
  for (const id of ["leaf@1.0.0+a", "stem@1.0.0", "stem@2.0.0"]) await succeed(write(sound, staged(id)), "publish");
});
const changed = (path) => ({ [path]: read(sound, path).replace("leaves", "loaves") });

test.each([
  ["an altered revision", () => changed("index/rev-000001.json"), /^index\/rev-000001.json: .*altered/],
  ["an altered newest revision", () => changed("index/rev-000003.json"), /^index\/rev-000003.json: .*altered/],
  ["a missing revision", () => ({ "index/rev-000002.json": null }), /^index\/rev-000002.json: .*missing/],
  [
    "a missing newest revision",
    () => ({ "index/rev-000003.json": null, "index/head.json": null }),
    /^index\/rev-000003.json: .*missing/,
  ],
  ["a revision cut short", () => ({ "index/rev-000002.json": "{" }), /not valid JSON/],
])("%s is named, and stops publishing", async (_, damage, fault) => {
  const root = write(copy(sound), { ...damage(), ...staged("twig@1.0.0") });
  expect(await faults(root)).toEqual([expect.stringMatching(fault)]);
  const before = contents(root);
  expect((await accession(root, "publish")).status).toBe(1);
  expect(contents(root)).toEqual(before);
});

test("each damaged stored file is named, in a folder and over HTTP", async () => {
  expect(await faults(folder(), (await host(sound)).url)).toEqual([]);
  const root = write(copy(sound), { ...changed(STORED), "index/files/stem/1.0.0": null });
  const expected = [
    expect.stringMatching(/leaf@1.0.0\+a has the SHA-256/),
    expect.stringMatching(/stem@1.0.0 is missing/),
  ];
  expect(await faults(root)).toEqual(expected);
  expect(await faults(folder(), (await host(root)).url)).toEqual(expected);
});

test("damaged derived files are named, and rebuilt byte for byte", async () => {
  const root = write(copy(sound), {
    ...changed("index/catalog.json"),
    "index/head.json": "",
    "index/index.json": null,
    "index/packages/leaf.json": "{",
    "index/packages/ghost.json": "{}",
    "index/preview.json": "{",
  });
  expect(await faults(root)).toHaveLength(6);
  await succeed(root, "publish");
  expect(contents(root)).toEqual(contents(sound));
});

test("a place with no index does not pass", async () => {
  expect((await accession(folder(), "verify")).status).toBe(2);
  expect((await accession(folder(), ["verify", (await host(folder())).url])).status).toBe(2);
});

describe("signing", () => {
  let old, fresh;
  beforeAll(async () => ([old, fresh] = [await newKey(), await newKey()]));
  async function signed() {
    const root = write(copy(sound), { "accession.yml": old.setting, ...staged("twig@1.0.0") });
    await succeed(root, ["publish", "--signing-key", old.privateFile]);
    return root;
  }

  onPosix("keygen keeps the private half private, and out of repositories", async () => {
    const root = folder();
    git(root, "init", "-q");
    const printed = await succeed(root, "keygen");
    const file = /private half is in (.*)/.exec(printed)[1];
    expect(contents(root)).toEqual({});
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(printed).not.toContain(readJson("", file).d);
    expect((await accession(root, "keygen --out key.json")).stderr).toMatch(/inside the repository/);
    expect((await accession(root, ["keygen", "--out", file])).stderr).toMatch(/never overwritten/);
  });

  test("the signature is a standard detached JWS, and vouches for unsigned revisions before it", async () => {
    const root = await signed();
    const [header, payload, signature] = read(root, "index/rev-000004.jws").split(".");
    const input = `${header}.${Buffer.from(read(root, "index/rev-000004.json")).toString("base64url")}`;
    const key = { key: createPublicKey({ key: old.publicKey, format: "jwk" }), dsaEncoding: "ieee-p1363" };
    expect(payload).toBe("");
    expect(verify("sha256", Buffer.from(input), key, Buffer.from(signature, "base64url"))).toBe(true);
    expect(await faults(root, "--key", old.publicFile)).toEqual([]);
  });

  test("publishing without a listed key is refused", async () => {
    const root = write(copy(sound), { "accession.yml": old.setting, ...staged("twig@1.0.0") });
    const before = contents(root);
    for (const key of ["", fresh.secret, "not a key", read("", old.publicFile)]) {
      expect((await accession(root, "publish", { ACCESSION_SIGNING_KEY: key })).status).toBe(2);
    }
    await succeed(root, "publish --dry-run");
    expect(contents(root)).toEqual(before);
  });

  test("a private key in the configuration is refused, and not shown", async () => {
    const { status, stderr } = await accession(
      write(copy(sound), { "accession.yml": `keys: [${old.secret.trim()}]` }),
      "check",
    );
    expect(status).toBe(2);
    expect(stderr).toContain("private key");
    expect(stderr).not.toContain(JSON.parse(old.secret).d);
  });

  test("a missing, foreign or transplanted signature fails, and keys can be rotated", async () => {
    expect(await faults(sound, "--key", old.publicFile)).toEqual([expect.stringMatching(/missing/)]);
    const root = await signed();
    expect(await faults(root, "--key", fresh.publicFile)).toEqual([expect.stringMatching(/foreign/)]);
    await succeed(write(root, { "accession.yml": fresh.setting, ...staged("bark@1.0.0") }), "publish", {
      ACCESSION_SIGNING_KEY: fresh.secret,
    });
    expect(await faults(root, "--key", fresh.publicFile)).toEqual([]);
    expect(await faults(root, "--key", fresh.publicFile, "--key", old.publicFile)).toEqual([]);
    expect(await faults(root, "--key", old.publicFile)).toEqual([expect.stringMatching(/foreign/)]);
    write(root, { "index/rev-000005.jws": read(root, "index/rev-000004.jws"), "index/rev-000004.jws": null });
    expect(await faults(root, "--key", fresh.publicFile)).toEqual([
      expect.stringMatching(/4 is missing/),
      expect.stringMatching(/5 is not valid/),
    ]);
  });

  test("the frozen index of format 1 verifies, and can be appended to", async () => {
    const frozen = join(PROJECT, "test/frozen/format-1");
    expect(await faults(frozen, "--key", "key.pub.json")).toEqual([]);
    const root = copy(frozen);
    const settings = read(root, "accession.yml").replace(/^keys:[^]*/m, fresh.setting);
    await succeed(write(root, { "accession.yml": settings, ...staged("leaf@3.0.0") }), [
      "publish",
      "--signing-key",
      fresh.privateFile,
    ]);
    expect(await faults(root, "--key", fresh.publicFile)).toEqual([]);
    expect(readJson(root, "index/packages/leaf.json").releases.map(({ version, yanked }) => [version, yanked])).toEqual(
      [
        ["3.0.0", null],
        ["2.0.0-rc.1+b", null],
        ["1.1.0", "Miscounts."],
        ["1.0.0", null],
      ],
    );
    expect(contents(root)).toMatchObject(
      Object.fromEntries(Object.entries(contents(frozen)).filter(([path]) => /^index\/(rev-|files)/.test(path))),
    );
  });
});

describe("yanks and deprecations", () => {
  test("are recorded as revisions, keep the bytes, and can be taken back", async () => {
    const root = write(copy(sound), {
      "accession.yml": 'yanked: { "stem@2.0.0": Miscounts. }\ndeprecated: { stem: Use twig. }',
    });
    expect(await succeed(root, "publish")).toContain(
      "revision 4:\n  stem@2.0.0 is yanked: Miscounts.\n  stem is deprecated: Use twig.",
    );
    expect(readJson(root, "index/packages/stem.json")).toMatchObject({
      latest: "1.0.0",
      deprecated: "Use twig.",
      releases: [{ yanked: "Miscounts." }, { yanked: null }],
    });
    expect(contents(root, "index/files")).toEqual(contents(sound, "index/files"));
    expect(await succeed(root, "publish")).toContain("stays at revision 4");
    await succeed(write(root, { "accession.yml": null }), "publish");
    expect(readJson(root, "index/packages/stem.json")).toMatchObject({
      latest: "2.0.0",
      deprecated: null,
      history: { length: 4 },
    });
    expect(await faults(root)).toEqual([]);
  });

  test.each([
    ['yanked: { "stem@3.0.0": Bad. }', /not a published release[^]*stem@2\.0\.0/],
    ["deprecated: { stme: Old. }", /Did you mean `stem`/],
    ["yanked:\n  stem@2.0.0:", /is empty; expected a reason/],
  ])("%j is refused", async (settings, message) => {
    expect(await accession(write(copy(sound), { "accession.yml": settings }), "publish")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
