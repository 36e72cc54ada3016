import { brief, checkScript } from "../support/checking.js";
import { script } from "../support/scripts.js";

async function findingsFor(prefix, extension) {
  const extra = `Inputs:\n  - id: depth\n    type: int?\n    inputBinding:\n      prefix: "${prefix}"`;
  const findings = brief(await checkScript(script("leaf@1.0.0", { extra, extension }), extension));
  return findings.filter((line) => line.includes("undeliverable-input"));
}

test.each(["-h", "--help", "-?", "@lab", "-d", "-r", "-I"])(
  "%s is a warning in F#, and none in Python",
  async (prefix) => {
    expect(await findingsFor(prefix, "fsx")).toEqual(["warning undeliverable-input 14:15"]);
    expect(await findingsFor(prefix, "py")).toEqual([]);
  },
);

test.each(["--depth", "-n", "-H", "--version"])("%s arrives", async (prefix) => {
  expect(await findingsFor(prefix, "fsx")).toEqual([]);
});
