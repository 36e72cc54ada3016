import { join } from "node:path";
import { succeed } from "./cli.js";
import { folder, read } from "./folders.js";

export async function newKey() {
  const key = JSON.parse(await succeed(folder(), ["keygen", "--format", "json", "--out", join(folder(), "key.json")]));
  return { ...key, secret: read("", key.privateFile), setting: `keys:\n  - ${JSON.stringify(key.publicKey)}\n` };
}
