// Installs a 2 GB remote file from a server on loopback, in turns with `curl | sha256sum`, and then 1,000 small
// files that are each answered after 50 ms. The argument `small` measures only those.
import { Buffer } from "node:buffer";
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Readable } from "node:stream";
import { setTimeout } from "node:timers";

const [CLI, PEAK] = ["dist/cli.js", "scripts/bench/peak.cjs"].map((path) => resolve(path));
const BLOCKS = Array(2000).fill(Buffer.alloc(1_000_000, "leaf"));
const SIZE = BLOCKS.length * BLOCKS[0].length;
const RUNS = 3;
const SMALL_FILES = 1000;
const LATENCY_MS = 50;

const smallFile = (route) => Buffer.alloc(10_000, route);
const hash = BLOCKS.reduce((sum, block) => sum.update(block), createHash("sha256")).digest("hex");
const server = createServer(({ url }, response) => {
  if (url === "/scan.bin") Readable.from(BLOCKS).pipe(response.writeHead(200, { "content-length": SIZE }));
  else setTimeout(() => response.end(smallFile(url)), LATENCY_MS);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const url = `http://127.0.0.1:${server.address().port}/scan.bin`;

const root = mkdtempSync(join(tmpdir(), "accession-bench-"));
function stage(name, entries) {
  const staged = join(root, `staging-area/${name}/${name}@1.0.0`);
  mkdirSync(staged, { recursive: true });
  writeFileSync(
    join(staged, "package.yml"),
    `Summary: Scans.\nPublish: true\nRemoteFiles: ${JSON.stringify(entries)}\n`,
  );
}
function smallEntry(_, at) {
  const bytes = smallFile(`/${at}.bin`);
  const SHA256 = createHash("sha256").update(bytes).digest("hex");
  return { Path: `${at}.bin`, URL: url.replace("scan", at), Size: bytes.length, SHA256 };
}
stage("scans", [{ Path: "scan.bin", URL: url, Size: SIZE, SHA256: hash }]);
stage("tiles", Array.from({ length: SMALL_FILES }, smallEntry));
execFileSync(process.execPath, [CLI, "-C", root, "publish"]);

async function timed(command, args) {
  const start = performance.now();
  const child = spawn(command, args, {
    env: { ...process.env, ACCESSION_CACHE: join(root, "cache"), NO_PROXY: "127.0.0.1" },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const [status] = await once(child, "close");
  if (status !== 0) throw new Error(output);
  return { seconds: (performance.now() - start) / 1000, output };
}

async function install(name, isWhole) {
  const { seconds, output } = await timed(process.execPath, [
    "-r",
    PEAK,
    CLI,
    "-C",
    root,
    "install",
    name,
    "--dest",
    "got",
  ]);
  if (!isWhole(join(root, `got/${name}@1.0.0`))) throw new Error("An install did not do its work.");
  rmSync(join(root, "got"), { recursive: true });
  return { seconds, megabytes: Number(/peak (\d+)/.exec(output)[1]) / 1000 };
}

const median = (runs) => runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[Math.floor(RUNS / 2)];
const figures = (runs) =>
  `${median(runs).toFixed(1)} s, ${Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0)} MB`;

if (process.argv[2] !== "small") {
  const baselines = [];
  const installs = [];
  for (let run = 0; run < RUNS; run++) {
    baselines.push(await timed("sh", ["-c", `curl --silent --fail ${url} | sha256sum`]));
    if (!baselines[run].output.includes(hash)) throw new Error("curl did not do its work.");
    installs.push(await install("scans", (got) => statSync(join(got, "scan.bin")).size === SIZE));
  }
  console.log(`install: ${figures(installs)}. curl | sha256sum: ${median(baselines).toFixed(1)} s.`);
  console.log(`Ratio ${(median(installs) / median(baselines)).toFixed(2)}; the targets are 1.5 and 200 MB.`);
}

const small = [];
for (let run = 0; run < RUNS; run++) small.push(await install("tiles", (got) => readdirSync(got).length > SMALL_FILES));
console.log(`${SMALL_FILES} files at ${LATENCY_MS} ms: ${figures(small)}; the target is 12 s.`);
server.close();
rmSync(root, { recursive: true });
