/** A name as microdata.no spells it: capitals, digits and underscores, starting with a letter. */
export function datasetName(name: string): string {
  return name
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, "_")
    .replace(/^(?![A-Z])/, "D_");
}

/** Whether a file is the key of an encrypted delivery. */
export function isKeyFile(path: string): boolean {
  return /\.(kem|symkey)\.encr$/.test(path);
}
