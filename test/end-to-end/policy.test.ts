import { createHash } from "node:crypto";
import { accession } from "../support/cli.js";
import { folder } from "../support/folders.js";
import { host, stop } from "../support/http.js";
import { Hub } from "../support/hub.js";
import { pathOf, script, staged } from "../support/scripts.js";

const LEAF = staged("leaf@1.0.0");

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
    expect(await check(`extends: ${url}/p.yml`, cache)).toEqual(["error policy"]);
    expect(await check(`extends: ${url}/p.yml`, cache)).toEqual(["error policy"]);
    expect(requests).toHaveLength(1);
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
    expect({ errors, warnings }).toMatchObject({
      errors: [{ title: "policy", file: pathOf("leaf@1.0.0") }],
      warnings: [{ message: expect.stringContaining("not fetched") }],
    });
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
