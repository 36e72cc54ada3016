import type { VNode } from "preact";
import type { PageProps } from "./layout.js";
import { addressOf, Snippet } from "./snippet.js";

/** Shown with every mention of the variable: most copies of arc-validate silently ignore it. */
export function SavedAddressNote({ root }: Pick<PageProps, "root">): VNode {
  return (
    <p class="quiet note">
      No released arc-validate can use this registry, only a build from August 2026 on. If you have run it before,{" "}
      <a href={`${root}api/#saved-address`}>change its saved address and clear its cache</a>.
    </p>
  );
}

export function SavedAddress({ site }: Pick<PageProps, "site">): VNode {
  return (
    <>
      <p id="saved-address">
        No released arc-validate reads that variable, only a build from August 2026 on. On its first run such a build
        saves an address, which from then on wins over the variable. If <code>validation-packages-config.json</code> has
        this line, change it:
      </p>
      <Snippet label="The saved address" text={`"RegistryApiBaseUrl": ${JSON.stringify(addressOf(site))}`} />
      <ul>
        <li>
          Linux: <code>~/.config/nfdi4plants/arc-validate/</code>, or under <code>XDG_CONFIG_HOME</code>
        </li>
        <li>
          macOS: <code>~/Library/Application Support/nfdi4plants/arc-validate/</code>
        </li>
        <li>
          Windows: <code>%APPDATA%\nfdi4plants\arc-validate\</code>
        </li>
      </ul>
      <p>
        Then delete its cache, <code>package-cache-release/</code>, or scripts from AVPR still count as installed.
      </p>
      <p>
        arc-validate knows nothing of yanks: an entry without a version gets the highest one, even if that is yanked. A
        removed version gives "not found".
      </p>
    </>
  );
}
