import type { KeyText } from "../model/environment.js";

/** The ids of the public keys in these texts. The code for signatures loads only if there are any. */
export async function trustedKeyIds(keys: readonly KeyText[]): Promise<string[]> {
  if (keys.length === 0) return [];
  const { readTrustedKeys } = await import("./signature.js");
  const ids = await Promise.all(keys.map(({ text, origin }) => readTrustedKeys(text, origin)));
  return ids.flat();
}
