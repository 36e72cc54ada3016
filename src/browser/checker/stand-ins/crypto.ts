/** The browser's own hashes are asynchronous, and lack MD5. */
import { md5 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

interface Hash {
  update(data: Uint8Array | string): Hash;
  digest(encoding: "hex"): string;
}

export function createHash(algorithm: string): Hash {
  if (algorithm !== "md5" && algorithm !== "sha256") throw new Error(`There is no ${algorithm} in the browser.`);
  const state = algorithm === "md5" ? md5.create() : sha256.create();
  const hash: Hash = {
    update(data) {
      state.update(typeof data === "string" ? utf8ToBytes(data) : data);
      return hash;
    },
    digest: () => bytesToHex(state.digest()),
  };
  return hash;
}
