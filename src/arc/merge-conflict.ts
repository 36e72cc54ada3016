/** `<<<<<<<` ours, perhaps `|||||||` the common ancestor's, `=======` theirs, `>>>>>>>`. */
const SECTION = /^(<{7}|\|{7}|={7}|>{7})/;

export interface MergeConflict {
  /** The line of the first marker. */
  readonly line: number;
  /** The whole text as it reads with our side of each conflict, and with theirs. */
  readonly sides: readonly string[];
}

/** The conflict that git has marked in a JSON text, where no other line can start like a marker. */
export function mergeConflictIn(text: string): MergeConflict | undefined {
  const lines = text.split("\n");
  const first = lines.findIndex((line) => SECTION.test(line));
  if (first < 0) return undefined;
  const ours: string[] = [];
  const theirs: string[] = [];
  let section = ">";
  for (const line of lines) {
    if (SECTION.test(line)) {
      section = line.charAt(0);
      continue;
    }
    if (section === ">" || section === "<") ours.push(line);
    if (section === ">" || section === "=") theirs.push(line);
  }
  return { line: first + 1, sides: [ours.join("\n"), theirs.join("\n")] };
}
