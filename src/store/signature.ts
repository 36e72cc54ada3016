/** A revision's signature is a compact ES256 JWS with its payload, the revision file's bytes, left out. */
import { createPrivateKey, createPublicKey, generateKeyPairSync, type JsonWebKey, type KeyObject } from "node:crypto";
import { calculateJwkThumbprint, EmbeddedJWK, FlattenedSign, flattenedVerify } from "jose";
import type { KeyText } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { isRecord } from "../model/json-schema.js";

interface PublicKey {
  readonly kty: string;
  readonly crv: string;
  readonly x: string;
  readonly y: string;
}

export interface Signer {
  /** The RFC 7638 thumbprint of its public key. */
  readonly id: string;
  sign(bytes: Uint8Array): Promise<string>;
}

function publicJwk(key: KeyObject): PublicKey {
  const { kty = "", crv = "", x = "", y = "" } = key.export({ format: "jwk" });
  if (crv !== "P-256") throw new TypeError("Not an ES256 key.");
  return { kty, crv, x, y };
}

export function keyId({ kty, crv, x, y }: PublicKey): Promise<string> {
  return calculateJwkThumbprint({ kty, crv, x, y });
}

export async function generateKey(): Promise<{ id: string; publicKey: object; privateKey: object }> {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const id = await keyId(publicJwk(privateKey));
  return {
    id,
    publicKey: { ...publicJwk(privateKey), kid: id },
    privateKey: { ...privateKey.export({ format: "jwk" }), kid: id },
  };
}

/** One PEM key, one JWK, or a list or set of JWKs. */
function keysIn(text: string): (string | { key: JsonWebKey; format: "jwk" })[] {
  if (text.includes("-----BEGIN")) return [text];
  const parsed: unknown = JSON.parse(text);
  const keys = [isRecord(parsed) && "keys" in parsed ? parsed.keys : parsed].flat().filter(isRecord);
  return keys.map((key) => ({ key, format: "jwk" }));
}

/** Errors never repeat `text`, which is a secret. `origin` says where it came from. */
export async function readSigner(text: string, origin: string): Promise<Signer> {
  try {
    const key = createPrivateKey(keysIn(text)[0] ?? "");
    const jwk = publicJwk(key);
    const id = await keyId(jwk);
    const sign = async (bytes: Uint8Array): Promise<string> => {
      const jws = await new FlattenedSign(bytes).setProtectedHeader({ alg: "ES256", kid: id, jwk }).sign(key);
      return `${jws.protected ?? ""}..${jws.signature}`;
    };
    return { id, sign };
  } catch {
    throw new UsageError(
      `${origin} is not a private ES256 key.`,
      "Give the whole content of the private key file that `accession keygen` wrote.",
    );
  }
}

/** The ids of the public keys in these texts. */
export async function trustedKeyIds(keys: readonly KeyText[]): Promise<string[]> {
  const ids = await Promise.all(keys.map(({ text, origin }) => readTrustedKeys(text, origin)));
  return ids.flat();
}

/** The ids of the public keys in a file. */
async function readTrustedKeys(text: string, origin: string): Promise<string[]> {
  try {
    const ids = await Promise.all(keysIn(text).map((key) => keyId(publicJwk(createPublicKey(key)))));
    if (ids.length === 0) throw new TypeError("No key.");
    return ids;
  } catch {
    throw new UsageError(
      `${origin} holds no public ES256 key.`,
      "Give the `.pub.json` file that `accession keygen` wrote, or a JSON list of such keys.",
    );
  }
}

/** The id of the key that made a signature of these bytes; nothing if it is no such signature. Says nothing of trust. */
export async function signerOf(bytes: Buffer, signature: string): Promise<string | undefined> {
  const [header, , value = ""] = signature.trim().split(".");
  try {
    const jws = { protected: header, payload: bytes.toString("base64url"), signature: value };
    const { protectedHeader } = await flattenedVerify(jws, EmbeddedJWK, { algorithms: ["ES256"] });
    return await calculateJwkThumbprint(protectedHeader?.jwk ?? {});
  } catch {
    return undefined;
  }
}
