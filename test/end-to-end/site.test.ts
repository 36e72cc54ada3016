import { createHash } from "node:crypto";
import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { accession, CLI, start, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { contents, folder, read, readJson, write } from "../support/folders.js";
import { host } from "../support/http.js";
import { Hub } from "../support/hub.js";
import { SCHEMAS } from "../support/schemas.js";
import { script, staged } from "../support/scripts.js";
import { HOSTILE, SHOWCASE } from "../support/showcase.js";

const BUILD = "site --out site --url https://example.org/sub/";
let root, out, url;
beforeAll(async () => {
  root = folder(SHOWCASE);
  await succeed(root, "publish");
  await succeed(root, BUILD);
  out = join(root, "site");
  ({ url } = await host(out));
});
const route = async (path) => (await fetch(`${url}/api/v1/${path}`)).json();

test("serves the index as it is, the schemas, and every RepoPath", async () => {
  const { "index/.gitattributes": hidden, ...index } = contents(root, "index");
  expect(contents(out, "index")).toEqual(index);
  expect(hidden).toEqual(expect.any(String));
  expect(Object.keys(SCHEMAS).map((file) => readJson(out, `schemas/${file}`))).toEqual(Object.values(SCHEMAS));
  const entries = [...readJson(out, "index.json"), ...readJson(out, "avpr-preview-index.json")];
  expect(entries).toHaveLength(7 + 9);
  for (const { RepoPath, Sha256 } of entries) {
    expect(
      createHash("sha256")
        .update(await (await fetch(`${url}/${RepoPath}`)).text())
        .digest("hex"),
    ).toBe(Sha256);
  }
  for (const site of [url, out]) expect(await succeed(root, ["verify", site])).toContain("no findings");
});

test("every route answers as the OpenAPI document says", async () => {
  const { paths, components } = readJson(out, "openapi.json");
  expect(Object.keys(paths)).toHaveLength(6);
  const ajv = new Ajv2020({ strict: false });
  for (const [template, { get }] of Object.entries(paths)) {
    for (const version of ["1.0.0", "1.10.0", "3.0.0-rc.1%2Bb"]) {
      const answer = await (await fetch(url + template.replace("{name}", "leaf").replace("{version}", version))).json();
      ajv.validate({ ...get.responses[200].content["application/json"].schema, components }, answer);
      expect({ template, errors: ajv.errors }).toEqual({ template, errors: null });
    }
  }
});

test("latest passes over yanked and suffixed versions, which stay served when pinned", async () => {
  expect(await route("packages/leaf")).toMatchObject({ MajorVersion: 1, MinorVersion: 10 });
  expect(await route("packages/leaf/versions")).toEqual(["3.0.0-rc.1+b", "2.0.0", "1.10.0", "1.0.0"]);
  expect(atob((await route("packages/leaf/2.0.0")).PackageContent)).toBe(script("leaf@2.0.0"));
  expect((await route("package-index")).map(({ Name }) => Name)).toEqual([
    "leaf",
    "leaf",
    "leaf",
    "leaf",
    "sprout",
    "stem",
    "thorn",
  ]);
  for (const absent of ["sprout", "photosynthesis", "leaf/4.0.0"])
    expect((await fetch(`${url}/api/v1/packages/${absent}`)).status).toBe(404);
});

test("verify warns of a host that cannot serve the routes", async () => {
  const plain = await host(out, (request, response) => /api.*[^n]$/.test(request.url) && response.writeHead(404).end());
  expect(await succeed(root, ["verify", plain.url])).toContain("arc-validate cannot use this site");
});

test("the feed, sitemap and badges are XML in which a package's text is text", () => {
  for (const file of ["feed.xml", "sitemap.xml", "package/thorn/badge.svg"])
    expect(XMLValidator.validate(read(out, file))).toBe(true);
  const { entry } = new XMLParser().parse(read(out, "feed.xml")).feed;
  expect(entry.find(({ title }) => title === "thorn 1.0.0").summary).toBe(HOSTILE.replace("\u0001", "\\u0001"));
  expect(read(out, "sitemap.xml")).toContain("<loc>https://example.org/sub/package/leaf/3.0.0-rc.1%2Bb/</loc>");
  expect(read(out, "package/leaf/badge.svg")).toContain("leaf: v1.10.0");
});

test("the build is deterministic, and empties only a folder of its own", async () => {
  const first = contents(out);
  await succeed(write(root, { "site/stale.html": "" }), BUILD);
  expect(contents(out)).toEqual(first);
  const before = contents(write(root, { "notes/a.txt": "mine" }));
  for (const target of ["notes", "notes/a.txt", ".", "index/site"])
    expect((await accession(root, ["site", "--out", target])).status).toBe(2);
  expect(contents(root)).toEqual(before);
});

test("what is published cannot stop the build, even with little memory", async () => {
  const table = `${"|a".repeat(256)}|\n${"|-".repeat(256)}|\n${"a\n".repeat(256)}\n`;
  const data = (name, files) =>
    inside(
      { "package.yml": "Summary: Leaves.\nDescription: Counted.\nPublish: true", ...files },
      `staging-area/${name}/${name}@1.0.0`,
    );
  const files = Array.from({ length: 800 }, (_, at) => [`${"a".repeat(200)}${at}.txt`, "a"]);
  const versions = Array.from({ length: 101 }, (_, at) => staged(`stem@1.0.${at}`, { extra: 'ReleaseNotes: "*New*"' }));
  const large = folder({
    ...data("tables", { "README.md": table.repeat(129) }),
    ...data("huge", { "README.md": "a".repeat(6_000_000) }),
    ...data("listing", Object.fromEntries(files)),
    ...staged("leaf@1.0.0", { extra: `ReleaseNotes: ${JSON.stringify(table.repeat(50))}` }),
    ...Object.assign({}, ...versions),
  });
  await succeed(large, "publish");
  await succeed(large, BUILD, { NODE_OPTIONS: "--max-old-space-size=200" });
  const page = (path) => read(large, `site/package/${path}/index.html`);
  for (const name of ["tables", "leaf"]) expect(page(name)).toContain('<div class="prose plain">|a|a|');
  expect(page("huge")).toContain("too large to be shown");
  expect(page("listing")).toMatch(/cut short on this page.*href="..\/..\/index\/packages\/listing.json"/);
  expect(page("stem/1.0.1")).toMatch(/<em>New<\/em>[^]*id="changes"/);
  expect(page("stem/1.0.0")).toContain('<div class="prose plain">*New*</div>');
  expect(page("stem/1.0.1")).not.toContain("cut short");
});

test("a changed stored file is never served", async () => {
  const other = folder(staged("leaf@1.0.0"));
  await succeed(other, "publish");
  expect((await accession(write(other, { "index/files/leaf/1.0.0/leaf@1.0.0.py": "x" }), BUILD)).status).toBe(1);
});

test.each([{}, { "index-branch": "registry-index" }])(
  "the Action with %j builds the site of what it has just published",
  async (inputs) => {
    const hub = new Hub(staged("leaf@1.0.0"));
    const { status, workspace } = await hub.run(
      hub.pushEvent(),
      { ...inputs, "site-dir": "out" },
      { env: { GITHUB_SERVER_URL: "https://github.com" } },
    );
    expect(status).toBe(0);
    expect(readJson(workspace, "out/api/v1/packages/leaf/versions/index.json")).toEqual(["1.0.0"]);
    expect(read(workspace, "out/sitemap.xml")).toContain("https://example.github.io/registry/package/leaf/");
  },
);

test("serve shows what publishing would, by Pages' rules, and nothing else", async () => {
  const unpublished = folder({ ...staged("leaf@1.0.0+b"), "secret.txt": "secret" });
  const before = contents(unpublished);
  const { child, output, done } = start(process.execPath, [CLI, "-C", unpublished, "serve", "--port", "0"]);
  try {
    await once(child.stdout, "data");
    const port = /127\.0\.0\.1:(\d+)/.exec(output.stdout)[1];
    const ask = async (path, headers) =>
      (await once(get({ host: "127.0.0.1", port, path, headers, agent: false }), "response"))[0].resume();
    expect(await ask("/api/v1/packages/leaf/1.0.0%2Bb?a")).toMatchObject({
      statusCode: 301,
      headers: { location: "/api/v1/packages/leaf/1.0.0%2Bb/?a" },
    });
    expect((await ask("/api/v1/packages/leaf/1.0.0%2Bb/")).headers["content-type"]).toMatch(/json/);
    expect((await ask("/")).headers["content-type"]).toMatch(/html/);
    expect((await ask("/404")).statusCode).toBe(200);
    for (const path of [
      "/secret.txt",
      "/../secret.txt",
      "/%2e%2e/secret.txt",
      "/feed.xml/",
      "/Packages/",
      "/%zz",
      "//about",
    ])
      expect((await ask(path)).statusCode).toBe(404);
    expect((await ask("/", { host: "example.org" })).statusCode).toBe(403);
    expect(await succeed(unpublished, ["verify", `http://127.0.0.1:${port}`])).toContain("1 release: no findings");
    expect((await accession(unpublished, ["serve", "--port", port])).stderr).toContain("in use");
  } finally {
    child.kill();
    await done;
  }
  expect(contents(unpublished)).toEqual(before);
});
