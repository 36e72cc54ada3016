import type { VNode } from "preact";
import { UNKNOWN_ADDRESS } from "../links.js";
import type { Site } from "./layout.js";

export function addressOf(site: Site): string {
  return site.url ?? UNKNOWN_ADDRESS;
}

/** Text to copy. The button appears once a script can make it work. */
export function Snippet({ label, text }: { readonly label: string; readonly text: string }): VNode {
  return (
    <div class="snippet">
      <div>
        <span>{label}</span>
        <button type="button" aria-label={`Copy: ${label}`} hidden>
          Copy
        </button>
      </div>
      <pre>
        <code>{text}</code>
      </pre>
    </div>
  );
}
