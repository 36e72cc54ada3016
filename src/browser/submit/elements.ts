/** An element that the submit page always has. */
export function element(selector: string): HTMLElement {
  const found = document.querySelector<HTMLElement>(selector);
  if (found === null) throw new Error(`The page lacks ${selector}.`);
  return found;
}

/** Shows what went wrong, or hides the message if there is no text. */
export function showProblem(text?: string): void {
  element("#problem").hidden = text === undefined;
  element("#problem").textContent = text ?? "";
}
