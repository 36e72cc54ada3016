import { json } from "node:stream/consumers";
import MarkdownIt from "markdown-it";
import { PROJECT, read } from "../support/folders.js";
import { listen } from "../support/http.js";
import { publishedHub, TOKEN } from "../support/hub.js";
import { staged } from "../support/scripts.js";

const needs = (requirement) => `# /// script\n# dependencies = ["${requirement}"]\n# ///\n`;
const HOOK = "CQCHookEndpoint: https://hooks.example.org/a";
let hub;
beforeAll(async () => {
  hub = await publishedHub({
    "accession.yml": "owners: { leaf: [Keeper] }",
    ...staged("leaf@1.0.0", { extra: HOOK, code: needs("roots==1") }),
  });
});

test("an owner's new version is quiet, and the summary shows what changed", async () => {
  const change = staged("leaf@1.1.0", { extra: `${HOOK}/b`, code: `${needs("roots==2")}# \`\`\`\n` });
  const { warnings, summary } = await hub.run(hub.pullRequest(change, { login: "keeper" }));
  expect(warnings).toEqual([]);
  expect(summary).toContain("| <code>Dependencies</code> | <code>roots==1</code> | <code>roots==2</code> |");
  expect(summary).toMatch(/CQCHookEndpoint[^]*<details>[^]*````diff\n[^]*-MinorVersion: 0\n\+MinorVersion: 1/);
});

test("a stranger who adds themselves as owner, and a new hook host, are flagged", async () => {
  const change = {
    "accession.yml": "owners: { leaf: [contributor] }",
    ...staged("leaf@1.1.0", { extra: "CQCHookEndpoint: https://hooks.example.org@other.example.org" }),
  };
  const { status, warnings } = await hub.run(hub.pullRequest(change));
  expect({ status, warnings }).toMatchObject({
    status: 0,
    warnings: [
      { title: "not-owner", message: expect.stringContaining("changes the owner list") },
      { title: "not-owner", message: expect.stringContaining("opened this pull request") },
      { title: "new-hook-host", message: expect.stringContaining('"other.example.org"') },
    ],
  });
});

test("a yank of something that does not exist fails its pull request", async () => {
  expect(await hub.run(hub.pullRequest({ "accession.yml": 'yanked: { "leaf@9.0.0": Bad. }' }))).toMatchObject({
    status: 1,
    errors: [{ title: "configuration" }],
  });
});

test("the maintainer's walk-through shows a real report", async () => {
  const dataset = (version, length, notes = "") => ({
    [`staging-area/leaf-areas/leaf-areas@${version}/package.yml`]: `Kind: data
Publish: true
Title: Leaf areas of barley under drought
Summary: Leaf areas of watered and unwatered barley plants.
License: CC-BY-4.0
Authors:
  - FullName: Example Lab
    Organization: true
${notes}`,
    [`staging-area/leaf-areas/leaf-areas@${version}/areas.csv`]: `plant_id,leaf,area_cm2\n${Array.from({ length }, (_, n) => `P${n >> 2},${(n % 4) + 1},${20 + (n % 37)}.5\n`).join("")}`,
  });
  const settings = { publisher: "Example Lab", url: "https://example-lab.github.io/registry" };
  const lab = await publishedHub({ "accession.yml": settings, ...dataset("1.0.0", 1704) });
  const { summary } = await lab.run(lab.pullRequest(dataset("1.0.1", 99, "ReleaseNotes: Corrects two values.\n")));
  const words = (markdown) =>
    new MarkdownIt({ html: true })
      .render(markdown)
      .replace(/<[^>]+>|\(20\d\d\)/g, "")
      .replace(/\s+/g, " ");
  expect(words(read(PROJECT, "docs/first-registry.md"))).toContain(words(summary));
});

describe("the pull request comment", () => {
  /** Issue comments, as GitHub's REST API documents them. */
  async function github(comments, refuse = () => undefined) {
    const { url } = await listen(async (request, response) => {
      const send = (status, body, headers = {}) =>
        response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
      const { pathname, searchParams } = new URL(request.url, url);
      const refusal = refuse(request);
      if (request.headers.authorization !== `token ${TOKEN}`) return send(401, { message: "Bad credentials" });
      if (refusal) return send(...refusal);
      if (!pathname.startsWith("/repos/example/registry/issues/"))
        return send(403, { message: "Resource not accessible by integration" });
      if (request.method === "GET") {
        const [page, size] = [Number(searchParams.get("page") ?? 1), Number(searchParams.get("per_page") ?? 30)];
        const link =
          page * size < comments.length
            ? { link: `<${url}${pathname}?per_page=${size}&page=${page + 1}>; rel="next"` }
            : {};
        return send(200, comments.slice((page - 1) * size, page * size), link);
      }
      const { body } = await json(request);
      if (body.length > 65536) return send(422, { message: "Body is too long (maximum is 65536 characters)" });
      if (request.method === "PATCH") return send(200, Object.assign(comments[pathname.split("/").at(-1)], { body }));
      comments.push({ id: comments.length, body, user: { login: "github-actions[bot]", type: "Bot" } });
      send(201, comments.at(-1));
    });
    return (change) => hub.run(hub.pullRequest(change), { comment: true }, { env: { GITHUB_API_URL: url } });
  }

  test("is made once, found on a later page, never confused with an imitation, and fits", async () => {
    const comments = Array.from({ length: 230 }, (_, id) => ({
      id,
      body: id === 5 ? "<!-- accession -->\nAll fine!" : "Hello",
      user: { login: "contributor", type: "User" },
    }));
    const run = await github(comments);
    await run(staged("stem@1.0.0"));
    expect(comments[230].body).toContain("stem@1.0.0");
    await run(staged("stem@1.0.0", { extra: Array.from({ length: 2000 }, (_, n) => `Unheard${n}: 1`).join("\n") }));
    expect(comments).toHaveLength(231);
    expect(comments[5].body.endsWith("All fine!")).toBe(true);
    expect(comments[230].body).toMatch(/2,000 warnings[^]*did not fit/);
  });

  test("waits out a short rate limit", async () => {
    const comments = [];
    let calls = 0;
    await (
      await github(comments, () => calls++ === 0 && [429, { message: "Secondary rate limit" }, { "retry-after": "1" }])
    )(staged("stem@1.0.0"));
    expect(comments).toHaveLength(1);
  });

  test.each([
    [403, "Resource not accessible by integration", {}],
    [403, "API rate limit exceeded", { "x-ratelimit-remaining": "0", "retry-after": "3600" }],
    [500, "Server Error", {}],
  ])("never fails the check: %s %s", async (code, message, headers) => {
    const run = await github([], ({ method }) => method !== "GET" && [code, { message }, headers]);
    const { status, commands } = await run(staged("stem@1.0.0"));
    expect(status).toBe(0);
    expect(commands.at(-1)).toMatchObject({ name: "notice", message: expect.stringContaining(message) });
  });
});
