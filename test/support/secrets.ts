import { generateKeyPairSync } from "node:crypto";

/** Made up and put together here, so that no scanner takes this file for a leak. */
export const madeUp = (length, letters = "k3Jd8Lm2Qp7Rs5Tv9Wx4") => letters.repeat(20).slice(0, length);
export const GITHUB_TOKEN = `ghp_${madeUp(36)}`;

export const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
export const PEM = privateKey.export({ format: "pem", type: "pkcs8" });
