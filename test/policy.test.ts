import { createHash } from "node:crypto";
import { brief, checkFiles, checkFolder, onlyFinding, publishFolder } from "./support/checking.js";
import { accession } from "./support/cli.js";
import { folder, PROJECT, read, write } from "./support/folders.js";
import { host, stop } from "./support/http.js";
import { Hub } from "./support/hub.js";
import { pathOf, script, staged } from "./support/scripts.js";
import { parse, stringify } from "yaml";

const LEAF = staged("leaf@1.0.0");
const under = (settings, extra = "", files = {}) =>
  checkFiles({ "accession.yml": settings, ...staged("leaf@1.0.0", { extra }), ...files });

const examples = Array.from(
  read(PROJECT, "docs/configuration.md").matchAll(
    /### (.*)\n[^#]*?```yaml\n([^]*?)\n```\n\n- Passes: `(.*)`\n- Fails: `(.*)`/g,
  ),
  (match) => match.slice(1),
);

test("the docs have their eight examples", () => expect(examples).toHaveLength(8));

test.each(examples)("the docs' example: %s", async (_, settings, good, bad) => {
  const asBlock = (fields) => (fields.startsWith("{") ? stringify(parse(fields)) : fields);
  expect((await under(settings, asBlock(good))).findings).toEqual([]);
  expect((await under(settings, asBlock(bad))).findings).toMatchObject([
    { rule: "policy", message: expect.stringContaining("; expected "), line: expect.any(Number) },
  ]);
});

test("a finding has the field, its line, what was found and expected, and the registry's words", async () => {
  const files = { "policy/licence.json": { properties: { License: { enum: ["MIT", "CC0-1.0"] } } } };
  const result = await under(
    "policy: [{ schema: policy/licence.json, level: warning, message: Ask the library. }]",
    "License: MTI",
    files,
  );
  expect(brief(result)).toEqual(["warning policy 10:10"]);
  expect(onlyFinding(result)).toBe(
    'License is "MTI"; expected "MIT" or "CC0-1.0". Ask the library. Did you mean `MIT`?',
  );
});

test("shorthand gives errors and warnings, on each item", async () => {
  const result = await under(
    "required: [Authors.Email]\nrecommended: [Tags, Authors.Email]",
    "Authors:\n  - FullName: A\n  - FullName: B",
  );
  expect(brief(result)).toEqual(["warning policy 3:1", "error policy 11:5", "error policy 12:5"]);
  expect(result.findings[1].hint).toContain("`Email: you@example.org`");
});

test("a declared field is known, and has its declared type, also behind $ref and inside authors", async () => {
  const schema =
    "$defs: { n: { type: integer } }\nproperties: { Year: { $ref: '#/$defs/n' }, Code: { type: string }, Authors: { items: { properties: { ORCID: { type: string } } } } }";
  const { findings, record } = await under(
    "policy: [{ schema: p.yml }]",
    'Year: "2026"\nCode: 12\nAuthors: [{ FullName: A, ORCID: 1 }]',
    { "p.yml": schema },
  );
  expect([findings, record.metadata]).toMatchObject([[], { Year: 2026, Code: "12", Authors: [{ ORCID: "1" }] }]);
  expect(brief(await under("required: [License]", "Licence: MIT"))).toEqual(["error unknown-field 10:1"]);
});

test("policy joins the other findings, but does not repeat one", async () => {
  expect(brief(await under("required: [Authors.FullName, License]", "Authors: [{ Email: a@example.org }]"))).toEqual([
    "error policy 3:1",
    "error schema 10:11",
  ]);
});

test("policy never fails what is published", async () => {
  const root = folder(LEAF);
  await publishFolder(root);
  expect((await checkFolder(write(root, { "accession.yml": "required: [License]" }))).findings).toEqual([]);
});

test.each([
  ["policy: [{ shema: p.json }]", {}, /accession\.yml:1:12[^]*`schema:`/],
  ["policy: [{ level: error }]", {}, /asks for nothing/],
  ["policy: [{ schema: polcy.json }]", { "policy.json": "{}" }, /Did you mean `policy.json`/],
  ["policy:\n  - schema:\n      requird: [A]", {}, /accession\.yml:3:7[^]*Did you mean `required`/],
  ["policy: [{ schema: p.json }]", { "p.json": '{\n"type": "objct"}' }, /p\.json:2:9[^]*Did you mean `object`/],
  ["policy: [{ schema: p.json }]", { "p.json": '{"a": 1,\n}' }, /p\.json:2:1.*not valid JSON/],
  ["policy: [{ schema: { pattern: '(' } }]", {}, /1:31.*regular expression/],
  ["policy: [{ schema: { format: emial } }]", {}, /Did you mean `email`/],
  ["policy: [{ schema: { $ref: 'https://example.org/a.json' } }]", {}, /1:28.*nothing is fetched/],
  ["required: [Authors.Emial]", {}, /Did you mean `Email`/],
  ["extends: a/b.yml", { "a/b.yml": "extends: ../accession.yml" }, /a\/b\.yml:1:10.*cycle/],
  ["extends: http://example.org/policy.yml", {}, /not an https address/],
])("%j exits 2", async (settings, files, message) => {
  expect(await accession(folder({ "accession.yml": settings, ...LEAF, ...files }), "check")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("extends joins lists, and local settings win", async () => {
  const files = {
    "common/base.yml":
      'policy: [{ schema: tags.yml }]\nrules: { unknown-field: error }\nyanked: { "other@1.0.0": Theirs. }',
    "common/tags.yml": "required: [Tags]",
  };
  const result = await under(
    "extends: common/base.yml\nrequired: [License]\nrules: { unknown-field: notice }",
    "Funding: none",
    files,
  );
  expect(brief(result)).toEqual(["error policy 3:1", "error policy 3:1", "notice unknown-field 10:1"]);
});

describe("a remote policy", () => {
  const POLICY = "required: [License]\n";
  const pin = createHash("sha256").update(POLICY).digest("hex");
  async function check(settings, ACCESSION_CACHE = folder()) {
    const { status, stdout, stderr } = await accession(
      folder({ "accession.yml": settings, ...LEAF }),
      "check --format json",
      { ACCESSION_CACHE },
    );
    return status === 2 ? stderr : JSON.parse(stdout).findings.map(({ level, rule }) => `${level} ${rule}`);
  }

  test("is cached for its age, stands in with a warning, and is never silently skipped", async () => {
    const { url, server, requests } = await host(folder({ "p.yml": POLICY }));
    const cache = folder();
    expect([
      await check(`extends: ${url}/p.yml`, cache),
      await check(`extends: ${url}/p.yml`, cache),
      requests.length,
    ]).toEqual([["error policy"], ["error policy"], 1]);
    expect(await check(`extends: ${url}/gone.yml`)).toMatch(/not found/);
    await stop(server);
    expect(await check(`extends: { url: "${url}/p.yml", max-age: 0 }`, cache)).toEqual([
      "warning configuration",
      "error policy",
    ]);
    expect(await check(`extends: ${url}/p.yml`)).toMatch(/no cached copy/);
  });

  test("can be pinned", async () => {
    const { url } = await host(folder({ "p.yml": POLICY, "changed.yml": "title: Lax" }));
    expect(await check(`extends: [{ url: "${url}/p.yml", sha256: ${pin} }]`)).toEqual(["error policy"]);
    expect(await check(`extends: { url: "${url}/changed.yml", sha256: ${pin} }`)).toMatch(/is pinned to/);
  });

  test("of the base judges a pull request, which cannot make the runner fetch another", async () => {
    const { url, requests } = await host(
      folder({ "p.yml": "policy: [{ schema: s.json }]", "s.json": { required: ["License"] } }),
    );
    const hub = new Hub({ "accession.yml": `extends: ${url}/p.yml`, "staging-area/.gitkeep": "" });
    const { errors, warnings } = await hub.run(
      hub.pullRequest({ "accession.yml": `extends: ${url}/lax.yml`, ...LEAF }),
    );
    expect([errors, warnings]).toMatchObject([
      [{ title: "policy", file: pathOf("leaf@1.0.0") }],
      [{ message: expect.stringContaining("not fetched") }],
    ]);
    expect(requests).toEqual(["/sub/p.yml", "/sub/s.json"]);
  });
});

test("a pull request cannot loosen a policy file, and cannot break one unnoticed", async () => {
  const hub = new Hub({
    "r/accession.yml": "policy: [{ schema: ../p.json }]",
    "p.json": { required: ["License"] },
    "r/staging-area/.gitkeep": "",
  });
  const { errors } = await hub.run(
    hub.pullRequest({ "p.json": { requird: [] }, [`r/${pathOf("leaf@1.0.0")}`]: script() }),
    { path: "r" },
  );
  expect(errors).toMatchObject([{ title: "configuration", file: "p.json" }, { title: "policy" }]);
});
