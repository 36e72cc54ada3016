/** Whether this is an ORCID iD as the index has them, an address, and its check digit is right. */
export function isOrcid(text: string): boolean {
  return /^https:\/\/orcid\.org\/(\d{4}-){3}\d{3}[\dX]$/.test(text) && text.endsWith(checkDigit(text));
}

/** ISO 7064 MOD 11-2, over the first 15 digits. */
function checkDigit(orcid: string): string {
  const digits = orcid.slice(0, -1).match(/\d/g) ?? [];
  const total = digits.reduce((sum, digit) => (sum + Number(digit)) * 2, 0);
  return "0123456789X".charAt((12 - (total % 11)) % 11);
}
