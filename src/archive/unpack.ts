/** Unpacks an untrusted archive. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeContent } from "../files/write-file.js";
import { errorMessage } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import { MAX_DATA_FILE_BYTES, MAX_PACKAGE_BYTES, MAX_PACKAGE_FILES } from "../model/limits.js";
import { isSystemFile } from "../model/name.js";
import { pathFault, spellingClash } from "../model/portable-path.js";
import { byteSize, count, quote } from "../text/wording.js";
import { membersOf, type Member } from "./members.js";

export interface UnpackOptions {
  /** Names the archive in findings. */
  readonly label: string;
  readonly nameEncoding: string | undefined;
  readonly isWanted: (path: string) => boolean;
}

/** Writes an archive's files below `target`, or throws a `Refusal`. */
export async function unpack(archive: string, target: string, options: UnpackOptions): Promise<void> {
  const { label, nameEncoding, isWanted } = options;
  const guard = new MemberGuard(label);
  const folders: string[] = [];
  try {
    for await (const member of await membersOf(archive, nameEncoding)) {
      const path = member.name
        .replace(/[/\\]+/g, "/")
        .replace(/\/(\.\/)+/g, "/")
        .replace(/^(\.\/)+|\/$/g, "");
      // Folders and system files count too, or an archive of nothing else could keep this busy for hours.
      guard.count(member, path);
      if (path.split("/").some((part) => isSystemFile(part) || part === ".git") || !isWanted(path)) continue;
      if (member.type === "folder") {
        if (pathFault(path) === undefined && !path.includes("\ufffd")) folders.push(path);
        continue;
      }
      guard.admit(member, path);
      await writeContent(join(target, path), member.content);
    }
    // A manifest may name an empty folder.
    for (const folder of folders) mkdirSync(join(target, folder), { recursive: true });
  } catch (error) {
    if (error instanceof Refusal || (error instanceof Error && "syscall" in error)) throw error;
    const message = `This is not a whole, unencrypted zip or tar.gz archive: ${errorMessage(error)}.`;
    throw new Refusal("syntax", { file: label }, message, "Download or make it again.");
  }
}

/** Refuses a member that exceeds a limit, or that cannot be written safely beside those before it. */
class MemberGuard {
  readonly #spellings = new Map<string, string>();
  readonly #paths = new Set<string>();
  #members = 0;
  #bytes = 0;

  constructor(private readonly label: string) {}

  count({ size }: Member, path: string): void {
    this.#members++;
    this.#bytes += size;
    const isTooLarge = this.#bytes > MAX_PACKAGE_BYTES || size > MAX_DATA_FILE_BYTES;
    if (!isTooLarge && this.#members <= MAX_PACKAGE_FILES * 4) return;
    const limits = `${byteSize(MAX_DATA_FILE_BYTES)} a file, and ${count(MAX_PACKAGE_FILES, "file")} or ${byteSize(MAX_PACKAGE_BYTES)} a package`;
    const message = `At ${quote(path)} the archive unpacks past the limits of ${limits}.`;
    throw new Refusal("limit", { file: this.label }, message, "Split it into smaller packages.");
  }

  admit(member: Member, path: string): void {
    const place = { file: this.label };
    if (path.includes("\ufffd")) {
      throw new Refusal(
        "unsafe-file",
        place,
        `The name ${quote(path)} is in a legacy encoding, and the archive does not say which.`,
        "For a zip, give it as in `--name-encoding shift_jis` or `cp437`. Otherwise unpack it yourself, and add the folder.",
      );
    }
    const fault = this.#fault(member, path);
    const message =
      fault === undefined
        ? spellingClash(path, this.#spellings)?.[0]
        : `${quote(member.name)} cannot be unpacked: ${fault}.`;
    if (message !== undefined) {
      throw new Refusal(
        "unsafe-file",
        place,
        message,
        "Make the archive again without it, or with another name for it.",
      );
    }
    this.#paths.add(path);
  }

  #fault({ type }: Member, path: string): string | undefined {
    if (type === "link") return "it is a symbolic link, a hard link or a device";
    return this.#paths.has(path) ? "it is in the archive twice" : pathFault(path);
  }
}
