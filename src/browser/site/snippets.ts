import { UNKNOWN_ADDRESS } from "../../text/links.js";

const CONFIRM_MS = 2000;

export function enableSnippets(address: string): void {
  for (const snippet of document.querySelectorAll(".snippet")) {
    const button = snippet.querySelector("button");
    const code = snippet.querySelector("code");
    if (button === null || code === null) continue;
    code.textContent = code.textContent.replaceAll(UNKNOWN_ADDRESS, address);
    button.hidden = false;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", () => void copy(button, code));
  }
}

async function copy(button: HTMLButtonElement, code: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    // Plain http has no clipboard, so the text is selected for copying by keyboard.
    getSelection()?.selectAllChildren(code);
    button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), CONFIRM_MS);
}
