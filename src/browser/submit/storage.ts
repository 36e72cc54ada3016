/** What the browser keeps over a reload. Its storage may be switched off or full. */

/** Nothing if there is none, or it cannot be read. */
export function stored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return undefined;
  }
}

/** Returns whether the browser kept it. */
export function store(key: string, value: object | string): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
