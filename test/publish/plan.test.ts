import { createHash } from "node:crypto";
import fc from "fast-check";
import { checkFolder, publishFolder } from "../support/checking.js";
import { contents, folder, read, readJson, write } from "../support/folders.js";
import { expectValid } from "../support/schemas.js";
import { EVERY_FIELD, pathOf, script, staged } from "../support/scripts.js";

const hash = (algorithm, text) => createHash(algorithm).update(text).digest("hex");
const LATER = "2026-06-07T08:09:10+00:00";

async function published(files) {
  const root = folder(files);
  await publishFolder(root);
  return root;
}

test("writes the index that the schemas describe", async () => {
  const root = await published({
    ...staged("leaf@1.0.0", { extra: EVERY_FIELD }),
    ...staged("leaf@1.1.0", { publish: false }),
  });
  const text = read(root, pathOf("leaf@1.0.0"));
  const files = {
    "rev-000001": "revision",
    head: "head",
    catalog: "catalog",
    "packages/leaf": "package-record",
    index: "script-index",
    preview: "script-index",
  };
  for (const [file, schema] of Object.entries(files)) expectValid(schema, readJson(root, `index/${file}.json`));
  expect(readJson(root, "index/head.json")).toEqual({
    format: 1,
    revision: 1,
    sha256: hash("sha256", read(root, "index/rev-000001.json")),
  });
  const [entry, ...others] = readJson(root, "index/index.json");
  expect(others).toEqual([]);
  expect(entry).toMatchObject({
    FileName: "leaf@1.0.0.py",
    ContentHash: hash("md5", text).toUpperCase(),
    Sha256: hash("sha256", text),
    Revision: 1,
  });
  expect(entry.Metadata).toMatchObject({
    PreReleaseVersionSuffix: "",
    Tags: [{ TermSourceREF: "" }, { TermSourceREF: "PO" }],
  });
  expect(read(root, entry.RepoPath)).toBe(text);
  expect(readJson(root, "index/preview.json").map(({ RepoPath }) => RepoPath)).toEqual([
    pathOf("leaf@1.1.0"),
    "index/files/leaf/1.0.0/leaf@1.0.0.py",
  ]);
  expect(read(root, "index/preview.json")).not.toContain("null");
});

test("a revision holds only what changed, and names the one before it", async () => {
  const root = await published(staged("leaf@1.9.0"));
  await publishFolder(
    write(root, { ...staged("leaf@1.10.0"), ...staged("leaf@2.0.0-rc.1"), ...staged("leaf@3.0.0+b") }),
  );
  const second = readJson(root, "index/rev-000002.json");
  expect(second.previous).toBe(hash("sha256", read(root, "index/rev-000001.json")));
  expect(second.changes.releases.map(({ version }) => version)).toEqual(["1.10.0", "2.0.0-rc.1", "3.0.0+b"]);
  expect(readJson(root, "index/packages/leaf.json").latest).toBe("1.10.0");
});

test("a preview's time moves only when its bytes do, and makes no revision", async () => {
  const root = await published({
    ...staged("leaf@1.0.0", { publish: false }),
    ...staged("stem@1.0.0", { publish: false }),
  });
  const { revision } = await publishFolder(
    write(root, staged("stem@1.0.0", { publish: false, code: "print(2)" })),
    LATER,
  );
  expect(readJson(root, "index/preview.json").map(({ LastUpdated }) => LastUpdated)).toEqual([
    "2026-01-02T03:04:05+00:00",
    LATER,
  ]);
  expect(revision).toBe(0);
});

test("a newer format is refused by name, and unknown fields are ignored", async () => {
  const root = await published(staged("leaf@1.0.0"));
  const revision = readJson(root, "index/rev-000001.json");
  write(root, { "index/head.json": null, "index/rev-000001.json": { ...revision, future: true } });
  expect((await checkFolder(root)).status).toBe("pass");
  await expect(checkFolder(write(root, { "index/rev-000001.json": { format: 2 } }))).rejects.toThrow(
    /format 2.*format 1/,
  );
});

test("property: publishing is idempotent, and only ever appends", async () => {
  const step = fc.record({
    id: fc
      .tuple(fc.constantFrom("leaf", "stem"), fc.constantFrom("1.0.0", "1.0.1", "2.0.0-rc.1", "2.0.0+b"))
      .map((parts) => parts.join("@")),
    action: fc.constantFrom("release", "release", "preview", "edit", "remove"),
  });
  const permanent = (root) =>
    Object.fromEntries(Object.entries(contents(root)).filter(([path]) => /^index\/(rev-|files\/)/.test(path)));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(step, { maxLength: 3 }), { minLength: 2, maxLength: 5 }), async (rounds) => {
      const root = folder({ "staging-area/.gitkeep": "" });
      const [staging, released] = [new Map(), new Map()];
      for (const round of rounds) {
        for (const { id, action } of round) {
          const text =
            action === "remove"
              ? null
              : script(id, { publish: action !== "preview", code: action === "edit" ? "print(2)" : "" });
          write(root, { [pathOf(id)]: text });
          staging.set(id, text);
        }
        const [before, kept] = [contents(root), permanent(root)];
        const { report } = await publishFolder(root);
        const edited = [...staging].some(
          ([id, text]) => text !== null && released.has(id) && released.get(id) !== text,
        );
        expect(report.status === "fail").toBe(edited);
        if (edited) expect(contents(root)).toEqual(before);
        else for (const [id, text] of staging) if (text?.includes("Publish: true")) released.set(id, text);
        const after = contents(root);
        expect(after).toMatchObject(kept);
        expect(
          Object.entries(after)
            .filter(([path]) => path.startsWith("index/files/"))
            .map(([, text]) => text)
            .sort(),
        ).toEqual([...released.values()].sort());
        await publishFolder(root, LATER);
        expect(contents(root)).toEqual(after);
      }
    }),
    { seed: 3, numRuns: 40 },
  );
});
