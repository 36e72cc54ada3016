import { suggestName } from "../model/name.js";
import { splitId } from "../model/release.js";
import type { Entry } from "../model/tree.js";
import { isVersion } from "../model/version.js";

/** Guesses the path that was meant for something that lies in the wrong place. */
export function moveHint(staging: string, entry: Entry, folder?: string): string {
  const [, stem = entry.name, extension] = /^(.*?)\.(py|fsx?)(\.txt)?$/i.exec(entry.name) ?? [];
  if (entry.type === "file" && extension === undefined) {
    const name = folder ?? "<name>";
    return `Remove it. If it is part of a data package, move it into \`${staging}/${name}/${name}@1.0.0/\`.`;
  }
  const [writtenName, writtenVersion] = splitId(stem);
  const name = writtenVersion === "" && folder !== undefined ? folder : suggestName(writtenName);
  const version = guessVersion(writtenVersion || stem.slice(name.length));
  return `Move it to \`${staging}/${name}/${name}@${version}${endingFor(extension)}\`.`;
}

function guessVersion(text: string): string {
  if (isVersion(text)) return text;
  const [major = 1, minor = 0, patch = 0] = text.match(/\d+/g)?.map(Number) ?? [];
  return `${major}.${minor}.${patch}`;
}

function endingFor(extension: string | undefined): string {
  if (extension === undefined) return "";
  return /py/i.test(extension) ? ".py" : ".fsx";
}
