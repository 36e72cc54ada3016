/** How the draft changes with the author's choices, and what of it outlasts a reload. */
import { isRecord, own } from "../../../model/json-schema.js";
import { PACKAGE_SETTINGS, type ReleaseId } from "../../../model/release.js";
import { compareText } from "../../../text/wording.js";
import type { DraftFile, FolderDraft, Form } from "../../checker/folder/folder-draft.js";
import { store, stored } from "../storage.js";
import type { Choice } from "./chosen-files.js";
import { isHidden } from "./upload-plan.js";

const EMPTY_FORM: Form = {
  name: "",
  version: "1.0.0",
  Title: "",
  Summary: "",
  Description: "",
  Tags: "",
  Authors: [],
  License: "",
  DOI: "",
  ReleaseNotes: "",
  Publish: true,
  settings: "",
};

export interface Draft extends FolderDraft {
  /** By path, whether the author has ticked or unticked a file. It holds when the file is chosen again. */
  readonly ticks: Readonly<Record<string, boolean>>;
  /** The paths of the author's own files in a new version, which a reload has lost. */
  readonly awaited: readonly string[];
  /** By path, the stamp of each file that was chosen singly, to add to a folder or to mend it. */
  readonly singles: Readonly<Record<string, string>>;
}

let filesChosen = 0;

/** Tells a file from another of the same name, without reading it. */
function stampOf(blob: Blob): string {
  return `${blob.size} ${blob instanceof File ? blob.lastModified : ""}`;
}

function startsWanted({ ticks }: Draft, path: string, isOnGitHub: boolean): boolean {
  return own(ticks, path) ?? !(isOnGitHub && isHidden(path));
}

/** A folder takes the place of what was chosen before, and loose files join it. Published files stay unless replaced. */
export function withChoice(draft: Draft, { folder, files }: Choice, isOnGitHub: boolean): Draft {
  const chosen = files.map(({ path, blob }): DraftFile => {
    return {
      id: String(++filesChosen),
      path,
      blob,
      isWanted: startsWanted(draft, path, isOnGitHub),
      isPublished: false,
    };
  });
  const kept = draft.files.filter(({ isPublished }) => isPublished || folder === undefined);
  // An edited package.yml would hide the one that has just been chosen.
  const { settings, ...others } = draft.edits;
  const paths = new Set(files.map(({ path }) => path));
  const singles = folder === undefined && draft.label !== "" ? files : [];
  return {
    label: folder ?? draft.label,
    files: mergedFiles(kept, chosen),
    edits: paths.has(PACKAGE_SETTINGS) ? others : draft.edits,
    ticks: draft.ticks,
    awaited: draft.awaited.filter((path) => !paths.has(path)),
    singles: { ...draft.singles, ...Object.fromEntries(singles.map(({ path, blob }) => [path, stampOf(blob)])) },
  };
}

/** The author's own files that a reload or a later folder has lost. There is no zip while there are any. */
export function lostPaths({ files, ticks, awaited, singles }: Draft): string[] {
  // The folder is asked for first.
  if (files.length === 0) return [...awaited];
  const stamps = new Map(files.map(({ path, blob }) => [path, stampOf(blob)]));
  const displaced = Object.keys(singles).filter((path) => stamps.get(path) !== singles[path]);
  return [...new Set([...awaited, ...displaced.filter((path) => own(ticks, path) !== false)])];
}

export function withoutLost(draft: Draft): Draft {
  const lost = new Set(lostPaths(draft));
  const singles = Object.entries(draft.singles).filter(([path]) => !lost.has(path));
  return { ...draft, awaited: [], singles: Object.fromEntries(singles) };
}

/** The draft on top of the release that it starts from. */
export function withPublished(draft: Draft, published: FolderDraft, isOnGitHub: boolean): Draft {
  const ticked = published.files.map((file) => ({ ...file, isWanted: startsWanted(draft, file.path, isOnGitHub) }));
  const files = mergedFiles(ticked, draft.files);
  return { ...draft, label: published.label, files, edits: { ...published.edits, ...draft.edits } };
}

/** What a reload would have to ask for again, lest published files take the place of these unnoticed. */
export function ownPaths({ files, awaited }: Draft): string[] {
  const chosen = files.filter(({ isWanted, isPublished }) => isWanted && !isPublished);
  return [...awaited, ...chosen.map(({ path }) => path)];
}

/** Of two files with one path, the later stays. */
function mergedFiles(earlier: readonly DraftFile[], later: readonly DraftFile[]): DraftFile[] {
  const byPath = new Map([...earlier, ...later].map((file) => [file.path, file]));
  return [...byPath.values()].sort((a, b) => compareText(a.path, b.path));
}

export function withWanted(draft: Draft, isMeant: (path: string) => boolean, isWanted: boolean): Draft {
  const meant = draft.files.filter(({ path }) => isMeant(path));
  return {
    ...draft,
    files: draft.files.map((file) => (isMeant(file.path) ? { ...file, isWanted } : file)),
    ticks: { ...draft.ticks, ...Object.fromEntries(meant.map(({ path }) => [path, isWanted])) },
  };
}

/** A browser keeps no files. */
export interface SavedForm extends Omit<Draft, "files"> {
  readonly stated: Form;
  /** The release that the draft would have made at its last check. */
  readonly release?: ReleaseId;
}

export const NOTHING_SAVED: SavedForm = {
  label: "",
  edits: {},
  ticks: {},
  awaited: [],
  singles: {},
  stated: EMPTY_FORM,
};

/** Several registries can share one host, and each package's new version has a draft of its own. */
const KEY = `accession:draft:${location.pathname}${location.search}`;

export function savedForm(): SavedForm {
  const saved = stored(KEY);
  if (isRecord(saved) && typeof saved.label === "string" && isRecord(saved.edits) && isRecord(saved.stated)) {
    return { ...NOTHING_SAVED, ...saved, stated: { ...EMPTY_FORM, ...saved.stated } };
  }
  return NOTHING_SAVED;
}

/** Returns whether the browser kept it. */
export function saveForm(form: SavedForm): boolean {
  return store(KEY, form);
}
