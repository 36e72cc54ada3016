import type { VNode } from "preact";
import type { PageProps } from "./layout.js";
import { addressOf, Snippet } from "./snippet.js";

/** Shown with every mention of the variable: arc-validate silently ignores it once it has saved an address. */
export function SavedAddressNote({ root }: Pick<PageProps, "root">): VNode {
  return (
    <p class="quiet note">
      arc-validate reads ARC_VALIDATE_AVPR_URL only on its first run. If you have run it before,{" "}
      <a href={`${root}api/#saved-address`}>change its saved address</a>.
    </p>
  );
}

export function SavedAddress({ site }: Pick<PageProps, "site">): VNode {
  return (
    <>
      <p id="saved-address">
        That works only if arc-validate has never run. On its first run it saves an address, which from then on wins
        over the variable. Change this line in <code>validation-packages-config.json</code>:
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
    </>
  );
}
