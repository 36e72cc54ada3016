/** GitHub refuses an address of more than about 8,191 bytes. */
const MAX_BYTES = 8000;

/** GitHub's page for a new file. Nothing for another host, whose pages are not known. */
export function newFilePage(repository: string | undefined, branch: string): string | undefined {
  const path = /^https:\/\/(?:www\.)?github\.com\/([^/?#]+\/[^/?#]+?)(?:\.git)?$/i.exec(repository ?? "")?.[1];
  return path && `https://github.com/${path}/new/${encodeURIComponent(branch).replaceAll("%2F", "/")}`;
}

/** The address of `newFilePage` with the path filled in, and with the text too if it fits. */
export function newFileLink(page: string, path: string, text: string): { url: string; hasText: boolean } {
  const withQuery = (query: Record<string, string>): string =>
    `${page}?${new URLSearchParams(query).toString().replaceAll("+", "%20")}`;
  const filled = withQuery({ filename: path, value: text });
  const hasText = filled.length <= MAX_BYTES;
  return { url: hasText ? filled : withQuery({ filename: path }), hasText };
}
