import type { Purge } from "../model/report.js";
import { shellWord } from "../text/wording.js";

/** Commands for a POSIX shell. Each may run only if the one before has succeeded. */
export function purgeCommands({ paths, blobs, origin }: Purge): string[] {
  // Without pruning, no branch can vanish from the purged clone and so stay as it is on origin.
  const options = ["--force --prune-empty never", '--strip-blobs-with-ids "$blobs"'];
  if (paths.length > 0) options.push("--invert-paths", ...paths.map((path) => `--path=${shellWord(path)}`));
  const filter = [
    'blobs="$(mktemp)"',
    continued(["printf '%s\\n'", ...blobs, '>"$blobs"']),
    continued(["git filter-repo", ...options]),
  ];
  // git-filter-repo discards uncommitted changes.
  if (origin === undefined) return ['test -z "$(git status --porcelain --untracked-files=no 2>/dev/null)"', ...filter];
  const address = shellWord(origin);
  return [
    'clone="$(mktemp -d)"',
    `git clone --bare --no-local -- ${address} "$clone"`,
    'cd "$clone"',
    ...filter,
    `git push --force --atomic -- ${address} "refs/heads/*" "refs/tags/*"`,
  ];
}

export function purgeText(purge: Purge | undefined): string {
  if (purge === undefined) return "";
  const inPlace = purge.origin === undefined;
  const before = inPlace ? "commit your work" : "merge or close all pull requests, allow force pushes";
  const after = inPlace
    ? "This repository has no origin, so it is rewritten where it is. Then run `accession verify --history` again."
    : "Then delete every old clone, this one too, and run `accession verify --history` in a new one.";
  const commands = purgeCommands(purge).join(" &&\n");
  return `\nTo purge history, install git-filter-repo, ${before}, and paste this (on Windows, into Git Bash):\n\n${commands}\n\n${after}\n`;
}

function continued(words: readonly string[]): string {
  return words.join(" \\\n  ");
}
