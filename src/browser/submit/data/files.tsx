import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { totalSize } from "../../../model/release.js";
import { splitPath, withParents } from "../../../model/tree.js";
import { byteSize, count, firstFew } from "../../../text/wording.js";
import type { DraftFile, FolderReport } from "../../checker/folder/folder-draft.js";
import { pickedFiles, type Choice } from "./chosen-files.js";
import { isHidden } from "./upload-plan.js";

const MAX_LISTED_FILES = 200;
const MAX_NAMED_FOLDERS = 10;

export interface FileActions {
  readonly choose: (choice: Choice) => void;
  readonly want: (isMeant: (path: string) => boolean, isWanted: boolean) => void;
}

interface PickerProps {
  readonly picks: "folder" | "files" | "file";
  readonly onPick: (files: File[]) => void;
  readonly label?: string;
  readonly isPrimary?: boolean;
  readonly children: ComponentChildren;
}

function Picker({ picks, onPick, label, isPrimary, children }: PickerProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const picked = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = Array.from(currentTarget.files ?? []);
    if (files.length > 0) onPick(files);
    // So that the same can be chosen again.
    currentTarget.value = "";
  };
  const attributes = { webkitdirectory: picks === "folder", multiple: picks === "files" };
  return (
    <>
      <button
        type="button"
        class={isPrimary ? "primary" : undefined}
        aria-label={label}
        onClick={() => input.current?.click()}
      >
        {children}
      </button>
      <input type="file" hidden ref={input} onChange={picked} {...attributes} />
    </>
  );
}

interface ReplaceProps {
  readonly path: string;
  readonly actions: FileActions;
  readonly verb?: string;
}

export function Replace({ path, actions, verb = "Replace" }: ReplaceProps): VNode {
  const replace = (picked: File[]): void => {
    actions.choose({ folder: undefined, files: picked.map((blob) => ({ path, blob })) });
    actions.want((other) => other === path, true);
  };
  return (
    <Picker picks="file" label={`${verb} ${path}`} onPick={replace}>
      {verb}…
    </Picker>
  );
}

interface AwaitedProps {
  readonly paths: readonly string[];
  readonly files: readonly DraftFile[];
  readonly actions: FileActions;
  readonly dismiss: () => void;
}

export function Awaited({ paths, files, actions, dismiss }: AwaitedProps): VNode {
  const copies = new Map(files.filter(({ isWanted }) => isWanted).map((file) => [file.path, file]));
  const fallback = (path: string): string | undefined => {
    const copy = copies.get(path);
    return copy && ` Without it, the ${copy.isPublished ? "published" : "folder's"} copy is handed in.`;
  };
  return (
    <div id="awaited" class="banner deprecated question">
      <p>
        <b>Choose your own files again.</b> A file that you chose singly is not kept when you choose a folder after it,
        and no file is kept when the page is closed or reloaded.
      </p>
      <ul>
        {paths.slice(0, MAX_LISTED_FILES).map((path) => (
          <li key={path}>
            {path} <Replace path={path} actions={actions} verb="Choose" />
            {fallback(path)}
          </li>
        ))}
      </ul>
      <button type="button" onClick={dismiss}>
        Go on without them
      </button>
    </div>
  );
}

interface FilesProps {
  readonly files: readonly DraftFile[];
  readonly report: FolderReport | undefined;
  readonly actions: FileActions;
  readonly isOnGitHub: boolean;
  /** The folder that the form's text was written for. */
  readonly label: string;
}

export function Files({ files, report, actions, isOnGitHub, label }: FilesProps): VNode {
  const pick = (picked: File[]): void => actions.choose(pickedFiles(picked));
  const isEmpty = files.length === 0;
  const invitation = label === "" ? "Drop your folder here" : `Drop ${label} here again`;
  return (
    <>
      <div class={isEmpty ? "drop empty" : "drop"}>
        <p>{isEmpty ? invitation : "Drop a folder or files here"}</p>
        <Picker picks="folder" isPrimary={isEmpty} onPick={pick}>
          Choose a folder…
        </Picker>
        <Picker picks="files" onPick={pick}>
          Add files…
        </Picker>
        {isEmpty && <small>Your browser may ask whether to “upload” it. That only lets this page read it.</small>}
      </div>
      {!isEmpty && <FileList files={files} report={report} actions={actions} isOnGitHub={isOnGitHub} label={label} />}
    </>
  );
}

function FileList({ files, report, actions, isOnGitHub }: FilesProps): VNode {
  const [filter, setFilter] = useState("");
  const leftOut = report?.leftOut ?? new Map<string, string>();
  const offered = files.filter(({ path }) => !withParents(path).some((part) => leftOut.has(part)));
  const wanted = offered.filter(({ isWanted }) => isWanted);
  const matching = offered.filter(({ path }) => path.toLowerCase().includes(filter.toLowerCase()));
  const paths = new Set(matching.map(({ path }) => path));
  const hasAny = matching.some(({ isWanted }) => isWanted);
  const isMixed = files.some(({ isPublished }) => isPublished);
  const hidden = offered.filter(({ path, isWanted }) => isOnGitHub && !isWanted && isHidden(path));
  const filled = new Set(wanted.flatMap(({ path }) => withParents(path)));
  const emptied = new Set(hidden.map(({ path }) => splitPath(path)[0]));
  const lost = [...emptied].filter((folder) => folder !== "" && !isHidden(folder) && !filled.has(folder));
  return (
    <>
      <div class="file-list">
        <div>
          <label>
            <input
              type="checkbox"
              checked={hasAny}
              indeterminate={hasAny && matching.some(({ isWanted }) => !isWanted)}
              onChange={() => actions.want((path) => paths.has(path), !hasAny)}
            />
            <b>
              {wanted.length < offered.length && `${wanted.length} of `}
              {count(offered.length, "file")}, {byteSize(totalSize(wanted.map(({ blob }) => blob)))}
            </b>
          </label>
          <input
            type="search"
            aria-label="Find a file"
            placeholder="Find a file"
            onInput={({ currentTarget }) => setFilter(currentTarget.value)}
          />
        </div>
        <ul>
          {matching.slice(0, MAX_LISTED_FILES).map(({ path, blob, isWanted, isPublished }) => (
            <li key={path}>
              <label>
                <input
                  type="checkbox"
                  checked={isWanted}
                  onChange={() => actions.want((other) => other === path, !isWanted)}
                />
                <span>{path}</span>
              </label>
              {isMixed && !isPublished && <span class="state">yours</span>}
              <small class="whole">{byteSize(blob.size)}</small>
              <Replace path={path} actions={actions} />
            </li>
          ))}
          {matching.length > MAX_LISTED_FILES && (
            <li class="quiet">And {count(matching.length - MAX_LISTED_FILES, "more file")}. Search to find them.</li>
          )}
        </ul>
      </div>
      <ul class="left-out">
        {hidden.length > 0 && (
          <li>
            Left out {count(hidden.length, "hidden file")}, which GitHub's website would drop. Tick any that you need.
            {lost.length > 0 && (
              <b>
                {" "}
                These folders hold nothing else, so they will be missing:{" "}
                {firstFew(lost, MAX_NAMED_FOLDERS, "other").join(", ")}.
              </b>
            )}
          </li>
        )}
        {[...leftOut].slice(0, MAX_LISTED_FILES).map(([path, reason]) => (
          <li>
            Left out <code>{path}</code>: {reason}.
          </li>
        ))}
      </ul>
    </>
  );
}
