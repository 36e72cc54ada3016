import type { VNode } from "preact";
import { bySeverity, isError } from "../../../model/finding.js";
import { count } from "../../../text/wording.js";
import type { Caution, FolderFinding, FolderReport, Form, Step } from "../../checker/folder/folder-draft.js";
import { withCode } from "../findings.js";
import { Replace, type FileActions } from "./files.js";
import { inputId } from "./form.js";
import type { UploadPlan } from "./upload-plan.js";
import type { Check } from "./use-check.js";

const OUTCOMES = {
  release: "The dataset passes. Once a maintainer accepts it, this version is published for good.",
  preview: "The dataset passes. Once a maintainer accepts it, it is shown as a preview, and not published.",
  unchanged: "This version is already published just like this.",
};

interface VerdictProps {
  readonly check: Check;
  readonly hasFiles: boolean;
  /** Whether the author has yet to choose files that a reload or a later folder has lost. */
  readonly isAwaiting: boolean;
  /** Whether there is a zip to download. */
  readonly isReady: boolean;
  readonly plan: UploadPlan;
  readonly actions: FileActions;
  readonly edit: (edits: Partial<Form>) => void;
}

export const isEmptied = ({ about }: Caution): boolean => about === "emptied";

function statusOf({
  check: { report, isCurrent, problem },
  hasFiles,
  isAwaiting,
}: VerdictProps): [state: string, text: string] {
  if (!hasFiles) return ["waiting", "The check starts when you choose your files."];
  if (!isCurrent) return ["checking", "Checking…"];
  if (isAwaiting) return ["fails", "Choose your own files again, or go on without them."];
  if (report === undefined) return ["fails", `The dataset was not checked. ${problem ?? ""}`];
  const errors = report.findings.filter(isError).length;
  if (errors > 0) return ["fails", `The dataset has ${count(errors, "error")} to mend.`];
  if (report.outcome === undefined) return ["fails", "There is no data yet. Choose its files."];
  if (report.cautions.some(isEmptied)) return ["fails", "A field is empty that one of your files fills in."];
  const warnings = report.findings.filter(({ level }) => level === "warning").length + report.cautions.length;
  if (warnings > 0) return ["warns", `${OUTCOMES[report.outcome]} Read the ${count(warnings, "warning")} first.`];
  return ["passes", OUTCOMES[report.outcome]];
}

export function Progress({ step }: { readonly step: Step | undefined }): VNode | null {
  if (step === undefined) return null;
  return (
    <label class="progress">
      <progress value={step.share} />
      <small>{step.doing}</small>
    </label>
  );
}

export function Verdict(props: VerdictProps): VNode {
  const { check, plan, actions } = props;
  const { report } = check;
  const [state, text] = statusOf(props);
  return (
    <>
      <p id="status" class="banner" role="status" data-state={state}>
        {text}
      </p>
      <Progress step={check.step} />
      <ul id="findings">
        {report?.findings.toSorted(bySeverity).map((finding) => (
          <Item finding={finding} actions={actions} />
        ))}
      </ul>
      {report && report.cautions.length > 0 && <Cautions report={report} edit={props.edit} />}
      {plan.obstacles.length > 0 && (
        <p id="obstacles" class="banner preview">
          <b>GitHub's website cannot take this folder.</b> {plan.obstacles.join(" ")} Leave files out or compress them,
          or follow the steps below, which use GitHub's desktop app.
        </p>
      )}
      {props.isReady && (
        <p>
          <a href="#preview">See how it will look</a>, and <a href="#hand-in">hand it in</a>.
        </p>
      )}
      {report && <Unchecked report={report} />}
    </>
  );
}

function goTo(input: string): void {
  const field = document.getElementById(inputId(input));
  field?.closest("details")?.setAttribute("open", "");
  field?.scrollIntoView({ block: "center" });
  field?.focus();
}

function Item({ finding, actions }: { readonly finding: FolderFinding; readonly actions: FileActions }): VNode {
  const { level, rule, input, path, line, excerpt, message, hint } = finding;
  return (
    <li data-level={level} data-rule={rule}>
      <p>
        <b>{level}</b>{" "}
        {path !== undefined && <span class="place">{line === undefined ? path : `${path}, line ${line}`}</span>}
      </p>
      <p class="message">{withCode(message)}</p>
      {input === "settings" && excerpt && rule !== "policy" && <pre>{excerpt}</pre>}
      <p class="quiet">{withCode(hint)}</p>
      <div class="remedies">
        {input !== undefined && (
          <button type="button" onClick={() => goTo(input)}>
            Go to the field
          </button>
        )}
        {path !== undefined && (
          <>
            <button type="button" onClick={() => actions.want((other) => other === path, false)}>
              Leave it out
            </button>
            <Replace path={path} actions={actions} />
          </>
        )}
      </div>
    </li>
  );
}

function Cautions({ report, edit }: { readonly report: FolderReport } & Pick<VerdictProps, "edit">): VNode {
  return (
    <div id="cautions" class="banner deprecated question">
      <p>
        <b>Also worth a look</b>
      </p>
      {report.cautions.map(({ about, input, message }) => (
        <p>
          {message}{" "}
          {input && (
            <button type="button" onClick={() => goTo(input)}>
              Go to the field
            </button>
          )}
          {input && about === "emptied" && (
            <button type="button" onClick={() => edit({ [input]: report.stated[input] })}>
              Put it back
            </button>
          )}
        </p>
      ))}
    </div>
  );
}

function Unchecked({ report }: { readonly report: FolderReport }): VNode {
  return (
    <div class="draft-unchecked">
      <h3>Not checked here</h3>
      <ul>
        {report.unchecked.map((text) => (
          <li>{text}</li>
        ))}
      </ul>
      <p>The pull request's check has the last word.</p>
    </div>
  );
}
