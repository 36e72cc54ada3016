/** Addresses, as host and path, at which well-known hosts give a program a page about a file and not the file. */
const LANDING_PAGES: readonly (readonly [address: RegExp, remedy: string])[] = [
  [/^(dx\.)?doi\.org\/|^hdl\.handle\.net\//, "Open it, and copy the file's download link."],
  [
    /^(sandbox\.)?zenodo\.org\/(records?\/\d+\/?$|records?\/\d+\/preview\/|doi\/)/,
    "Use `https://zenodo.org/records/<number>/files/<name>`.",
  ],
  [
    /^([\w-]+\.)?figshare\.com\/(articles|ndownloader\/files)\//,
    "Use `https://ndownloader.figshare.com/files/<number>`.",
  ],
  [
    /^github\.com\/[^/]+\/[^/]+(\/?$|\/(blob|tree|releases\/tag)\/)/,
    "Use the link of the Raw button, or of a release's asset.",
  ],
  [/\/-\/(blob|tree)\//, "Write `/-/raw/` and the file's path."],
  [/^huggingface\.co\/.*\/blob\//, "Write `/resolve/` in place of `/blob/`."],
  [/^osf\.io\/\w{5}\/?$/, "Add `/download` to the file's address."],
  [/^datadryad\.org\/(stash\/)?dataset\//, "Open it, and copy the file's download link."],
  [/\/(dataset|file)\.xhtml$/, "Use Dataverse's `/api/access/datafile/<number>`."],
  [/^drive\.google\.com\/(file|drive)\//, "Keep the file at a host that serves programs."],
];

/** What to do about an address that is plainly a landing page. Nothing for any other. */
export function landingPageRemedy({ hostname, pathname, searchParams }: URL): string | undefined {
  if (searchParams.has("raw")) return undefined;
  const address = hostname.replace(/^www\./, "") + pathname;
  return LANDING_PAGES.find(([pattern]) => pattern.test(address))?.[1];
}
