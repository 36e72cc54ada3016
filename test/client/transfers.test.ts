import { IntegrityError, openRegistry } from "../../src/index.js";
import { publishFolder } from "../support/checking.js";
import { contents, folder, read } from "../support/folders.js";
import { host, listen } from "../support/http.js";
import { script, staged } from "../support/scripts.js";

const CODE = { code: "print(1)\n".repeat(1000) };
const BYTES = Buffer.from(script("leaf@1.0.0", CODE));
const TOKEN = "example-token";
const root = folder(staged("leaf@1.0.0", CODE));
beforeAll(() => publishFolder(root));

async function fetchLeaf(url, options = {}, destination = folder()) {
  const registry = openRegistry(url, { proxy: {}, ...options });
  return read("", await registry.download(await registry.resolve("leaf"), destination));
}

/** A host that cuts the script's transfer after `portion(attempt)` bytes, once `onProgress` says that they arrived. */
async function cutting(portion, { ranges = true, bytes = () => BYTES } = {}) {
  const asked = [];
  let cutIfArrived = () => false;
  const site = await host(root, (request, response) => {
    if (!request.url.includes("/files/")) return false;
    const from = Number(/\d+/.exec(request.headers.range ?? "")?.[0] ?? 0);
    const attempt = asked.push(from);
    const start = ranges ? from : 0;
    const range = start > 0 ? { "content-range": `bytes ${start}-${BYTES.length - 1}/${BYTES.length}` } : {};
    response.writeHead(start > 0 ? 206 : 200, { "content-length": BYTES.length - start, ...range });
    response.write(bytes(attempt).subarray(start, start + portion(attempt)));
    const sent = start + portion(attempt);
    if (sent >= BYTES.length) response.end();
    cutIfArrived = (received) => received === sent && sent < BYTES.length && response.destroy();
    return true;
  });
  return { ...site, asked, onProgress: (_, received) => cutIfArrived(received) };
}

describe("a cut download", () => {
  test("goes on where it stopped, for as long as it gets further, and reports its bytes", async () => {
    const { url, asked, onProgress: cut } = await cutting(() => 3000);
    const progress = [];
    const onProgress = (release, bytes, total) => {
      progress.push([release.name, bytes, total]);
      cut(release, bytes);
    };
    expect(await fetchLeaf(url, { retries: 1, onProgress })).toBe(String(BYTES));
    expect(asked).toEqual([0, 3000, 6000, 9000]);
    expect(progress.at(-1)).toEqual(["leaf", BYTES.length, BYTES.length]);
  });

  test("is completed from a host that ignores Range", async () => {
    const { url, onProgress } = await cutting((attempt) => attempt * 5000, { ranges: false });
    expect(await fetchLeaf(url, { onProgress })).toBe(String(BYTES));
  });

  test("ends when it gets no further", async () => {
    const { url, asked, onProgress } = await cutting(() => 3000, { ranges: false });
    await expect(fetchLeaf(url, { retries: 2, onProgress })).rejects.toThrow(/could not be fetched/);
    expect(asked).toHaveLength(3);
  });

  test("is refused if its parts do not add up to the hash", async () => {
    const { url, onProgress } = await cutting(() => 5000, {
      bytes: (attempt) => (attempt === 1 ? BYTES : Buffer.alloc(BYTES.length)),
    });
    const destination = folder();
    await expect(fetchLeaf(url, { onProgress }, destination)).rejects.toThrow(IntegrityError);
    expect(contents(destination)).toEqual({});
  });
});

describe("a token", () => {
  async function recording(intercept = () => false) {
    const tokens = [];
    const site = await host(root, (request, response) => {
      tokens.push(request.headers.authorization);
      return intercept(request, response);
    });
    return { ...site, tokens };
  }

  test("goes to the registry, but not through a redirect to another origin", async () => {
    const store = await recording();
    const redirect = ({ url }, response) =>
      url.includes("/files/") && response.writeHead(302, { location: new URL(url, store.url).href }).end();
    const registry = await recording(redirect);
    expect(await fetchLeaf(registry.url, { token: `${TOKEN}\n` })).toBe(String(BYTES));
    expect(registry.tokens).toEqual([`Bearer ${TOKEN}`, `Bearer ${TOKEN}`]);
    expect(store.tokens).toEqual([undefined]);
  });

  test("is never shown to a proxy without TLS, and never goes over http to another machine", async () => {
    const seen = [];
    const proxy = await listen((request, response) => {
      seen.push([request.url, request.headers.authorization]);
      response.writeHead(401).end();
    });
    const options = { token: TOKEN, proxy: { http: proxy.url } };
    expect(await fetchLeaf((await recording()).url, options)).toBe(String(BYTES));
    // The proxy answers for this host itself.
    await expect(fetchLeaf("http://example.org", options)).rejects.toMatchObject({
      hint: expect.stringMatching(/ACCESSION_TOKEN.*only over https/),
    });
    expect(seen).toEqual([["http://example.org/index/packages/leaf.json", undefined]]);
  });

  test.each([401, 403])("is named, and not quoted, when the answer is %d", async (status) => {
    const { url } = await recording((_, response) => response.writeHead(status).end());
    for (const token of [undefined, TOKEN, `${TOKEN}\nmore`]) {
      const { message, hint } = await fetchLeaf(url, { token }).catch((error) => error);
      expect(message + hint).toContain("ACCESSION_TOKEN");
      expect(message + hint).not.toContain(TOKEN);
    }
  });
});
