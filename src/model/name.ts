const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\.|$)/i;
const SYSTEM_FILE =
  /^(\.DS_Store|\._.*|Thumbs\.db|ehthumbs\.db|desktop\.ini|__MACOSX|\.directory|Icon\r|~\$.*|\.~lock\..*#|\.Rhistory|\.ipynb_checkpoints|__pycache__)$/is;

export function isWindowsDevice(fileName: string): boolean {
  return WINDOWS_DEVICE.test(fileName);
}

/** Whether an operating system or an editor, not a person, put this file or folder there. */
export function isSystemFile(fileName: string): boolean {
  return SYSTEM_FILE.test(fileName);
}

/** Why `name` cannot be a package's name, as the end of a sentence; nothing if it can. */
export function nameFault(name: string): string | undefined {
  if (name.length > 100) return `it has ${name.length} characters, and the limit is 100`;
  if (!/^[A-Za-z0-9]([A-Za-z0-9._-]*[A-Za-z0-9])?$/.test(name)) {
    return 'a name has only the letters A to Z and digits, with ".", "_" or "-" between them';
  }
  if (isWindowsDevice(name)) return "Windows reserves it for a device";
  if (/^index\.(json|html)$/i.test(name)) return "the registry serves a file of that name";
  return undefined;
}

/** A valid name that resembles `text`. */
export function suggestName(text: string): string {
  const plain = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9._-]+/g, "-")
    .slice(0, 90)
    .replace(/^[._-]+|[._-]+$/g, "");
  return nameFault(plain) === undefined ? plain : `my-${plain || "package"}`;
}
