/** DOIs and ORCID iDs, from the forms in which people write them to the form that the index records. */

const DOI = /^(?:doi:\s*|(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)?(10\.\d{4,9}\/\S+)$/i;
const ORCID = /^(?:orcid:\s*|(?:https?:\/\/)?(?:www\.)?orcid\.org\/)?((?:\d{4}-){3}\d{3}[\dX])\/?$/i;
/** A `#` with nothing after it is kept, since some DOIs end with one. */
const QUERY_OR_FRAGMENT = /\?.*|#.+/;

/** The bare DOI, as in `10.1234/abc`. Only in a URL is it percent-decoded. */
export function parseDoi(text = ""): string | undefined {
  const written = text.trim();
  const decoded = /^https?:/i.test(written) ? percentDecoded(written.replace(QUERY_OR_FRAGMENT, "")) : written;
  return DOI.exec(decoded)?.[1];
}

/** Unlike `decodeURIComponent`, it lets a stray `%` stand. */
function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const pairs = escapes.split("%").slice(1);
    return new TextDecoder().decode(Uint8Array.from(pairs, (pair) => parseInt(pair, 16)));
  });
}

/** A DOI may hold any character, `#` and `?` among them. */
export function doiLink(doi: string): string {
  return `https://doi.org/${doi.split("/").map(encodeURIComponent).join("/")}`;
}

/** The ORCID iD as its URL. The check digit is not verified. */
export function parseOrcid(text = ""): string | undefined {
  const id = ORCID.exec(text.trim())?.[1];
  return id && `https://orcid.org/${id.toUpperCase()}`;
}

/** Whether this is an ORCID iD as `parseOrcid` gives it, with the right check digit. */
export function isOrcid(text: string): boolean {
  return parseOrcid(text) === text && text.endsWith(checkDigit(text));
}

/** ISO 7064 MOD 11-2, over the first 15 digits. */
function checkDigit(orcid: string): string {
  const digits = orcid.slice(0, -1).match(/\d/g) ?? [];
  const total = digits.reduce((sum, digit) => (sum + Number(digit)) * 2, 0);
  return "0123456789X".charAt((12 - (total % 11)) % 11);
}
