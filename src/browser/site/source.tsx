/** Highlights a script's source, and fetches what an older version's page only links to. */
import { render, type VNode } from "preact";
import { DiffLines, diffSummary, SourceLines } from "../../site/pages/parts/code.js";
import { highlight } from "./highlight.js";

export async function showSource(listing: HTMLElement): Promise<void> {
  await replaceLinks(listing, ([source = ""]) => <SourceLines source={source} />);
  const code = listing.querySelector("code");
  if (code === null) return;
  const html = highlight(code.textContent, listing.dataset.language ?? "");
  if (html !== undefined) code.innerHTML = html;
}

export function showChangesWhenOpened(details: HTMLDetailsElement): void {
  const show = (): void => void replaceLinks(details, (scripts) => changedLines(details, scripts));
  if (details.open) show();
  else details.addEventListener("toggle", show, { once: true });
}

async function changedLines(
  details: Element,
  [earlier = "", later = ""]: readonly string[],
): Promise<VNode | undefined> {
  const { unifiedDiff } = await import("../../text/diff.js");
  const diff = unifiedDiff(earlier, later);
  const summary = diff === undefined ? "Too many lines changed to show them here" : diffSummary(diff);
  details.querySelector("summary")?.replaceChildren(summary);
  return diff === undefined ? undefined : <DiffLines diff={diff} />;
}

/** Puts a view of the linked scripts in place of the links. If there is none, the links stay. */
async function replaceLinks(
  listing: Element,
  viewOf: (scripts: readonly string[]) => VNode | Promise<VNode | undefined>,
): Promise<void> {
  const links = listing.querySelector(".on-demand");
  if (links === null) return;
  const scripts = await Promise.all(Array.from(links.querySelectorAll("a"), fetchScript)).catch(() => undefined);
  if (scripts === undefined) {
    links.prepend("This could not be loaded here. ");
    return;
  }
  const view = await viewOf(scripts);
  if (view === undefined) return;
  const holder = document.createElement("div");
  render(view, holder);
  links.replaceWith(holder);
}

async function fetchScript({ href }: HTMLAnchorElement): Promise<string> {
  const response = await fetch(href);
  if (!response.ok) throw new Error(`${href} answered ${response.status}`);
  return response.text();
}
