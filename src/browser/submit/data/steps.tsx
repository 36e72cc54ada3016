/** How the zip becomes one complete pull request. */
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { releaseId } from "../../../model/release.js";
import { RepositoryLink } from "../../../site/pages/parts/links.js";
import { gitHubPage, onGitHub, type GitHubRepository } from "../../../site/pages/submit/github.js";
import { count } from "../../../text/wording.js";
import type { FolderReport } from "../../checker/folder/folder-draft.js";
import { copy } from "../../site/snippets.js";
import { store, stored } from "../storage.js";
import type { UploadPlan } from "./upload-plan.js";

export interface Destination {
  readonly repository: string | undefined;
  /** The branch that takes pull requests. */
  readonly branch: string;
}

interface StepsProps extends Destination {
  readonly report: FolderReport;
  readonly plan: UploadPlan;
}

/** The folder at the top of the zip, and of the repository. */
export const topFolder = ({ path }: FolderReport): string => path.replace(/\/.*/, "");

export function Steps(props: StepsProps): VNode {
  const upstream = onGitHub(props.repository);
  return upstream === undefined ? <OtherHost {...props} /> : <OnGitHub {...props} upstream={upstream} />;
}

/** Inactive until it has an address. */
function Link({ href, children }: { readonly href: string | undefined; readonly children: string }): VNode {
  return (
    <a class="button" role="link" href={href} aria-disabled={href === undefined} target="_blank" rel="noopener">
      {children}
    </a>
  );
}

function BranchName({ name }: { readonly name: string }): VNode {
  const code = useRef<HTMLElement>(null);
  return (
    <>
      <code ref={code}>{name}</code>{" "}
      <button
        type="button"
        aria-label="Copy the branch's name"
        aria-live="polite"
        onClick={({ currentTarget }) => void (code.current && copy(currentTarget, code.current))}
      >
        Copy
      </button>
    </>
  );
}

/** A user name, also as `@name` or in the address of a profile or a fork. */
const ACCOUNT = /^(?:@?([\w-]+)|(?:https?:\/\/)?(?:www\.)?github\.com\/([\w-]+)(?:[/?#].*)?)$/i;

const ACCOUNT_KEY = "accession:account";

function savedAccount(): string {
  const saved = stored(ACCOUNT_KEY);
  return typeof saved === "string" ? saved : "";
}

function OnGitHub({ report, plan, branch, upstream }: StepsProps & { readonly upstream: GitHubRepository }): VNode {
  const [typed, setTyped] = useState(savedAccount);
  useEffect(() => void store(ACCOUNT_KEY, typed), [typed]);
  const [typedBranch, setTypedBranch] = useState("");
  const [, bare, linked] = ACCOUNT.exec(typed.trim()) ?? [];
  const account = bare ?? linked;
  const isFaulty = account === undefined && typed.trim() !== "";
  // A branch of its own keeps this dataset apart from the author's others.
  const suggested = `${report.id.name}-${report.id.version}`.replace(/[^\w.-]|\.{2,}/g, "-");
  const ownBranch = typedBranch.trim() || suggested;
  const forkPage = (rest: string): string | undefined =>
    account && gitHubPage({ owner: account, name: upstream.name }, rest);
  const title = encodeURIComponent(`Add ${releaseId(report.id)}`);
  const comparePage =
    account && `${gitHubPage(upstream, `compare/${branch}...${account}:${ownBranch}`)}?expand=1&title=${title}`;
  const [firstPart, ...otherParts] = new Set(plan.parts.values());
  const top = <code>{topFolder(report)}</code>;
  return (
    <ol class="steps">
      <li>
        <h3>Make your fork</h3>
        <p>
          Choose <b>Create fork</b>, and keep its name. If you have a fork already, go on.
        </p>
        <Link href={gitHubPage(upstream, "fork")}>Fork the registry</Link>
        <div class="field">
          <label for="account">Your GitHub user name</label>
          <input
            id="account"
            value={typed}
            spellcheck={false}
            autocapitalize="off"
            aria-invalid={isFaulty}
            aria-describedby="account-notes"
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
          <div id="account-notes" class="field-notes" aria-live="polite">
            {isFaulty && (
              <p data-level="error">
                That is not a user name, which has only letters, digits and hyphens. On GitHub, click your picture at
                the top right to see yours.
              </p>
            )}
            <p>
              The next buttons need it. Maintainers of the registry need no fork, and enter its owner's name,{" "}
              <code>{upstream.owner}</code>, instead.
            </p>
          </div>
        </div>
      </li>
      {plan.obstacles.length > 0 ? (
        <li>
          <h3>Add the folder with GitHub Desktop</h3>
          <p>
            Install the app, choose <b>File → Clone repository</b> and pick your fork. With <b>Branch → New branch</b>,
            make <BranchName name={suggested} />
          </p>
          <p>
            Unpack the zip, and copy the dataset's folder into the clone as <code>{report.path}</code>. Write a summary,
            choose <b>Commit</b>, and then <b>Publish branch</b>.
          </p>
          <Link href="https://desktop.github.com/">Get GitHub Desktop</Link>
        </li>
      ) : (
        <li>
          <h3>Upload the folder</h3>
          <p>
            Unpack the zip. Drag the whole folder {top}{" "}
            {firstPart && (
              <>
                from <code>{firstPart}</code>{" "}
              </>
            )}
            onto the upload page, not the zip or the files in it.
          </p>
          <p>
            Below the files, pick <b>Create a new branch</b>, and replace GitHub's name for it with{" "}
            <BranchName name={suggested} />
          </p>
          <p>
            Choose <b>Propose changes</b>. Then close the page that follows and come back here, so that your request
            reaches the registry.
          </p>
          <Link href={forkPage(`upload/${branch}`)}>Open the upload page</Link>
          {otherParts.length > 0 && (
            <p>
              Then drag {top} from each further part, in order, and choose <b>Commit changes</b>.
            </p>
          )}
          {otherParts.map((part) => (
            <Link href={forkPage(`upload/${ownBranch}`)}>{`Upload ${part}`}</Link>
          ))}
        </li>
      )}
      <li>
        <h3>Open the pull request</h3>
        <p>
          This asks the maintainers to take your dataset. GitHub should list{" "}
          <b>{count(report.files.length, "changed file")}</b>. If it does, choose <b>Create pull request</b>.
        </p>
        <Link href={comparePage}>Review and propose</Link>
        <details>
          <summary>GitHub finds nothing to compare?</summary>
          <p>
            Then your upload went to another branch, most likely <code>{branch}</code> or{" "}
            <code>{account ?? "your-name"}-patch-1</code>. Look for the one that changed last, enter it here, and choose{" "}
            <b>Review and propose</b> again.
          </p>
          <Link href={forkPage("branches")}>See your branches</Link>
          <div class="field">
            <label for="branch">The branch with your upload</label>
            <input
              id="branch"
              spellcheck={false}
              autocapitalize="off"
              onInput={({ currentTarget }) => setTypedBranch(currentTarget.value)}
            />
          </div>
        </details>
        <Afterwards report={report} />
        <p class="quiet">To change it before that, close the pull request, delete its branch, and hand in a new zip.</p>
      </li>
    </ol>
  );
}

function OtherHost({ report, repository, branch }: StepsProps): VNode {
  return (
    <ol class="steps">
      <li>
        <h3>Start a branch</h3>
        <p>
          Make a branch in <RepositoryLink href={repository} />, or in a fork of it. If you cannot, send the zip to the
          maintainers instead.
        </p>
      </li>
      <li>
        <h3>Add the folder</h3>
        <p>
          Unpack the zip, and add its folder <code>{topFolder(report)}</code> at the top of the repository. The files
          must come to lie in <code>{report.path}</code>.
        </p>
      </li>
      <li>
        <h3>Propose the change</h3>
        <p>
          Open one merge or pull request for <code>{branch}</code>, with all {count(report.files.length, "file")}.
        </p>
        <Afterwards report={report} />
      </li>
    </ol>
  );
}

function Afterwards({ report }: { readonly report: FolderReport }): VNode {
  return (
    <p class="quiet">
      {report.outcome === "preview"
        ? "Once a maintainer accepts it, the preview appears here."
        : "Once a maintainer accepts it, the dataset is published and can never change."}
    </p>
  );
}
