import { join } from "node:path";
import { unsetEmptyVariables } from "../../src/model/environment.js";
import { contents, PROJECT } from "../support/folders.js";

test("every variable that the source reads is unset when empty, apart from those of git and the runner's tokens", () => {
  const source = Object.values(contents(join(PROJECT, "src"))).join("\n");
  const names = [...source.matchAll(/\benv\.([A-Z][A-Z_]+|[a-z]+_proxy)\b/g)].map(([, name]) => name);
  expect(names).toContain("ACCESSION_CACHE");
  const left = unsetEmptyVariables(Object.fromEntries(names.map((name) => [name, ""])));
  expect(Object.keys(left).filter((name) => !/^(GIT|ACTIONS)_/.test(name))).toEqual([]);
});

test("an empty variable of another program is passed on", () => {
  const env = { GIT_CONFIG_VALUE_0: "", CUDA_VISIBLE_DEVICES: "", ACCESSION_CACHE: "cache" };
  expect(unsetEmptyVariables({ ...env })).toEqual(env);
});
