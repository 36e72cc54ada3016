import { element } from "./elements.js";

/** Calls `use` with each file that is chosen with the button, or dropped anywhere on the page. */
export function onFile(use: (file: File) => void): void {
  const input = element("#file") as HTMLInputElement;
  element("#choose").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file !== undefined) use(file);
    // So that the same file can be chosen again.
    input.value = "";
  });

  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  const drop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    use(file);
  };
  // Before the editor, which would insert the file into the draft.
  addEventListener("drop", drop, { capture: true });
}
