/** The promise of a green check, held against seeded sequences of pull requests. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { accession, git, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { contents, folder, read, write } from "../support/folders.js";
import { host } from "../support/http.js";
import { Hub } from "../support/hub.js";
import { newKey } from "../support/keys.js";
import { expectSound, mergeIfGreen, randomChanges, SEEDS } from "../support/merge-model.js";
import { describeWithFilterRepo, historyOf, purge } from "../support/purge.js";
import { pathOf, script } from "../support/scripts.js";

const testOnLinux = process.platform === "linux" ? test : test.skip;

testOnLinux.each(SEEDS)("what is green can be published, cloned, served and installed: seed %d", async (seed) => {
  const rules = seed % 2 === 0 ? "{ name-mismatch: warning, similar-name: error }" : "{}";
  const hub = new Hub({ "staging-area/.gitkeep": "", "accession.yml": `rules: ${rules}` });
  let merged = 0;
  for (const files of randomChanges(seed, 12)) if (await mergeIfGreen(hub, files)) merged++;
  expect(merged).toBeGreaterThan(2);
  await expectSound(hub);
});

const PLANTED = "planted-text";
const BRANCH = "registry-index";
const SCRIPT = "census@1.0.0";
const DATA = "people@1.0.0";

const plantedScript = (publish, lineEnd) => {
  const extra = `Authors:\n  - FullName: ${PLANTED} author`;
  return { [pathOf(SCRIPT)]: script(SCRIPT, { publish, extra, code: `# ${PLANTED}\n` }).replaceAll("\n", lineEnd) };
};
/** Every version has `lf.csv`, as some random packages do. */
const people = (id, summary, files) =>
  inside(
    { "package.yml": `Summary: ${summary}\nPublish: true\n`, "lf.csv": "a,b\n1,2\n", ...files },
    `staging-area/people/${id}`,
  );
const holdingPlanted = (root) =>
  Object.entries(contents(root)).flatMap(([path, content]) => (`${path}${content}`.includes(PLANTED) ? path : []));

describeWithFilterRepo("with git-filter-repo", () => {
  testOnLinux.each(SEEDS)(
    "what is corrected, removed, erased and purged is nowhere, and all else is sound: seed %d",
    async (seed) => {
      const key = await newKey();
      const signed = { "signing-key": key.secret };
      const [lineEnd] = fc.sample(fc.constantFrom("\n", "\r\n", "\r"), { seed, numRuns: 1 });
      // With an even seed, the index moves to its branch late, and leaves a stale copy on main.
      const onBranch = `index-branch: ${BRANCH}\n`;
      const settings = (text = "") => ({ "accession.yml": key.setting + onBranch + text });
      const hub = new Hub({ "staging-area/.gitkeep": "", "accession.yml": key.setting + (seed % 2 ? onBranch : "") });
      const random = randomChanges(seed, 8);
      const step = async (files) => {
        expect({ files, merged: await mergeIfGreen(hub, files, signed) }).toEqual({ files, merged: true });
        await mergeIfGreen(hub, random.pop(), signed);
      };
      const correction = (id, text) => `  ${id}:\n    reason: Asked for by ${text}.\n    Summary: Of ${text}.\n`;
      const lasting = `corrected:\n${correction("people@0.9.0", "the owner")}`;
      const removed = `removed:\n  ${SCRIPT}: Personal data.\n  ${DATA}: Personal data.\n`;

      await step({ ...plantedScript(false, lineEnd), ...people("people@0.9.0", "People.", {}) });
      const table = { [`${PLANTED}.csv`]: `${PLANTED} column\n${PLANTED} cell\n` };
      await step({ ...plantedScript(true, lineEnd), ...people(DATA, PLANTED, table) });
      git(hub.origin, "tag", "-a", "-m", "A tag", "v1", "main");
      git(hub.origin, "branch", "forgotten", "main");
      await step(settings(lasting + correction(SCRIPT, PLANTED) + correction(DATA, PLANTED)));

      const served = await expectSound(hub, BRANCH);
      const env = { ACCESSION_CACHE: folder(), ACCESSION_REGISTRY: (await host(served)).url };
      await succeed(folder(), `install ${SCRIPT} ${DATA}`, env);
      const arc = folder({
        ".arc/validation_packages.yml": "validation_packages:\n  - name: people\n    version: 0.9.0\n",
      });
      await succeed(arc, "install", env);
      expect(holdingPlanted(env.ACCESSION_CACHE)).not.toEqual([]);

      // The mended version arrives in the same change, which git takes for a rename.
      const deleted = { [pathOf(SCRIPT)]: null, [`staging-area/people/${DATA}`]: null };
      await step({ ...settings(lasting + removed), ...deleted, ...people("people@1.0.1", "People.", {}) });
      await step(settings(`${lasting}${removed}erased: [${SCRIPT}, ${DATA}]\n`));
      expect(historyOf(hub.origin)).toContain(PLANTED);

      const before = hub.tip();
      await purge(hub.clone());
      expect(await hub.run(hub.pushEvent(before), signed)).toMatchObject({ status: 0, errors: [] });
      await step(people("people@2.0.0", "People.", {}));

      const clone = hub.clone();
      const publicKey = join(folder({ "key.json": key.publicKey }), "key.json");
      await succeed(clone, ["verify", "--history", "--key", publicKey]);
      expect(historyOf(clone)).not.toContain(PLANTED);
      expect(git(clone, "tag")).toBe("v1");
      const site = await expectSound(hub, BRANCH);
      expect(holdingPlanted(site)).toEqual([]);
      expect(read(site, "package/people/0.9.0/index.html")).toContain("Of the owner.");

      cpSync(site, write(served, { index: null }), { recursive: true });
      await succeed(arc, "install", env);
      for (const id of [SCRIPT, DATA]) {
        expect((await accession(folder(), `install ${id}`, env)).stderr).toContain("was removed");
      }
      expect(holdingPlanted(env.ACCESSION_CACHE)).toEqual([]);
    },
    300_000,
  );
});
