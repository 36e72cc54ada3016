import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { LICENCE_GISTS } from "../../../citation/licence-gists.js";
import type { Author, FolderFinding, FolderReport, Form } from "../../checker/folder/folder-draft.js";
import { withCode } from "../findings.js";

const OTHER = "other";
const SETTINGS_EXAMPLE = "Issued: 2019-05-31\nHeaderRows: [{ Path: areas.csv, Row: 3 }]";

interface FormProps {
  readonly form: Form;
  readonly report: FolderReport | undefined;
  readonly edit: (edits: Partial<Form>) => void;
}

/** The id of a field's element. `input` is as a finding names it. */
export const inputId = (input: string): string => `input-${input.replace(/\W+/g, "-")}`;

function findingsAt(report: FolderReport | undefined, input: string): FolderFinding[] {
  return report?.findings.filter((finding) => finding.input === input) ?? [];
}

interface FieldProps {
  readonly input: string;
  readonly label: string;
  readonly report: FolderReport | undefined;
  readonly help?: string;
  readonly isOptional?: boolean;
  /** Is given the attributes that tie the control to its label and findings. */
  readonly children: (attributes: object) => ComponentChildren;
}

function Field({ input, label, report, help, isOptional, children }: FieldProps): VNode {
  const id = inputId(input);
  const findings = findingsAt(report, input);
  const isInvalid = findings.some(({ level }) => level === "error");
  return (
    <div class="field">
      <label for={id}>
        {label} {isOptional && <small>optional</small>}
      </label>
      {children({ id, "aria-invalid": isInvalid, "aria-describedby": `${id}-notes` })}
      <Notes id={`${id}-notes`} report={report} input={input} help={isInvalid ? undefined : help} />
    </div>
  );
}

function Notes({ id, report, input, help }: Pick<FieldProps, "report" | "input" | "help"> & { id: string }): VNode {
  const findings = findingsAt(report, input);
  // A finding says enough.
  const cautions = findings.length > 0 ? [] : report?.cautions.filter((caution) => caution.input === input);
  return (
    <div id={id} class="field-notes">
      {findings.map(({ level, message, hint }) => (
        <p data-level={level}>{withCode(`${message} ${hint}`)}</p>
      ))}
      {cautions?.map(({ about, message }) => (
        <p data-level={about === "emptied" ? "error" : "warning"}>{message}</p>
      ))}
      {help && <p>{help}</p>}
    </div>
  );
}

const valueOf = ({ currentTarget }: Event): string => (currentTarget as HTMLInputElement).value;

function sourceNote({ form, report }: FormProps, field: keyof Form): string | undefined {
  const source = report?.sources[field];
  if (source === undefined) return undefined;
  if (field === "Summary" && form.Summary !== "" && form.Summary === form.Title) {
    return "This only repeats the title. Say in one sentence what the data is.";
  }
  return form[field] === report?.stated[field] && !source.isReplaced ? `From ${source.file}` : undefined;
}

export function Description(props: FormProps): VNode {
  const { form, report, edit } = props;
  const text = (field: "name" | "version" | "Title" | "DOI" | "Tags", label: string, help?: string): VNode => (
    <Field
      input={field}
      label={label}
      report={report}
      help={sourceNote(props, field) ?? help}
      isOptional={field === "DOI" || field === "Tags"}
    >
      {(attributes) => (
        <input
          {...attributes}
          value={form[field]}
          spellcheck={field === "Title"}
          autocomplete="off"
          onInput={(event) => edit({ [field]: valueOf(event) })}
        />
      )}
    </Field>
  );
  const lines = (
    field: "Summary" | "Description" | "ReleaseNotes" | "settings",
    label: string,
    help: string,
  ): VNode => (
    <Field
      input={field}
      label={label}
      report={report}
      help={sourceNote(props, field) ?? help}
      isOptional={field === "Description" || field === "ReleaseNotes"}
    >
      {(attributes) => (
        <textarea
          {...attributes}
          rows={field === "settings" || field === "Description" ? 4 : 2}
          placeholder={field === "settings" ? SETTINGS_EXAMPLE : undefined}
          value={form[field]}
          spellcheck={field !== "settings"}
          onInput={(event) => edit({ [field]: valueOf(event) })}
        />
      )}
    </Field>
  );
  const hasNotes =
    report?.isKnown === true || form.ReleaseNotes !== "" || findingsAt(report, "ReleaseNotes").length > 0;
  return (
    <div class="description">
      {text("Title", "Title", "As it is to be cited.")}
      {lines("Summary", "Summary", "One sentence that says what the data is.")}
      {lines("Description", "Description", "How the data was collected, and what the files hold.")}
      {text("Tags", "Keywords", "With commas between them: barley, drought")}
      <Authors {...props} />
      <div class="fields">
        <Licence {...props} />
        {text("DOI", "DOI", "Only if one is reserved for this version.")}
      </div>
      <div class="fields">
        {text(
          "name",
          "Name",
          report?.isKnown
            ? "This name is published already. This adds a version to it."
            : "Short, for its address: leaf-areas",
        )}
        {text("version", "Version")}
      </div>
      {hasNotes && lines("ReleaseNotes", "Release notes", "What has changed since the previous version.")}
      <div class="field">
        <label class="tick">
          <input
            type="checkbox"
            id={inputId("Publish")}
            checked={!form.Publish}
            onChange={() => edit({ Publish: !form.Publish })}
          />
          Only a preview for now, which can still change and cannot be cited
        </label>
      </div>
      <details>
        <summary>More fields, in package.yml</summary>
        {lines(
          "settings",
          "Lines for package.yml",
          "Most datasets need none. Issued is an earlier date of publication, and HeaderRows says in which row a table has its column names. A field that you change above replaces its line.",
        )}
        {report && (
          <div class="field">
            <small>With the form written into it, package.yml reads:</small>
            <pre id="settings">{report.settings}</pre>
          </div>
        )}
      </details>
    </div>
  );
}

function Licence(props: FormProps): VNode {
  const { form, report, edit } = props;
  const [wantsOther, setWantsOther] = useState(false);
  const isOther = wantsOther || (form.License !== "" && !Object.hasOwn(LICENCE_GISTS, form.License));
  const select = (value: string): void => {
    setWantsOther(value === OTHER);
    edit({ License: value === OTHER ? "" : value });
  };
  return (
    <Field input="License" label="Licence" report={report} help={sourceNote(props, "License")}>
      {(attributes) => (
        <>
          <select {...attributes} value={isOther ? OTHER : form.License} onChange={(event) => select(valueOf(event))}>
            <option value="">Choose one</option>
            {Object.entries(LICENCE_GISTS).map(([id, { name, gist }]) => (
              <option value={id}>{`${name}: ${gist}`}</option>
            ))}
            <option value={OTHER}>Another…</option>
          </select>
          {isOther && (
            <input
              aria-label="SPDX identifier"
              placeholder="Its SPDX identifier, such as Apache-2.0"
              value={form.License}
              onFocus={() => setWantsOther(true)}
              onInput={(event) => edit({ License: valueOf(event) })}
            />
          )}
        </>
      )}
    </Field>
  );
}

function Authors(props: FormProps): VNode {
  const { form, report, edit } = props;
  const authors = form.Authors.length === 0 ? [{}] : form.Authors;
  const set = (Authors: readonly Author[]): void => edit({ Authors });
  const file = report?.sources.Authors?.file;
  const emailNote = file && `Emptying this does not take an address out of ${file}, which is published too.`;
  const row = (author: Author, at: number): VNode => {
    const change = (fields: Author): void => set(authors.with(at, { ...author, ...fields }));
    const text = (key: "FullName" | "Affiliation" | "ORCID" | "Email", label: string, help?: string): VNode => (
      <Field input={`Authors[${at}].${key}`} label={label} report={report} help={help} isOptional={key !== "FullName"}>
        {(attributes) => (
          <input
            {...attributes}
            value={author[key] ?? ""}
            spellcheck={false}
            placeholder={key === "FullName" ? "Family, Given" : undefined}
            // Which part is the family name was stated of the old name.
            onInput={(event) => change({ [key]: valueOf(event), ...(key === "FullName" && { FamilyName: undefined }) })}
          />
        )}
      </Field>
    );
    const isGroup = author.Organization === true;
    const hasEmail = author.Email !== undefined || findingsAt(report, `Authors[${at}].Email`).length > 0;
    return (
      <div class="author" role="group" aria-label={`Author ${at + 1}`}>
        <div class="fields">
          {text("FullName", "Full name")}
          {text("Affiliation", "Affiliation")}
          {text("ORCID", "ORCID iD")}
          {hasEmail && text("Email", "E-mail, public", emailNote)}
        </div>
        <div class="author-actions">
          <label class="tick">
            <input
              type="checkbox"
              checked={isGroup}
              onChange={() => change({ Organization: !isGroup, FamilyName: undefined })}
            />
            A group, not a person
          </label>
          {at > 0 && (
            <button type="button" onClick={() => set(authors.toSpliced(at, 1).toSpliced(at - 1, 0, author))}>
              Move up
            </button>
          )}
          {authors.length > 1 && (
            <button type="button" onClick={() => set(authors.toSpliced(at, 1))}>
              Remove
            </button>
          )}
        </div>
      </div>
    );
  };
  return (
    <fieldset class="field" id={inputId("Authors")} tabindex={-1} aria-describedby="authors-notes">
      <legend>Authors</legend>
      {authors.map(row)}
      <button type="button" onClick={() => set([...authors, {}])}>
        Add an author
      </button>
      <Notes id="authors-notes" report={report} input="Authors" help={sourceNote(props, "Authors")} />
    </fieldset>
  );
}
