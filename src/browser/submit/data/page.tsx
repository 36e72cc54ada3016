/** The page for submitting data: a folder and a form, which are checked as they change and packed into a zip. */
import { render, type VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { errorMessage } from "../../../model/errors.js";
import { Tables } from "../../../site/pages/package/tables.js";
import { onGitHub } from "../../../site/pages/submit/github.js";
import type { FolderDraft, FolderReport, Form, Step } from "../../checker/folder/folder-draft.js";
import { callChecker } from "../checker.js";
import { element } from "../elements.js";
import { droppedFiles, type Choice } from "./chosen-files.js";
import {
  lostPaths,
  NOTHING_SAVED,
  ownPaths,
  savedForm,
  saveForm,
  withChoice,
  withoutLost,
  withPublished,
  withWanted,
  type Draft,
  type SavedForm,
} from "./draft.js";
import { Awaited, Files, type FileActions } from "./files.js";
import { Description } from "./form.js";
import { HandIn } from "./hand-in.js";
import { IN_ONE_PIECE, uploadPlan } from "./upload-plan.js";
import { useCheck } from "./use-check.js";
import { isEmptied, Progress, Verdict } from "./verdict.js";

const host = element("#folder");
const { repository, branch = "" } = host.dataset;
const isOnGitHub = onGitHub(repository) !== undefined;
/** The package whose new version this is. */
const from = new URLSearchParams(location.search).get("from");
const saved = await unlessPublished(savedForm());

/** A draft that has become a release is done with. */
async function unlessPublished(form: SavedForm): Promise<SavedForm> {
  // If the registry cannot be asked, the check will say so.
  const isPublished = form.release && (await callChecker("isPublished", form.release).catch(() => false));
  return isPublished ? NOTHING_SAVED : form;
}

function Page(): VNode {
  const [draft, setDraft] = useState<Draft>({
    label: saved.label,
    files: [],
    edits: saved.edits,
    ticks: saved.ticks,
    awaited: saved.awaited,
    singles: saved.singles,
  });
  const [problem, setProblem] = useState<string>();
  const [fetching, setFetching] = useState<Step>();
  const [otherFolder, setOtherFolder] = useState<Choice>();
  const check = useCheck(draft);
  const { report } = check;
  const { label, files, edits, ticks, singles } = draft;
  const awaited = lostPaths(draft);
  // The form stays filled in while there is no report.
  const lastStated = useRef(saved.stated);
  lastStated.current = report?.stated ?? lastStated.current;
  const stated = lastStated.current;

  const take = (choice: Choice, keepsForm: boolean): void => {
    setProblem(undefined);
    setOtherFolder(undefined);
    const cleared = keepsForm ? {} : { edits: {}, ticks: {}, singles: {} };
    setDraft((current) => withChoice({ ...current, ...cleared }, choice, isOnGitHub));
  };
  const choose = (choice: Choice): void => {
    const isOther = from === null && label !== "" && (choice.folder ?? label) !== label;
    const hasWork = Object.keys({ ...edits, ...ticks, ...singles }).length > 0;
    if (choice.files.length === 0) setProblem("That holds no files.");
    else if (isOther && hasWork) setOtherFolder(choice);
    else take(choice, true);
  };
  const edit = (changed: Partial<Form>): void =>
    setDraft((current) => ({ ...current, edits: { ...current.edits, ...changed } }));
  const actions: FileActions = {
    choose,
    want: (isMeant, isWanted) => setDraft((current) => withWanted(current, isMeant, isWanted)),
  };
  useDrop((transfer) => {
    droppedFiles(transfer).then(choose, () => setProblem("The browser cannot read that. Use “Choose a folder”."));
  });

  useEffect(() => {
    const checked = report?.outcome === "release" ? report.id : undefined;
    const release = files.length === 0 ? saved.release : checked;
    if (!saveForm({ label, edits, ticks, singles, awaited: from === null ? [] : ownPaths(draft), stated, release })) {
      setProblem("This browser cannot keep the form, so do not reload the page.");
    }
  }, [draft, report]);
  useEffect(() => {
    if (from === null) return;
    setFetching({ doing: `Fetching ${from}`, share: 0 });
    const start = (next: FolderDraft): void => setDraft((current) => withPublished(current, next, isOnGitHub));
    void callChecker("nextFolder", from, setFetching)
      .then(start, (error: unknown) => setProblem(errorMessage(error)))
      .finally(() => setFetching(undefined));
  }, []);

  const startAgain = (): void => {
    if (!confirm("Start again? What you typed will be lost.")) return;
    saveForm(NOTHING_SAVED);
    location.reload();
  };
  const plan = isOnGitHub && report !== undefined ? uploadPlan(report.files) : IN_ONE_PIECE;
  const passes = report?.outcome === "release" || report?.outcome === "preview";
  const isReady = passes && awaited.length === 0 && !report.cautions.some(isEmptied);
  const archive = report?.cautions.find(({ about }) => about === "archive");
  const isLoading = from !== null && report === undefined && (problem ?? check.problem) === undefined;
  return (
    <>
      <div class="draft-columns">
        <div>
          <section class="stage">
            <h2>Choose the files</h2>
            {files.some(({ isPublished }) => isPublished) && (
              <p>
                This new version of <b>{from}</b> starts from its latest release. Keep, replace or untick those files,
                or add your own.
              </p>
            )}
            {problem !== undefined && (
              <p id="problem" class="banner" role="alert">
                {problem}
              </p>
            )}
            {archive && (
              <p id="archive" class="banner deprecated" role="alert">
                {archive.message}
              </p>
            )}
            {otherFolder && <OtherFolder choice={otherFolder} label={label} take={take} />}
            {awaited.length > 0 && (
              <Awaited paths={awaited} files={files} actions={actions} dismiss={() => setDraft(withoutLost)} />
            )}
            <Progress step={fetching} />
            {fetching === undefined && (
              <Files
                files={files}
                report={report}
                actions={actions}
                isOnGitHub={isOnGitHub}
                label={from === null ? label : ""}
              />
            )}
          </section>
          <section class="stage">
            <h2>Describe them</h2>
            <button type="button" class="start-again" onClick={startAgain}>
              Start again
            </button>
            {isLoading ? (
              <p class="quiet">Reading the description of {from}…</p>
            ) : (
              <Description form={{ ...stated, ...edits }} report={report} edit={edit} />
            )}
          </section>
        </div>
        <section class="verdict" aria-label="Check" tabindex={0}>
          <h2>Check</h2>
          <Verdict
            check={check}
            hasFiles={files.length > 0}
            isAwaiting={awaited.length > 0}
            isReady={isReady}
            edit={edit}
            plan={plan}
            actions={actions}
          />
        </section>
      </div>
      <section class="stage" id="preview">
        <h2>See how it will look</h2>
        {report === undefined ? (
          <p class="quiet">The citation and the tables will appear here.</p>
        ) : (
          <Preview report={report} />
        )}
      </section>
      <section class="stage" id="hand-in">
        <h2>Hand it in</h2>
        {isReady ? (
          <HandIn
            draft={draft}
            report={report}
            isCurrent={check.isCurrent}
            plan={plan}
            repository={repository}
            branch={branch}
          />
        ) : (
          <p class="quiet">Once the check passes, you get one zip, and three steps to a pull request.</p>
        )}
      </section>
    </>
  );
}

interface OtherFolderProps {
  readonly choice: Choice;
  /** The folder that the form was filled in for. */
  readonly label: string;
  readonly take: (choice: Choice, keepsForm: boolean) => void;
}

function OtherFolder({ choice, label, take }: OtherFolderProps): VNode {
  const question = useRef<HTMLDivElement>(null);
  // The folder may have been dropped far down the page.
  useEffect(() => question.current?.focus(), [choice]);
  return (
    <div class="banner preview question" role="group" aria-label="Another folder" tabindex={-1} ref={question}>
      <p>
        The form was filled in for <b>{label}</b>. Is <b>{choice.folder}</b> another dataset?
      </p>
      <button type="button" class="primary" onClick={() => take(choice, false)}>
        Yes, start a new form
      </button>
      <button type="button" onClick={() => take(choice, true)}>
        No, keep what I typed
      </button>
    </div>
  );
}

function Preview({ report: { citation, tables, outcome } }: { readonly report: FolderReport }): VNode {
  return (
    <>
      {outcome === "preview" && (
        <p class="quiet">A preview's page shows no citation and no rows. These come with the release.</p>
      )}
      <div class="snippet">
        <div>Citation</div>
        <p id="citation">{citation}</p>
      </div>
      {tables !== undefined && <Tables views={tables} />}
    </>
  );
}

/** Files can be dropped anywhere on the page. */
function useDrop(onDrop: (transfer: DataTransfer) => void): void {
  useEffect(() => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      host.classList.toggle("dragging", event.type === "dragover");
      if (event.type === "drop") onDrop(event.dataTransfer);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, listener, { signal: listening.signal });
    }
    return () => listening.abort();
  });
}

render(<Page />, host);
