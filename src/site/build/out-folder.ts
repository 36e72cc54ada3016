/**
 * The folder that a site is built into. Its entries are swapped rather than the folder itself, which may be a mount point, a
 * link or a server's working folder, and may hold a `.git`.
 */
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isFolder } from "../../files/given-file.js";
import { inScratchFolderFor, isScratchName } from "../../files/scratch.js";
import { UsageError } from "../../model/errors.js";

/** Marks a folder as one that a build made, and may empty. */
const MARKER = ".accession-site";
/** A whole site whose entries are being moved into place. It outlives a run only if that is killed just then. */
const INCOMING = ".accession-site-incoming";
/** A disk has this in its root from the start. */
const LOST_AND_FOUND = "lost+found";
/** Survives a rebuild. `.git` and `CNAME` are needed to publish the folder as a branch. */
const KEPT = [MARKER, INCOMING, LOST_AND_FOUND, ".git", "CNAME"];
/** The first to leave and the last to arrive, so a folder that has it holds one whole site. */
const FRONT_PAGE = "index.html";

type Move = readonly [from: string, to: string];

/** Has `build` write a site elsewhere, and only then puts it in the place of the one in `given`. */
export async function replaceSite<T>(given: string, build: (folder: string) => Promise<T>): Promise<T> {
  claim(given);
  const out = realpathSync(given);
  const incoming = join(out, INCOMING);
  return inScratchFolderFor(incoming, dirname(out), async (scratch) => {
    if (lstatSync(incoming, { throwIfNoEntry: false })?.isDirectory()) {
      moveAll(arrivals(readdirSync(incoming), out, join(scratch, "older")));
      rmdirSync(incoming);
    }
    const built = join(scratch, "new");
    const result = await build(built);
    swap(built, out, join(scratch, "old"));
    return result;
  });
}

function claim(out: string): void {
  if (lstatSync(out, { throwIfNoEntry: false }) !== undefined && !isOursOrEmpty(out)) {
    throw new UsageError(
      `${out} is not empty and was not made by accession, so it is left as it is.`,
      "Choose a folder that is empty or does not exist yet.",
    );
  }
  mkdirSync(out, { recursive: true });
  const marker = join(out, MARKER);
  if (!existsSync(marker)) writeFileSync(marker, "This folder is emptied whenever accession builds the site.\n");
}

function isOursOrEmpty(out: string): boolean {
  if (!isFolder(out)) return false;
  const entries = readdirSync(out, { withFileTypes: true });
  const isMarked = entries.some((entry) => entry.name === MARKER && entry.isFile());
  return isMarked || entries.every(({ name }) => name === LOST_AND_FOUND);
}

/** Synchronous, so that Ctrl-C waits for its end. */
function swap(built: string, out: string, old: string): void {
  const names = readdirSync(built);
  const stale = readdirSync(out).filter((name) => ![...KEPT, ...names].includes(name) && !isScratchName(name));
  const incoming = join(out, INCOMING);
  moveAll([[built, incoming], ...arrivals(names, out, old, stale)]);
  rmdirSync(incoming);
}

/** The moves that bring `names` in from the incoming site. What they replace goes to `old`, and so does `stale`. */
function arrivals(names: readonly string[], out: string, old: string, stale: readonly string[] = []): Move[] {
  mkdirSync(old);
  const present = readdirSync(out);
  const leave = (name: string): Move[] => (present.includes(name) ? [[join(out, name), join(old, name)]] : []);
  const arrive = (name: string): Move => [join(out, INCOMING, name), join(out, name)];
  const frontPage = names.filter((name) => name === FRONT_PAGE);
  const others = names.filter((name) => name !== FRONT_PAGE);
  return [
    ...[...frontPage, ...stale].flatMap(leave),
    ...others.flatMap((name) => [...leave(name), arrive(name)]),
    ...frontPage.map(arrive),
  ];
}

/** Makes all of the moves, or none. */
function moveAll(moves: readonly Move[]): void {
  const done: Move[] = [];
  try {
    for (const [from, to] of moves) {
      renameSync(from, to);
      done.unshift([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from);
    throw error;
  }
}
