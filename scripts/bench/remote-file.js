// Installs a 2 GB remote file from a server on loopback, in turns with `curl | sha256sum`.
import { Buffer } from "node:buffer";
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Readable } from "node:stream";

const [CLI, PEAK] = ["dist/cli.js", "scripts/bench/peak.cjs"].map((path) => resolve(path));
const BLOCKS = Array(2000).fill(Buffer.alloc(1_000_000, "leaf"));
const SIZE = BLOCKS.length * BLOCKS[0].length;
const RUNS = 3;

const hash = BLOCKS.reduce((sum, block) => sum.update(block), createHash("sha256")).digest("hex");
const server = createServer((_, response) =>
  Readable.from(BLOCKS).pipe(response.writeHead(200, { "content-length": SIZE })),
);
await once(server.listen(0, "127.0.0.1"), "listening");
const url = `http://127.0.0.1:${server.address().port}/scan.bin`;

const root = mkdtempSync(join(tmpdir(), "accession-bench-"));
const staged = join(root, "staging-area/scans/scans@1.0.0");
const entry = { Path: "scan.bin", URL: url, Size: SIZE, SHA256: hash };
mkdirSync(staged, { recursive: true });
writeFileSync(join(staged, "package.yml"), `Summary: Scans.\nPublish: true\nRemoteFiles: [${JSON.stringify(entry)}]\n`);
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

const runs = [];
for (let run = 0; run < RUNS; run++) {
  const baseline = await timed("sh", ["-c", `curl --silent --fail ${url} | sha256sum`]);
  const install = await timed(process.execPath, ["-r", PEAK, CLI, "-C", root, "install", "scans", "--dest", "got"]);
  if (!baseline.output.includes(hash) || statSync(join(root, "got/scans@1.0.0/scan.bin")).size !== SIZE)
    throw new Error("A job did not do its work.");
  rmSync(join(root, "got"), { recursive: true });
  runs.push({
    baseline: baseline.seconds,
    install: install.seconds,
    megabytes: Number(/peak (\d+)/.exec(install.output)[1]) / 1000,
  });
}
server.close();
rmSync(root, { recursive: true });

const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(RUNS / 2)];
const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
console.log(
  `install: ${median("install").toFixed(1)} s, ${peak.toFixed(0)} MB. curl | sha256sum: ${median("baseline").toFixed(1)} s.`,
);
console.log(`Ratio ${(median("install") / median("baseline")).toFixed(2)}; the targets are 1.5 and 200 MB.`);
