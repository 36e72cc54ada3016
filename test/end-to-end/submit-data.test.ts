import { createHash } from "node:crypto";
import { existsSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { CompactSign, exportJWK, generateKeyPair } from "jose";
import initSqlJs from "sql.js";
import { parse } from "yaml";
import { DATA_KINDS } from "../../src/kinds/data-kinds.js";
import { newDataPackage } from "../../src/scaffold/data-package.js";
import { barleyArc } from "../support/arcs.js";
import { CHROMIUM, launch } from "../support/browser.js";
import { accession, succeed } from "../support/cli.js";
import { CREDITED, inside } from "../support/data.js";
import { DataForm } from "../support/data-form.js";
import { contents, copy, folder, PROJECT, read, readJson, write } from "../support/folders.js";
import { host } from "../support/http.js";
import { files as microdata } from "../support/microdata.js";
import { staged } from "../support/scripts.js";
import { GITHUB_TOKEN, PEM } from "../support/secrets.js";
import { describeWith } from "../support/tools.js";
import { workbook } from "../support/workbook.js";

const NOTE = "How to submit.txt";
const TABLE = "plant,area\nP1,41.2\nP2,28.7\n";
const PEOPLE = "plant,contact\nP1,grower@example.org\n";
const LEAF_SETTINGS = `# Measured in May.\n${CREDITED}DOI: 10.5072/leaf\nReleaseNotes: First.\nHeaderRows: [{ Path: a.csv, Row: 1 }]\n`;
const CITATION = `cff-version: 1.2.0
title: Roots of rye
license: CC0-1.0
doi: 10.5072/roots
authors:
  - { given-names: Ada, name-particle: van, family-names: Example, affiliation: Example Institute }
  - name: Example Lab
`;

const at = (id) => `staging-area/${id.split("@")[0]}/${id}`;
const REGISTRY = {
  "accession.yml": `repository: https://github.com/example/registry
url: https://example.org/registry
owners: { leaf: [private-login] }
rules: { long-path: error }
policy:
  - when: { properties: { Name: { pattern: ^lab- } } }
    required: [Tags]
`,
  ...inside({ "package.yml": LEAF_SETTINGS, "a.csv": TABLE, "old.csv": TABLE, "notes.md": "Dry.\n" }, at("leaf@1.0.0")),
  ...inside(
    { "package.yml": CREDITED, "data.json": "[]", "data.meta.json": refpackManifest("shapes") },
    at("shapes@1.0.0"),
  ),
  ...staged("photosynthesis@1.0.0"),
};
const CORRECTIONS = `corrected:
  "leaf@1.0.0": { reason: Had none., Title: Leaves of barley }
  "photosynthesis@1.0.0": { reason: Registered., DOI: 10.5072/script }
`;

function refpackManifest(id) {
  return { id, version: "1.0.0", title: "Leaf shapes", createdUtc: "2026-01-01T00:00:00Z" };
}

function parquet(codec, compress) {
  const columnData = [{ name: "contact", data: ["grower@example.org"], type: "STRING" }];
  return new Uint8Array(parquetWriteBuffer({ columnData, codec, compressors: { [codec]: compress } }));
}

/** By the folder's name: its files besides `package.yml`, and the rules that it is there for. */
async function cases() {
  const database = new (await initSqlJs()).Database();
  database.run("CREATE TABLE growers (dob TEXT); INSERT INTO growers VALUES ('1980-01-02')");
  const keys = await generateKeyPair("ES256");
  const token = await new CompactSign(Buffer.from("{}"))
    .setProtectedHeader({ alg: "ES256", jwk: await exportJWK(keys.publicKey) })
    .sign(keys.privateKey);
  const sheet = workbook({
    Growers: [
      ["plant", "contact"],
      ["P1", "grower@example.org"],
    ],
  });
  const wrongChecksum = Buffer.from(sheet);
  const checksum = sheet.subarray(14, 18);
  for (let place; (place = wrongChecksum.indexOf(checksum)) >= 0;) wrongChecksum[place] ^= 1;
  const described = (hash) => ({ resources: [{ name: "a", path: "a.csv", hash }] });
  const restricted = microdata({ sensitivityLevel: "PERSON_SPECIAL" });
  const settings = (more) => ({ "a.csv": TABLE, "package.yml": CREDITED + more });
  return {
    clean: [{ "a.csv": TABLE, "sub/é ü.csv": TABLE }],
    token: [{ "a.csv": TABLE, "fetch.py": `TOKEN = "${GITHUB_TOKEN}"\n` }, "secret"],
    key: [{ "a.csv": TABLE, "key.txt": PEM }, "unsafe-file"],
    pointer: [{ "a.csv": "version https://git-lfs.github.com/spec/v1\nsize 1\n" }, "unsafe-file"],
    large: [{ "a.bin": Buffer.alloc(50_000_001) }, "limit"],
    long: [{ [`${"a".repeat(190)}.csv`]: TABLE }, "long-path"],
    "people-csv": [{ "a.csv": PEOPLE }, "personal-data"],
    "people-gzip": [{ "a.csv.gz": gzipSync(PEOPLE) }, "personal-data"],
    "people-xlsx": [{ "a.xlsx": sheet }, "personal-data"],
    "people-parquet": [{ "a.parquet": parquet("GZIP", gzipSync) }, "personal-data"],
    "people-sqlite": [{ "a.sqlite": database.export() }, "personal-data"],
    "bad-tables": [
      {
        "cut.csv.gz": gzipSync(TABLE.repeat(50)).subarray(0, 30),
        "damaged.xlsx": wrongChecksum,
        "latin.csv": Buffer.from("größe,b\n1,2\n", "latin1"),
        "numbers.csv": "1,2\n3,4\n",
        "text.parquet": "No table.",
      },
      "syntax",
      "encoding",
    ],
    hashed: [
      { "a.csv": TABLE, "datapackage.json": described(`sha1:${createHash("sha1").update(TABLE).digest("hex")}`) },
    ],
    "wrong-hash": [{ "a.csv": TABLE, "datapackage.json": described(`sha512:${"0".repeat(128)}`) }, "hash-mismatch"],
    barley: [await barleyArc({ data: ["lost.csv"] }), "missing-file"],
    cited: [{ "a.csv": TABLE, "CITATION.cff": CITATION.replace("roots", "leaf") }, "duplicate-doi"],
    corrected: [settings("DOI: 10.5072/script\n"), "duplicate-doi"],
    "lab-notes": [settings(""), "policy"],
    photosynthesys: [settings(""), "similar-name"],
    leaf: [settings(""), "immutable"],
    "leaf@3.0.0": [settings(""), "version-jump"],
    unquoted: [settings("Title: A: b\n"), "syntax"],
    remote: [
      settings(`RemoteFiles: [{ Path: b.tif, URL: "https://example.org/b", Size: 1, SHA256: "${"a".repeat(64)}" }]\n`),
      "remote-files",
    ],
    signed: [
      { "data.json": "[]", "data.meta.json": refpackManifest("signed"), "data.meta.json.jws": token },
      "unchecked",
    ],
    restricted: [{ "INCOME.json": restricted["LEAF.json"], "INCOME.csv": restricted["LEAF.csv"] }, "sensitive-data"],
  };
}

/** A folder of that name on the author's computer. */
const authorFolder = (name, files) => join(folder(inside(files, name)), name);

describeWith("Chromium", CHROMIUM)("the page for submitting data", () => {
  let browser, registry, out, site, problems, requests;
  beforeAll(async () => {
    browser = await launch();
    registry = folder(REGISTRY);
    await succeed(registry, "publish");
    write(registry, { "accession.yml": REGISTRY["accession.yml"] + CORRECTIONS });
    out = folder();
    await succeed(registry, ["publish", "--site-dir", out]);
    site = await host(out);
  });
  afterAll(() => browser?.close());
  beforeEach(() => {
    problems = [];
    requests = [];
  });
  afterEach(() => expect(problems).toEqual([]));

  async function open(address = `${site.url}/submit/data/`, options = {}) {
    const context = await browser.newContext(options);
    context.on("request", (request) => requests.push(request));
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    await page.goto(address);
    return new DataForm(page);
  }

  /** A copy of the registry with what the zip holds. */
  const unpacked = (zip) => write(copy(registry), { ...zip, [NOTE]: null });

  /** A folder that fails gives no zip. The page leaves each `package.yml` here as it is, so that is copied instead. */
  async function expectSameFindings(folders) {
    const form = await open();
    const root = copy(registry);
    const shown = {};
    for (const [name, files] of Object.entries(folders)) {
      const passes = (await form.choose(authorFolder(name, files))).startsWith("The dataset passes");
      const id = `${await form.field("Name").inputValue()}@${await form.field("Version").inputValue()}`;
      write(root, { [at(id)]: null, ...(passes ? await form.download() : inside(files, at(id))), [NOTE]: null });
      shown[id] = { passes, findings: (await form.findings()).toSorted() };
      expect(await form.page.locator("#findings").textContent()).not.toMatch(/accession [a-z]|\bgit\b|pushed/);
    }
    const { findings } = JSON.parse((await accession(root, "check --format json")).stdout);
    const checked = Object.keys(shown).map((id) => {
      const own = findings.filter(({ file }) => `${file}/`.startsWith(`${at(id)}/`));
      const texts = own.map(({ level, rule, message }) => `${level} ${rule} ${message.replaceAll("`", "")}`);
      return [id, { passes: own.every(({ level }) => level !== "error"), findings: texts.toSorted() }];
    });
    expect(shown).toEqual(Object.fromEntries(checked));
    return Object.values(shown).map((result) => [...new Set(result.findings.map((text) => text.split(" ")[1]))]);
  }

  test("finds what `check` finds, and sends nothing anywhere", async () => {
    const all = Object.entries(await cases());
    const folders = all.map(([name, [files]]) => [name, { "package.yml": CREDITED, ...files }]);
    const found = await expectSameFindings(Object.fromEntries(folders));
    const byName = (rulesOf) => Object.fromEntries(all.map(([name], index) => [name, rulesOf(index).toSorted()]));
    expect(byName((index) => found[index])).toEqual(byName((index) => all[index][1].slice(1)));

    const isPlainFetch = (request) => {
      const [, path] = request.url().split(`${site.url}/`);
      return request.method() === "GET" && path !== undefined && existsSync(join(out, path));
    };
    expect(requests.map((request) => request.url())).toContain(`${site.url}/index/catalog.json`);
    expect(requests.filter((request) => !isPlainFetch(request)).map((request) => request.url())).toEqual([]);
  }, 300_000);

  test("reads every kind as `check` does", async () => {
    const folders = {};
    for (const kind of DATA_KINDS) {
      const name = kind.id === "microdata" ? "MICRODATA" : kind.id;
      const writes = await newDataPackage(kind, { name, version: "1.0.0" }, new Date("2026-01-01"));
      const taken = writes.filter(({ path }) => !path.endsWith(".gitkeep"));
      folders[name] = {
        ...Object.fromEntries(taken.map(({ path, content }) => [path, content])),
        "package.yml": CREDITED,
      };
    }
    const found = await expectSameFindings(folders);
    expect(found).toHaveLength(DATA_KINDS.length);
    expect(new Set(found.flat())).toEqual(new Set(["placeholder"]));
  }, 300_000);

  test("CITATION.cff fills in the form, which survives a reload, and the preview is what the page will show", async () => {
    const junk = { ".DS_Store": "x", ".git/HEAD": "x", ".env": "A=b", ".venv/a": "x", ".hidden/b": "x" };
    const chosen = authorFolder("Rye roots-1.2.0", { "a.csv": TABLE, "CITATION.cff": CITATION, ...junk });
    const form = await open();
    await form.choose(chosen);
    const values = () =>
      form.page
        .locator(".description :is(input:not([type]), select, textarea):visible")
        .evaluateAll((all) => all.map(({ value }) => value));
    const authors = ["Ada van Example", "Example Institute", "", "Example Lab", "", ""];
    expect(await values()).toEqual([
      "Roots of rye",
      "Roots of rye",
      "",
      "",
      ...authors,
      "CC0-1.0",
      "10.5072/roots",
      "Rye-roots",
      "1.2.0",
    ]);
    expect(await form.page.locator(".left-out").textContent()).toMatch(
      /1 hidden file.*\.env: such files.*\.venv: it belongs/,
    );

    await form.fill({ Summary: "Roots: lengths # in cm", Name: "roots", Affiliation: "Elsewhere", DOI: "" });
    expect(await form.page.locator("#cautions").textContent()).toContain("The DOI in CITATION.cff would be published");
    expect(await form.page.getByRole("button", { name: "Download the zip" }).count()).toBe(0);
    await form.click("Put it back");
    expect(await form.page.locator("#warnings").textContent()).toContain("Is that DOI this data's?");
    const typed = await values();
    await form.page.reload();
    await form.page.getByText("Drop Rye roots-1.2.0 here again").waitFor();
    expect(await values()).toEqual(typed);
    await form.choose(chosen);

    const zip = await form.download();
    const paths = ["CITATION.cff", "a.csv", "package.yml"].map((path) => `${at("roots@1.2.0")}/${path}`);
    expect(Object.keys(zip)).toEqual([NOTE, ...paths]);
    const published = folder();
    const root = unpacked(zip);
    await succeed(root, ["publish", "--strict", "--site-dir", published]);
    expect(readJson(root, "index/packages/roots.json").releases[0].metadata).toMatchObject({
      Summary: "Roots: lengths # in cm",
      Authors: [{ FamilyName: "van Example" }, { Organization: true, Affiliation: "Elsewhere" }],
    });
    const { page } = await open(`${(await host(published)).url}/package/roots/`);
    const rows = (shown) => shown.locator(".table-view table").allTextContents();
    expect(await rows(form.page)).toHaveLength(1);
    expect(await rows(form.page)).toEqual(await rows(page));
    expect(await page.locator("main").textContent()).toContain(await form.page.locator("#citation").textContent());
  });

  test("the ISA file fills in the form", async () => {
    const form = await open();
    await form.choose(authorFolder("arc", await barleyArc()));
    expect(await form.field("Description").inputValue()).toBe("Leaf areas.");
    expect(await form.field("Name").inputValue()).toBe("Barley_2025");
    expect(await form.field("Title").inputValue()).toBe("Barley under drought");
    expect(await form.field("ORCID iD").inputValue()).toBe("0000-0002-1825-0097");
  });

  test("each finding leads to the field or the file that mends it", async () => {
    const form = await open();
    const { page } = form;
    const notes = (label) => form.field(label).evaluate((field) => field.parentElement.lastElementChild.textContent);
    await form.choose(authorFolder("lab-a", { "a.csv": TABLE, "fetch.py": `TOKEN = "${GITHUB_TOKEN}"\n` }));
    expect(await notes("Summary")).toMatch(/^Summary is missing.*Say in one sentence/);
    await page.locator("[data-rule=schema]").getByRole("button", { name: "Go to the field" }).click();
    await page.keyboard.type("Leaves.");
    await form.click("Add an author");
    await form.fill({ "Full name": "Ada Example", "ORCID iD": "0000-0002-1825-0098", DOI: "none", Version: "one" });
    expect(await notes("ORCID iD")).toMatch(/has a typing error/);
    expect(await notes("DOI")).toMatch(/expected a DOI.*Write it as in 10\./);
    expect(await notes("Version")).toMatch(/expected three numbers/);
    await form.fill({ "ORCID iD": "", DOI: "", Version: "1", Name: "lab a" });
    expect(await notes("Name")).toMatch(/cannot be a dataset's name.*Try lab-a/);
    expect(await notes("Licence")).toMatch(/with no licence/);
    await form.fill({ Name: "lab-a", Licence: "MIT" });
    await page.locator("[data-rule=policy]").getByRole("button", { name: "Go to the field" }).click();
    expect(await form.change(() => page.keyboard.insertText("leaf"))).toMatch(/has 1 error/);
    expect(await page.getByRole("button", { name: "Download the zip" }).count()).toBe(0);

    expect(await form.click("Leave it out")).toMatch(/this version is published for good/);
    expect(await succeed(unpacked(await form.download()), "check --strict")).toContain("Publishes lab-a@1.0.0");
    await form.change(() => page.getByLabel("Only a preview").check());
    expect(await succeed(unpacked(await form.download()), "check")).not.toContain("Publishes");
    await page.getByLabel("a.csv", { exact: true }).uncheck();
    expect(await form.status()).toBe("There is no data yet. Choose its files.");
  });

  test("says what it could not check in this very folder", async () => {
    const form = await open();
    const unchecked = () => form.page.locator(".draft-unchecked li").allTextContents();
    await form.choose(authorFolder("plain", { "package.yml": CREDITED, "a.csv": TABLE }));
    expect(await unchecked()).toEqual([
      expect.stringContaining("only the forms that it knows"),
      expect.stringContaining("other GitHub accounts"),
    ]);
    const [remote] = (await cases()).remote;
    const files = {
      ...remote,
      "all.zip": "PK",
      "b.parquet": parquet("BROTLI", brotliCompressSync),
      "c.xlsx": "Text.",
      "d.csv.gz": gzipSync(TABLE),
    };
    await form.choose(authorFolder("mixed", files));
    expect((await unchecked()).join("\n")).toMatch(
      /^b\.tif: .*\n.*packed in all\.zip.*\n.*in c\.xlsx, whose rows.*\n.*of b\.parquet.*\n.*checksum inside d\.csv\.gz/,
    );
  });

  test("a dropped folder is read once, with progress, and a file beyond GitHub's upload page is named", async () => {
    const size = 27_000_000;
    const chosen = authorFolder("scans", {
      "package.yml": CREDITED,
      "raw/scan.bin": Buffer.alloc(size, 1),
      ".git/HEAD": "x",
    });
    const form = await open();
    const { page } = form;
    const session = await page.context().newCDPSession(page);
    const progress = page.locator(".progress", { hasText: "Reading raw/scan.bin" }).waitFor();
    await form.change(async () => {
      for (const type of ["dragEnter", "dragOver", "drop"]) {
        const data = { items: [], files: [chosen], dragOperationsMask: 1 };
        await session.send("Input.dispatchDragEvent", { type, x: 300, y: 400, data });
      }
    });
    await progress;
    expect(await page.locator(".file-list li label").allTextContents()).toEqual(["package.yml", "raw/scan.bin"]);
    expect(await page.locator("#obstacles").textContent()).toContain("no file over 25 MB, such as raw/scan.bin");
    expect(await page.locator(".steps").textContent()).toContain("GitHub Desktop");

    const [worker] = page.workers();
    await worker.evaluate(`{
      const { prototype } = ReadableStreamDefaultReader;
      const { read } = prototype;
      self.bytesRead = 0;
      prototype.read = async function () {
        const next = await read.call(this);
        self.bytesRead += next.value?.length ?? 0;
        return next;
      };
    }`);
    expect(await form.fill({ Name: "other-scans" })).toMatch(/passes/);
    expect(await worker.evaluate("bytesRead")).toBeGreaterThan(0);
    expect(await worker.evaluate("bytesRead")).toBeLessThan(size / 2);

    write(chosen, { "raw/scan.bin": null });
    await page.getByRole("button", { name: "Download the zip" }).click();
    await page.getByText('Nothing was saved. "raw/scan.bin" has changed or moved').waitFor();
  });

  test("many files come in parts that GitHub takes, with package.yml last, and the links lead to one pull request", async () => {
    const images = Object.fromEntries(Array.from({ length: 150 }, (_, number) => [`scans/${number}.png`, `${number}`]));
    const form = await open();
    await form.choose(authorFolder("many", { "package.yml": CREDITED, ...images }));
    const paths = Object.keys(await form.download());
    const inPart = (part) => paths.filter((path) => path.startsWith(`${part}/${at("many@1.0.0")}/`));
    expect(inPart("part-1")).toHaveLength(99);
    expect(inPart("part-2")).toHaveLength(52);
    expect(inPart("part-2")).toContain(`part-2/${at("many@1.0.0")}/package.yml`);

    expect(await form.link("Fork the registry")).toBe("https://github.com/example/registry/fork");
    expect(await form.link("Open the upload page")).toBeNull();
    await form.fill({ "Your GitHub user name": "ada@example.org" });
    expect(await form.page.locator("#account-notes").textContent()).toMatch(/^That is not a user name/);
    await form.fill({ "Your GitHub user name": "https://github.com/ada?tab=repositories" });
    expect(await form.link("Open the upload page")).toBe("https://github.com/ada/registry/upload/main");
    expect(await form.link("Upload part-2")).toBe("https://github.com/ada/registry/upload/many-1.0.0");
    expect(await form.link("Review and propose")).toMatch(
      "https://github.com/example/registry/compare/main...ada:many-1.0.0?expand=1",
    );
    expect(await form.page.locator(".steps").textContent()).toContain("151 changed files");

    await form.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await form.page.getByRole("button", { name: "Copy the branch's name" }).click();
    await form.page.getByText("Copied").waitFor();
    expect(await form.page.evaluate("navigator.clipboard.readText()")).toBe("many-1.0.0");
    await form.page.getByText("GitHub finds nothing to compare?").click();
    await form.fill({ "The branch with your upload": "ada-patch-1" });
    expect(await form.link("Review and propose")).toContain("/compare/main...ada:ada-patch-1?");
  });

  test("a new version starts from the latest as it now reads, and its files can be kept, replaced, added or dropped", async () => {
    const form = await open(`${site.url}/package/leaf/`);
    const { page } = form;
    await page.getByRole("link", { name: "Propose a new version" }).click();
    // The form is not shown before it is filled in.
    expect(await form.field("Title").inputValue()).toBe("Leaves of barley");
    expect(await form.status()).toMatch(/passes/);
    expect(await page.locator("#changes").textContent()).toBe("No data file differs from version 1.0.0.");
    const file = (name, text) => ({ name, mimeType: "", buffer: Buffer.from(text) });
    await form.change(() =>
      page.locator("li", { hasText: "a.csv" }).locator("[type=file]").setInputFiles(file("fixed.csv", "a,b\n1,2\n")),
    );
    await form.change(() => page.setInputFiles("[multiple]", file("new.csv", TABLE)));
    await page.getByLabel("old.csv", { exact: true }).uncheck();
    await form.fill({ "Release notes": "Measured again." });

    await page.reload();
    expect(await form.status()).toMatch(/^Choose your own files again/);
    expect(await page.getByRole("button", { name: "Download the zip" }).count()).toBe(0);
    const awaited = page.locator("#awaited li", { hasText: "a.csv" }).locator("[type=file]");
    await form.change(() => awaited.setInputFiles(file("fixed.csv", "a,b\n1,2\n")));
    expect(await page.locator("#awaited li").allTextContents()).toEqual(["new.csv Choose…"]);
    expect(await form.click("Go on without them")).toMatch(/passes/);
    await form.change(() => page.setInputFiles("[multiple]", file("new.csv", TABLE)));
    expect(await page.locator("#changes").textContent()).toBe(
      "Compared with version 1.0.0, this changes a.csv; adds new.csv; leaves out old.csv.",
    );
    const root = unpacked(await form.download());
    expect(contents(join(root, at("leaf@1.0.1")))).toEqual({
      "a.csv": "a,b\n1,2\n",
      "new.csv": TABLE,
      "notes.md": "Dry.\n",
      "package.yml": `# Measured in May.\n${CREDITED}HeaderRows: [{ Path: a.csv, Row: 1 }]\nTitle: Leaves of barley\nReleaseNotes: Measured again.\n`,
    });
    expect(await succeed(root, "check --strict")).toContain("Publishes leaf@1.0.1");
  });

  test("a draft keeps its unticked files, is not put over another folder unasked, and ends with its publication", async () => {
    const root = copy(registry);
    const built = copy(out);
    const form = await open(`${(await host(built)).url}/submit/data/`);
    const { page } = form;
    const files = { "package.yml": CREDITED, "a.csv": TABLE, "private.csv": PEOPLE, "runs/.gitkeep": "" };
    await form.choose(authorFolder("oats", files));
    expect(await page.locator(".left-out").textContent()).toContain("they will be missing: runs.");
    await page.getByLabel("private.csv", { exact: true }).uncheck();
    await form.fill({ Title: "Oats" });
    await page.reload();
    await page.setInputFiles("[webkitdirectory]", authorFolder("oats-renamed", files));
    await form.click("No, keep what I typed");
    expect(await form.field("Title").inputValue()).toBe("Oats");
    const zip = await form.download();
    expect(Object.keys(zip).map((path) => path.split("/").at(-1))).toEqual([NOTE, "a.csv", "package.yml"]);

    await succeed(write(root, { ...zip, [NOTE]: null }), ["publish", "--site-dir", built]);
    await page.reload();
    await page.getByText("Drop your folder here").waitFor();
    expect(await form.field("Title").inputValue()).toBe("");

    await form.choose(authorFolder("wheat", files));
    await form.fill({ Title: "Wheat" });
    await page.setInputFiles("[webkitdirectory]", authorFolder("rye", { "a.csv": TABLE, "CITATION.cff": CITATION }));
    await form.click("Yes, start a new form");
    expect(await form.field("Title").inputValue()).toBe("Roots of rye");
  });

  test("a file that was chosen singly is not lost unnoticed to the folder, also after a reload", async () => {
    const form = await open();
    const { page } = form;
    const source = authorFolder("spelt", { "package.yml": CREDITED, "a.csv": TABLE, "b.csv": TABLE });
    const fixed = join(folder({ "fixed.csv": TABLE.replace("41", "14") }), "fixed.csv");
    // It has the same size, and was saved later.
    utimesSync(join(source, "a.csv"), 0, 0);
    const pick = (list, path, file) =>
      form.change(() => page.locator(`${list} li`, { hasText: path }).locator("[type=file]").setInputFiles(file));
    const awaited = () => page.locator("#awaited li").allTextContents();
    await form.choose(source);
    await pick(".file-list", "a.csv", fixed);
    // The folder has this very file.
    await pick(".file-list", "b.csv", join(source, "b.csv"));

    expect(await form.choose(source)).toMatch(/^Choose your own files again/);
    expect(await awaited()).toEqual(["a.csv Choose… Without it, the folder's copy is handed in."]);
    await pick("#awaited", "a.csv", fixed);
    expect(String((await form.download())[`${at("spelt@1.0.0")}/a.csv`])).toContain("14.2");
    await page.getByLabel("Your GitHub user name").fill("example-user");

    await page.reload();
    await form.choose(source);
    expect(await awaited()).toEqual(["a.csv Choose… Without it, the folder's copy is handed in."]);
    expect(await form.click("Go on without them")).toMatch(/passes/);
    expect(String((await form.download())[`${at("spelt@1.0.0")}/a.csv`])).toBe(TABLE);
    expect(await form.link("Open the upload page")).toContain("/example-user/");
  });

  test("a lone zip gets no made-up name, and what a release lacks is said above the download", async () => {
    const form = await open();
    const { page } = form;
    await form.change(() =>
      page.setInputFiles("[multiple]", { name: "all.zip", mimeType: "", buffer: Buffer.from("PK") }),
    );
    expect(await page.locator("#archive").textContent()).toMatch(/^Unpack all\.zip first/);
    expect(await form.field("Name").inputValue()).toBe("");
    expect(await form.fill({ Summary: "Leaves." })).toMatch(/has 1 error/);
    await form.fill({ Title: "Leaf areas of barley" });
    expect(await form.field("Name").inputValue()).toBe("leaf-areas-of-barley");
    expect(await form.fill({ Title: "", Name: "areas" })).toMatch(/Read the \d warnings first/);
    expect(await page.locator("#warnings").textContent()).toMatch(/Unpack.*no title.*no author.*no licence/);
  });

  test("a warning of personal data must be ticked before the download, and a further one anew", async () => {
    const form = await open();
    const { page } = form;
    const download = page.getByRole("button", { name: "Download the zip" });
    await form.choose(authorFolder("growers", { "package.yml": CREDITED, "a.csv": PEOPLE }));
    expect(await page.locator("#findings").textContent()).toContain("every column that could identify someone");
    expect(await page.locator("#hand-in").textContent()).toMatch(/public at once.*a\.csv: .*e-mail addresses/);
    expect(await download.isEnabled()).toBe(false);
    await page.getByLabel("I have read this").check();
    expect(await download.isEnabled()).toBe(true);
    await form.change(() =>
      page.setInputFiles("[multiple]", {
        name: "b.R",
        mimeType: "",
        buffer: Buffer.from('password <- "Gerste-7kq2"\n'),
      }),
    );
    expect(await download.isEnabled()).toBe(false);
  });

  test("the form shows a manifest's version, abstract and keywords, and the package.yml that it makes", async () => {
    const form = await open();
    const { page } = form;
    const files = {
      "a.csv": TABLE,
      "CITATION.cff": `${CITATION}version: 2.10\nabstract: Seven days.\n`,
      "package.yml":
        "Tags: [{ Name: root, TermSourceREF: PO }]\nAuthors: [{ FullName: Ada, Email: ada@example.org }]\n",
    };
    await form.choose(authorFolder("rye", files));
    expect(await form.field("Version").inputValue()).toBe("2.10.0");
    expect(await form.field("Description").inputValue()).toBe("Seven days.");
    expect(await form.field("Keywords").inputValue()).toBe("root");
    expect(await page.locator(".description").textContent()).toMatch(
      /only repeats the title.*does not take an address out of CITATION\.cff/,
    );
    await form.fill({ Keywords: "root, rye,", Description: "Eight days.\n\nOn agar." });
    const written = String((await form.download())[`${at("rye@2.10.0")}/package.yml`]);
    expect(await page.locator("#settings").textContent()).toBe(written);
    expect(parse(written)).toMatchObject({
      Description: "Eight days.\n\nOn agar.",
      Tags: [{ Name: "root", TermSourceREF: "PO" }, { Name: "rye" }],
    });

    // What a template left unfilled is not published, so its empty field holds nothing back.
    const unfilled = Buffer.from(`${CITATION}abstract: \${abstract}\n`);
    await form.fill({ Description: "" });
    const file = { name: "CITATION.cff", mimeType: "", buffer: unfilled };
    expect(await form.change(() => page.setInputFiles("[multiple]", file))).toMatch(/^The dataset passes/);
  });

  test("a new version is written into the published manifest", async () => {
    const form = await open(`${site.url}/submit/data/?from=shapes`);
    await form.status();
    await form.fill({ Version: "1.1.0" });
    expect(await succeed(unpacked(await form.download()), "check --strict")).toContain("Publishes shapes@1.1.0");
  });

  test("a new version does not start from bytes that were not published", async () => {
    const tampered = await host(
      out,
      (request, response) => /index\/.*\/[0-9a-f]{60,}/.test(request.url) && response.end("x"),
    );
    const { page } = await open(`${tampered.url}/submit/data/?from=leaf`);
    expect(await page.locator("#problem").textContent()).toMatch(/has the SHA-256 .* was expected/);
    expect(await page.locator(".file-list").count()).toBe(0);
  });

  test("a mirrored name is refused until the registry continues that package itself", async () => {
    const owners = "owners: { photosynthesis: [private-login] }\n";
    const root = folder({ "staging-area/.gitkeep": "" });
    const chosen = authorFolder("photosynthesis@1.0.1", { "package.yml": CREDITED, "a.csv": TABLE });
    const findingsWith = async (settings) => {
      const built = folder();
      await succeed(write(root, { "accession.yml": settings }), ["publish", "--site-dir", built]);
      expect(read(built, "submit/rules.json")).not.toMatch(/private-login|127\.0\.0\.1/);
      const form = await open(`${(await host(built)).url}/submit/data/`);
      await form.choose(chosen);
      return form.findings();
    };
    const mirroring = await findingsWith(`${owners}mirror: { url: "${site.url}" }\n`);
    expect(mirroring).toEqual([expect.stringMatching(/^error mirrored-name/)]);
    expect(await findingsWith(owners)).toEqual([]);
  });

  test("on another host the steps name no GitHub page, and hidden files are kept", async () => {
    const empty = folder();
    await succeed(folder({ "staging-area/.gitkeep": "" }), ["site", "--out", empty]);
    const form = await open(`${(await host(empty)).url}/submit/data/`);
    await form.choose(authorFolder("first", { "package.yml": CREDITED, "a.csv": TABLE, "runs/.gitkeep": "" }));
    expect(Object.keys(await form.download())).toContain(`${at("first@1.0.0")}/runs/.gitkeep`);
    expect(await form.page.locator(".beforehand, .steps").allTextContents()).not.toContainEqual(
      expect.stringContaining("GitHub"),
    );
  });

  test("the script's page loads no reader of data, its old anchor leads on, and the rules name no account", async () => {
    const form = await open(`${site.url}/submit/`);
    await form.status();
    expect(await form.page.locator("#propose").textContent()).toMatch(/GitHub account.*Fork this repository/);
    const scripts = requests
      .map((request) => request.url().slice(site.url.length))
      .filter((path) => path.endsWith(".js"));
    expect(scripts).toContain("/assets/checker.js");
    expect(scripts.filter((path) => /isa_investigation|SQLite format|family-names/.test(read(out, path)))).toEqual([]);
    await (await open(`${site.url}/submit/#data`)).page.waitForURL(`${site.url}/submit/data/`);
    expect(read(out, "submit/rules.json")).not.toMatch(/private-login|Registered/);
  });

  test.each([
    ["light", 1280],
    ["dark", 390],
  ])("in %s at %d px, axe finds nothing and nothing overflows", async (colorScheme, width) => {
    const form = await open(undefined, { colorScheme, viewport: { width, height: 800 } });
    await form.choose(authorFolder("roots", { "a.csv": PEOPLE, "CITATION.cff": CITATION, ".env": "" }));
    await form.page.evaluate(read(PROJECT, "node_modules/axe-core/axe.min.js"));
    const { violations } = await form.page.evaluate("axe.run({ preload: false })");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await form.page.evaluate("document.documentElement.scrollWidth")).toBe(width);
  });
});
