import type { KeyText } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import type { Settings } from "../model/generated/settings.js";
import { keyId, readSigner, type Signer } from "../store/signature.js";

export interface Signing {
  readonly signingKey: KeyText | undefined;
  /** A plan that will not be carried out needs no key. */
  readonly dryRun: boolean;
}

/** Who signs the next revision. Refuses to go on without a key that the configuration lists, if it lists any. */
export async function chooseSigner(
  { keys = [] }: Settings,
  { signingKey, dryRun }: Signing,
): Promise<Signer | undefined> {
  if (signingKey === undefined) {
    if (keys.length === 0 || dryRun) return undefined;
    throw new UsageError(
      "accession.yml lists `keys`, so every revision must be signed, but no signing key was given. Nothing was published.",
      "In a workflow, set `signing-key: ${{ secrets.ACCESSION_SIGNING_KEY }}`. Elsewhere, use `--signing-key <file>` or the variable ACCESSION_SIGNING_KEY.",
    );
  }
  const signer = await readSigner(signingKey.text, signingKey.origin);
  if (keys.length === 0 || (await Promise.all(keys.map(keyId))).includes(signer.id)) return signer;
  throw new UsageError(
    `The signing key ${signer.id} is not among the \`keys\` in accession.yml. Nothing was published.`,
    "Add its public half there, or use the key that is listed.",
  );
}
