import { wholeSnapshot } from "../../src/check/snapshot.js";
import { citationOf } from "../../src/citation/citation.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { upstreamFetcher } from "../../src/operations/shared/fetch-upstream.js";
import { updateFolder } from "../../src/publish/folder.js";
import { planImport } from "../../src/publish/import.js";
import { planPublication } from "../../src/publish/plan.js";
import { checkChange, checkFolder, publishFolder } from "../support/checking.js";
import { contents, folder, read, readJson, write } from "../support/folders.js";
import { listen } from "../support/http.js";
import { pathOf, script, staged } from "../support/scripts.js";

const STAMP = { time: "2026-01-02T03:04:05+00:00", commit: null };

function release(id, more = {}, text = script(id)) {
  const [Name, version] = id.split("@");
  const [MajorVersion, MinorVersion, PatchVersion] = version.split(".").map(Number);
  const PackageContent = Buffer.from(text).toString("base64");
  return { Name, MajorVersion, MinorVersion, PatchVersion, PackageContent, ReleaseDate: "2024-03-01", ...more };
}

async function outcome(root, plan) {
  const { publication } = await updateFolder(root, async () => plan(await wholeSnapshot(new FolderTree(root))));
  const { report, changes, files } = publication;
  const added = changes?.releases.map(({ name, version }) => `${name}@${version}`) ?? [];
  return { added, files, status: report.status, said: report.findings.map(({ message }) => message) };
}

const publish = (root, seconds) =>
  outcome(root, (snapshot) =>
    planPublication(snapshot, STAMP, { strict: true, fetchUpstream: upstreamFetcher({}, seconds) }),
  );
const importInto = (root, answer) =>
  outcome(root, (snapshot) => planImport(snapshot, "a.json", Buffer.from(JSON.stringify(answer)), STAMP, {}));
const levels = ({ findings }) => findings.map(({ level, rule }) => `${level} ${rule}`);
const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

/** A registry that mirrors a server which answers with `answer`, as that list is at the time. */
async function mirroring(answer, files = staged("ours@1.0.0"), more = "") {
  const server = await listen((_, response) =>
    typeof answer === "function" ? answer(response) : response.end(JSON.stringify(answer)),
  );
  const settings = `mirror:\n  url: ${server.url}/\n${more}`;
  return { ...server, settings, root: folder({ "accession.yml": settings, ...files }) };
}

describe("a mirror", () => {
  test("takes bytes and dates, names the origin, and later takes only what is new", async () => {
    const crlf = script("leaf@1.0.0").replaceAll("\n", "\r\n");
    const answer = [release("leaf@1.0.0", { DOI: "10.5072/other" }, crlf)];
    const { root, url } = await mirroring(answer);
    expect(await publish(root)).toMatchObject({ added: ["leaf@1.0.0", "ours@1.0.0"], status: "pass" });
    expect(read(root, "index/files/leaf/1.0.0/leaf@1.0.0.py")).toBe(crlf);
    const [leaf] = readJson(root, "index/packages/leaf.json").releases;
    expect(citationOf(leaf, { title: "Ours" })).toMatchObject({
      date: "2024-03-01",
      doi: undefined,
      publisher: `${new URL(url).host}, mirrored by Ours`,
    });
    expect(await publish(root)).toMatchObject({ files: [], said: [] });
    answer.push(release("leaf@1.1.0"));
    expect((await publish(root)).added).toEqual(["leaf@1.1.0"]);
  });

  test("takes only the listed names, and reports one that is not there", async () => {
    const answer = [release("leaf@1.0.0"), release("stem@1.0.0")];
    const { root } = await mirroring(answer, undefined, "  only: [Leaf, steam]\n");
    expect(await publish(root)).toMatchObject({
      added: ["leaf@1.0.0", "ours@1.0.0"],
      said: saying(/no script.*steam/),
    });
  });

  test("leaves a name that is published or staged to its owner, in any case", async () => {
    const answer = ["ours@2.0.0", "DRAFT@1.0.0", "leaf@1.0.0", "Leaf@2.0.0"].map((id) => release(id));
    const { root } = await mirroring(answer, { ...staged("ours@1.0.0"), ...staged("draft@1.0.0", { publish: false }) });
    const said = saying(/ours.*first/, /DRAFT.*first/, /Leaf.*first/);
    expect(await publish(root)).toMatchObject({ added: ["leaf@1.0.0", "ours@1.0.0"], status: "warn", said });
    expect(await publish(root)).toMatchObject({ added: [], said });
  });

  test("keeps a mirrored name from staging and from another upstream, until it is handed over", async () => {
    const { root, requests } = await mirroring([release("leaf@1.0.0")]);
    await publish(root);
    expect(levels(await checkChange(root, staged("leaf@1.0.1")))).toEqual(["error mirrored-name"]);
    expect(levels(await checkChange(root, staged("Leaf@1.0.1")))).toEqual(["error name"]);

    const answer = [release("leaf@2.0.0")];
    const other = await mirroring(answer);
    const { effects } = await checkChange(root, { "accession.yml": other.settings });
    expect(effects).toMatchObject([{ subject: "mirror", differences: [{ subject: "url", after: `${other.url}/` }] }]);
    expect(requests.concat(other.requests)).toEqual(["/api/v1/packages"]);
    expect((await publish(write(root, { "accession.yml": other.settings }))).added).toEqual([]);
    answer.push(release("leaf@1.0.0"));
    expect((await publish(root)).added).toEqual(["leaf@2.0.0"]);

    write(root, { "accession.yml": "title: Ours", ...staged("leaf@2.0.1") });
    expect(levels(await checkFolder(root))).toEqual(["error mirrored-name"]);
    expect((await publish(write(root, { "accession.yml": "owners: { leaf: [octocat] }" }))).added).toEqual([
      "leaf@2.0.1",
    ]);
  });

  test.each([
    ["refuses", (response) => response.writeHead(403).end(), /403/],
    ["is gone", (response) => response.writeHead(404).end(), /not found/],
    ["never ends its answer", (response) => response.write("["), /more than 0.3 s/, 0.3],
    ["asks for patience", (response) => response.writeHead(503, { "retry-after": 50 }).end(), /more than/, 0.3],
    ["sends a page", (response) => response.end("<html>"), /not valid JSON/],
    ["sends no list", {}, /not a list/],
    ["sends null", [null], /left out/],
    ["sends a path", [release("../leaf@1.0.0")], /only the letters/],
    ["sends no script", [release("leaf@1.0.0", { PackageContent: 1 })], /PackageContent/],
    ["sends no text", [release("leaf@1.0.0", {}, Buffer.from([255, 255]))], /UTF-8/],
    ["sends no day", [release("leaf@1.0.0", { ReleaseDate: "2024-02-31" })], /no day/],
    ["sends a huge number", [release("leaf@3000000000.0.0")], /number above/],
  ])("that %s holds back nothing, even in a strict run", async (...[, answer, message, seconds]) => {
    const { root } = await mirroring(answer);
    expect(await publish(root, seconds)).toMatchObject({
      added: ["ours@1.0.0"],
      status: "warn",
      said: saying(message),
    });
  });

  test("keeps the first bytes, and our yanks, removals and erasures", async () => {
    const answer = ["leaf@1.0.0", "leaf@1.0.1", "leaf@1.0.2"].map((id) => release(id, { Summary: `About ${id}` }));
    const { root, settings } = await mirroring(answer);
    await publish(root);
    const withdrawn = 'yanked: { "leaf@1.0.1": Wrong. }\nremoved: { "leaf@1.0.2": Private. }\nerased: ["leaf@1.0.2"]\n';
    await publish(write(root, { "accession.yml": settings + withdrawn }));
    answer.splice(0, 1, release("leaf@1.0.0", {}, "other"), null, release("leaf@1.1.0"));
    expect(await publish(root)).toMatchObject({ added: ["leaf@1.1.0"], said: saying(/left out/, /1.0.0 with other/) });
    expect(read(root, "index/files/leaf/1.0.0/leaf@1.0.0.py")).toBe(script("leaf@1.0.0"));
    const { releases } = readJson(root, "index/packages/leaf.json");
    expect(releases.map(({ yanked }) => yanked)).toEqual([null, "Private.", "Wrong.", null]);
    expect(JSON.stringify(contents(root))).not.toMatch(/About leaf@1.0.2|leaf\/1.0.2\/[^"]*":/);
  });
});

describe("an import", () => {
  test("merges no unrelated packages, and a clash costs only its name", async () => {
    const root = folder(staged("ours@1.0.0"));
    await publishFolder(root);
    write(root, staged("draft@1.0.0", { publish: false }));
    const answer = ["ours@2.0.0", "draft@1.0.0", "leaf@1.0.0", "Leaf@2.0.0"].map((id) => release(id));
    expect(await importInto(root, [...answer, release("leaf@1.0.0", {}, "other")])).toMatchObject({
      added: ["leaf@1.0.0"],
      status: "warn",
      said: saying(/ours.*first/, /draft.*first/, /Leaf.*first/, /other bytes/),
    });
    expect(levels(await checkChange(root, staged("leaf@1.0.1")))).toEqual(["warning mirrored-name"]);
  });

  test("of a whole registry lets its names go on, here and in a later import", async () => {
    const root = folder({ [pathOf("leaf@1.0.0")]: script("leaf@1.0.0") });
    await importInto(root, [release("leaf@1.0.0")]);
    expect(await publish(write(root, staged("leaf@1.1.0")))).toMatchObject({ added: ["leaf@1.1.0"], said: [] });
    expect((await importInto(root, [release("leaf@1.0.0"), release("leaf@1.0.1")])).added).toEqual(["leaf@1.0.1"]);
  });
});
