import { createHash } from "node:crypto";
import { join } from "node:path";
import { accession, commitAll, git, succeed } from "../support/cli.js";
import { edited, inside } from "../support/data.js";
import { contents, copy, folder, PROJECT, read, readJson, write } from "../support/folders.js";
import { host } from "../support/http.js";
import { publishedHub } from "../support/hub.js";
import { newKey } from "../support/keys.js";
import { expectValid } from "../support/schemas.js";
import { pathOf, staged } from "../support/scripts.js";

/** Planted in everything that describes people@1.0.0, and in the notes of leaf@1.1.0. */
const [PEOPLE, LEAF] = ["private-people", "private-leaf"];
const FILES = {
  ...staged("leaf@1.0.0"),
  ...staged("leaf@1.1.0", { extra: `ReleaseNotes: ${LEAF}` }),
  ...inside(
    {
      "package.yml": `Summary: ${PEOPLE}\nDescription: ${PEOPLE}\nAuthors: [{ FullName: ${PEOPLE} }]\nPublish: true
RemoteFiles: [{ Path: ${PEOPLE}.tif, URL: "https://example.org/${PEOPLE}", Size: 9, SHA256: "${"a".repeat(64)}" }]\n`,
      [`${PEOPLE}.csv`]: `${PEOPLE}\n1\n`,
    },
    "staging-area/people/people@1.0.0",
  ),
};
const AMENDED = `moved: { people@1.0.0: { ${PEOPLE}.tif: "https://example.org/new/${PEOPLE}" } }
corrected: { people@1.0.0: { reason: ${PEOPLE}, Summary: More ${PEOPLE} } }\n`;
const removing = (...ids) => `removed:\n${ids.map((id) => `  ${id}: Held personal data.\n`).join("")}`;
const erasing = (...ids) => `${removing(...ids)}erased: [${ids}]\n`;
const ERASE_PEOPLE = { "accession.yml": erasing("people@1.0.0"), "staging-area/people": null };
const ERASE_BOTH = { "accession.yml": erasing("people@1.0.0", "leaf@1.1.0"), [pathOf("leaf@1.1.0")]: null };
const LIST = { ".arc/validation_packages.yml": "validation_packages:\n  - name: leaf\n    version: 1.0.0\n" };
const FIXED = { SOURCE_DATE_EPOCH: "1767225600" };

const rev = (number) => `index/rev-00000${number}.json`;
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const holding = (root, text) =>
  Object.entries(contents(root)).flatMap(([path, content]) => (`${path}${content}`.includes(text) ? path : []));
const outputOf = async (root, command, env) => {
  const { status, stdout, stderr } = await accession(root, command, env);
  return `${status} ${stdout}${stderr}`;
};
const keyFile = ({ publicKey }) => join(folder({ "key.json": publicKey }), "key.json");

async function next(from, change, key) {
  const root = write(copy(from), change);
  await succeed(root, "publish", { ...FIXED, ...(key && { ACCESSION_SIGNING_KEY: key.secret }) });
  return root;
}

/** Revision 1 publishes, 2 corrects and moves, 3 erases people with a new key, and 4 erases leaf@1.1.0. */
let oldKey, key, first, amended, once, twice;
beforeAll(async () => {
  [oldKey, key] = [await newKey(), await newKey()];
  first = await next(folder(), FILES, oldKey);
  amended = await next(first, { "accession.yml": AMENDED }, oldKey);
  once = await next(amended, ERASE_PEOPLE, key);
  twice = await next(once, ERASE_BOTH, key);
}, 60_000);

test("a release, its correction and its move leave the index and the site, and nothing else changes", async () => {
  expect(holding(amended, PEOPLE)).toEqual(expect.arrayContaining([rev(1), rev(2)]));
  const site = join(folder(), "site");
  await succeed(once, ["site", "--out", site]);
  for (const root of [once, site]) {
    expect(holding(root, PEOPLE)).toEqual([]);
    await succeed(once, ["verify", root, "--key", keyFile(key)]);
  }
  for (const number of [1, 2, 3]) expectValid("revision", readJson(once, rev(number)));
  expect(readJson(once, rev(3)).changes.rewrites).toEqual(
    [1, 2].map((n) => ({ revision: n, from: sha256(read(amended, rev(n))), to: sha256(read(once, rev(n))) })),
  );
  const otherLines = (root) => read(root, rev(1)).replace(/^\{"name":"people".*$/m, "");
  expect(otherLines(once)).toBe(otherLines(first));
  expect(contents(await next(once, { "accession.yml": null }), "index")).toEqual(contents(once, "index"));
});

test("a revision that is rewritten twice ends as if both were erased at once", async () => {
  expect(holding(twice, "private-")).toEqual([]);
  await succeed(twice, ["verify", "--key", keyFile(key)]);
  const together = await next(amended, { ...ERASE_PEOPLE, ...ERASE_BOTH });
  expect(read(twice, rev(1))).toBe(read(together, rev(1)));
});

test("a removal alone rewrites nothing, and can be erased later", async () => {
  const removed = await next(amended, { ...ERASE_PEOPLE, "accession.yml": removing("people@1.0.0") });
  expect(read(removed, rev(1))).toBe(read(first, rev(1)));
  expect(holding(removed, "lastErasure")).toEqual([]);
  expect(holding(await next(removed, { "accession.yml": "erased: [people@1.0.0]\n" }), PEOPLE)).toEqual([]);
});

test.each([
  ["erased: [people@1.0.0]\n", /^2 [^]*is not removed, so it cannot be erased/],
  ["erased: [people]\n", /^2 [^]*is not a published release/],
  [erasing("people@1.0.0") + AMENDED, /^1 [^]*under `corrected` still describes it[^]*under `moved` still/],
])("the check refuses %j", async (settings, message) => {
  expect(await outputOf(write(copy(amended), { "accession.yml": settings }), "check")).toMatch(message);
});

describe("a run that is killed", () => {
  const ORDER = ["index/rev-000003.jws", rev(3), rev(1), rev(2)];
  const killedAfter = (count) => {
    const written = ORDER.slice(0, count).map((path) => [path, read(once, path)]);
    return write(copy(amended), { ...ERASE_PEOPLE, ...Object.fromEntries(written) });
  };

  test("writes the revision before it rewrites any", async () => {
    const env = { ACCESSION_SIGNING_KEY: key.secret };
    const { files } = JSON.parse(await succeed(killedAfter(0), "publish --dry-run --format json", env));
    expect(files.filter((path) => path.endsWith(".json")).slice(0, 3)).toEqual(ORDER.slice(1));
  });

  test.each([2, 3, 4])("after %d files is finished by the next, with no key and despite an error", async (count) => {
    const root = write(killedAfter(count), { [pathOf("stem@1.0.0")]: "No script." });
    expect((await outputOf(root, "verify")).includes("still describes a release that was erased")).toBe(count < 4);
    expect((await accession(root, "publish")).status).toBe(1);
    expect(contents(root, "index")).toEqual(contents(once, "index"));
  });

  test("can be followed by a second erasure", async () => {
    const root = await next(killedAfter(2), ERASE_BOTH, key);
    expect(read(root, rev(4))).toBe(read(twice, rev(4)));
    await succeed(root, "verify");
  });
});

describe("a forged rewrite", () => {
  /** `once` with revision 1 edited, and revision 3 made to agree with that. */
  function forged(edit, changes = {}) {
    const text = edit(read(once, rev(1)));
    const erasure = edited(readJson(once, rev(3)), { signedBy: undefined, "changes.rewrites.0.to": sha256(text) });
    const recorded = JSON.stringify(edited(erasure, changes));
    const head = { format: 1, revision: 3, sha256: sha256(recorded) };
    return { [rev(1)]: text, [rev(3)]: recorded, "index/rev-000003.jws": null, "index/head.json": head };
  }
  const same = (text) => text;
  const otherRelease = (text) => text.replace(LEAF, "forged");

  test.each([
    ["of another field", (text) => text.replace('"summary":""', '"summary":"forged"'), {}, /not what the recorded/],
    ["with no erasure", same, { "changes.erasures": undefined }, /none of its erasures calls for/],
    ["with no record", same, { "changes.rewrites": undefined }, /rev-000001.json was altered/],
    ["with no removal", same, { "changes.removals": undefined }, /erases people@1.0.0, which was not removed/],
    ["from other bytes", same, { "changes.rewrites.0.from": sha256("") }, /rev-000001.json was altered/],
    ["to other bytes", otherRelease, { "changes.rewrites.0.to": sha256("") }, /not what the recorded/],
  ])("%s fails verify, and stops publishing", async (_, edit, changes, message) => {
    const root = write(copy(once), forged(edit, changes));
    for (const command of ["verify", "publish"]) expect(await outputOf(root, command)).toMatch(message);
  });

  test("of another release is refused by the key, and by whoever has the earlier file", async () => {
    const root = await next(write(copy(once), forged(otherRelease)), {});
    expect(await outputOf(root, ["verify", "--key", keyFile(key)])).toMatch(/^1 [^]*signature is missing/);
    const install = ["install", "leaf@1.1.0", "--registry", root, "--key", keyFile(key), "--key", keyFile(oldKey)];
    expect(await outputOf(folder(), install)).toMatch(/^[^0][^]*not signed by the key/);

    const hub = await publishedHub(contents(amended));
    const { status, errors } = await hub.run(hub.push({ ...ERASE_PEOPLE, ...contents(root, "index") }));
    expect(status).not.toBe(0);
    expect(errors).toContainEqual(expect.objectContaining({ file: rev(1), message: expect.stringMatching(/altered/) }));
  }, 60_000);
});

describe("a client", () => {
  test("installs from a lockfile that saw any earlier state, and leaves it as it is", async () => {
    for (const seen of [first, amended, once]) {
      const served = copy(seen);
      const arc = folder(LIST);
      await succeed(arc, ["install", "--registry", served]);
      const lock = read(arc, ".arc/accession.lock");
      write(write(served, { index: null }), contents(twice, "index"));
      await succeed(arc, ["install", "--registry", served, "--key", keyFile(key)]);
      expect(read(arc, ".arc/accession.lock")).toBe(lock);

      write(served, { [rev(readJson(arc, ".arc/accession.lock").revision)]: `${read(twice, rev(1))} ` });
      expect(await outputOf(arc, ["install", "--registry", served], { ACCESSION_CACHE: folder() })).toMatch(
        /history was rewritten/,
      );
    }
  }, 60_000);

  test("needs the key that signed the erasure for the releases beside the erased one", async () => {
    const install = (trusted) => ["install", "leaf@1.0.0", "--registry", once, "--key", keyFile(trusted)];
    await succeed(folder(), install(key));
    expect(await outputOf(folder(), install(oldKey))).toMatch(/not signed by the key that was given/);
  });

  test.each(["install leaf@1.0.0", "search leaf", "install"])(
    "drops the text from its cache on %s",
    async (command) => {
      const served = copy(amended);
      const env = { ACCESSION_REGISTRY: (await host(served)).url, ACCESSION_CACHE: folder() };
      const arc = folder(LIST);
      for (const warm of ["install", "search people", "install people --only *.csv", "install leaf@1.1.0 --preview"]) {
        await succeed(arc, warm, env);
      }
      expect(holding(env.ACCESSION_CACHE, PEOPLE)).toContainEqual(expect.stringContaining(rev(1)));
      write(write(served, { index: null }), contents(twice, "index"));
      await succeed(arc, command, env);
      expect(holding(env.ACCESSION_CACHE, "private-")).toEqual([]);
    },
    60_000,
  );
});

describe("on GitHub", () => {
  test.each([{}, { "index-branch": "registry-index" }])(
    "a merge erases, and later runs accept it: %j",
    async (inputs) => {
      const hub = await publishedHub(contents(amended), inputs);
      const signed = { ...inputs, "signing-key": key.secret };
      const event = hub.pullRequest(ERASE_PEOPLE);
      const checked = await hub.run(event, inputs);
      expect(checked.status).toBe(0);
      expect(checked.summary).toContain("from the revisions that describe it");
      expect(checked.stdout + checked.summary).not.toContain(PEOPLE);
      expect((await hub.run(hub.merge(event), signed)).status).toBe(0);
      expect((await hub.run(hub.push(ERASE_BOTH), signed)).status).toBe(0);
      expect((await hub.run(hub.push(staged("leaf@2.0.0")), signed)).status).toBe(0);
      const clone = hub.clone(inputs["index-branch"]);
      expect(holding(clone, "private-")).toEqual([]);
      await succeed(clone, ["verify", "--key", keyFile(key)]);
    },
    60_000,
  );

  test("a pull request may make the recorded rewrite, and no other", async () => {
    const hub = await publishedHub(contents(amended));
    const check = async (text) => (await hub.run(hub.pullRequest({ ...ERASE_PEOPLE, [rev(1)]: text }))).outputs.status;
    expect(await check(read(once, rev(1)))).toBe("fail");
    hub.push({
      ...ERASE_PEOPLE,
      [rev(3)]: read(once, rev(3)),
      "index/rev-000003.jws": read(once, "index/rev-000003.jws"),
    });
    expect(await check(read(once, rev(1)))).toBe("pass");
    expect(await check(read(twice, rev(1)))).toBe("fail");
  }, 60_000);

  test("publish --push takes an erasure that was written locally", async () => {
    const hub = await publishedHub(contents(amended));
    const clone = write(hub.clone(), ERASE_PEOPLE);
    commitAll(clone);
    await succeed(clone, "publish");
    await succeed(clone, "publish --push");
    expect(git(hub.origin, "show", `main:${rev(1)}`)).toBe(read(once, rev(1)).trim());
  }, 60_000);
});

describe("the frozen indexes", () => {
  const frozen = (name) => join(PROJECT, "test/frozen", name);

  test("format 1 can be erased from, and its lockfile still installs", async () => {
    const root = await next(frozen("format-1"), { ...ERASE_BOTH, "accession.yml": erasing("leaf@1.1.0") }, key);
    expect(read(root, rev(readJson(root, rev(4)).changes.rewrites[0].revision))).toContain('"summary":""');
    await succeed(root, ["verify", "--key", keyFile(key)]);
    await succeed(copy(frozen("lockfile-1")), ["install", "--registry", root]);
  });

  test("format 2 loses its addresses", async () => {
    const root = await next(frozen("format-2"), {
      "accession.yml": erasing("scans@1.0.0"),
      "staging-area/scans": null,
    });
    expect(holding(root, "scan.tif")).toEqual([]);
    await succeed(root, "verify");
  });

  test("the erased one verifies, installs from its earlier lockfile, and can be appended to", async () => {
    const [root, trusted] = [frozen("erased"), ["--key", join(frozen("erased"), "key.pub.json")]];
    await succeed(root, ["verify", ...trusted]);
    await succeed(copy(join(root, "arc")), ["install", "--registry", root, ...trusted]);
    const appended = await next(root, { ...staged("twig@1.0.0"), "accession.yml": key.setting }, key);
    await succeed(appended, ["verify", "--key", keyFile(key)]);
  });
});
