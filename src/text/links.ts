/** The site's addresses, relative to its root. The browser shares this file. */

/** Stands for the site's own address where the build did not know it. The browser fills it in. */
export const UNKNOWN_ADDRESS = "<registry-url>";

export function packageLink(name: string, version?: string): string {
  return `package/${encodeURIComponent(name)}/${version === undefined ? "" : `${encodeURIComponent(version)}/`}`;
}

export function listLink(page = 1): string {
  return page === 1 ? "packages/" : `packages/page/${page}/`;
}

export function tagLink(tag: string): string {
  return `packages/?${new URLSearchParams({ tag }).toString()}`;
}

/** Whether text is meant as a URL rather than a path: it starts with http:// or https://. It may still be malformed. */
export function isUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

/** An address from a package, if it is one whole http(s) URL and so is safe to link to. */
export function webLink(url: string | undefined): string | undefined {
  return url !== undefined && /^https?:\/\/[^\s/]\S*$/i.test(url) ? url : undefined;
}

/** Where an ontology term is explained: its own URL, or a resolver for a compact id such as `PO:0025034`. */
export function termLink(accession: string, ontology = ""): string | undefined {
  const [, prefix = ontology, id] = /^(?:([A-Za-z][\w.]{0,99})[:_])?([\w.-]{1,200})$/.exec(accession) ?? [];
  return (
    webLink(accession) ??
    (id !== undefined && /^[\w.]+$/.test(prefix) ? `https://bioregistry.io/${prefix}:${id}` : undefined)
  );
}

/** Text that is not valid percent-encoding is returned as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
