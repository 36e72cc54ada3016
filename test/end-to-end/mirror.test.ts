import { join } from "node:path";
import { accession, succeed } from "../support/cli.js";
import { folder, read } from "../support/folders.js";
import { host } from "../support/http.js";
import { Hub } from "../support/hub.js";
import { script, staged } from "../support/scripts.js";

test("a scheduled run mirrors another site to the index's branch, signed, and a pull request fetches nothing", async () => {
  const theirs = folder(staged("leaf@1.0.0"));
  const built = join(folder(), "site");
  await succeed(theirs, ["publish", "--site-dir", built]);
  const upstream = await host(built);
  const keys = folder();
  const listed = /^keys:[^]*?\n(?! )/m.exec(await succeed(keys, ["keygen", "--out", join(keys, "key.json")]))[0];
  const settings = `index-branch: registry-index\n${listed}mirror:\n  url: ${upstream.url}\n`;
  const hub = new Hub({ "accession.yml": settings, ...staged("ours@1.0.0") });

  const site = join(folder(), "site");
  const event = { name: "schedule", ref: "refs/heads/main", sha: hub.tip(), payload: { repository: undefined } };
  const run = await hub.run(event, { mode: "publish", "site-dir": site, "signing-key": read(keys, "key.json") });
  expect(run).toMatchObject({ status: 0, outputs: { status: "pass", revision: "1" } });
  expect(hub.file("index/files/leaf/1.0.0/leaf@1.0.0.py", "registry-index")).toBe(script("leaf@1.0.0").trim());
  expect(hub.file("index/rev-000001.jws", "registry-index")).not.toBe("");
  expect(read(site, "package/leaf/index.html")).toMatch(/Mirrored from.*127\.0\.0\.1.*not reviewed here/);
  expect(await succeed(folder(), ["cite", "leaf", "--registry", site])).toMatch(/127\.0\.0\.1.*, mirrored by/);
  expect((await accession(hub.clone(), "new leaf")).stderr).toContain("leaf was mirrored");

  upstream.requests.length = 0;
  const change = { "accession.yml": `${settings}  only: [leaf]\n`, ...staged("leaf@1.0.1") };
  const check = await hub.run(hub.pullRequest(change));
  expect(check.errors).toMatchObject([{ message: expect.stringContaining("was mirrored from") }]);
  expect(check.summary).toMatch(/Changes the setting.*mirror.*nobody reviews/);
  expect(upstream.requests).toEqual([]);
});
