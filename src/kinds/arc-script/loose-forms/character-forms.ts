/** Characters that do not reach AVPR's parser as they stand in the file. */
import { isOrdinaryPythonString, type Wrapped } from "../wrapper.js";
import type { LooseForm } from "./form.js";

const PYTHON_ESCAPE = /\\[\n\\'"abfnrtv0-7xNuU]/;
/** Line separators, and what YAML forbids: every control character but the tab and the line feed. */
const INVISIBLE = /[^\t\n -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]/;

export function* characterForms(text: string, wrapped: Wrapped): Generator<LooseForm> {
  const { start, end } = wrapped.yaml;
  const yaml = text.slice(start, end);
  const invisible = yaml.search(INVISIBLE);
  if (invisible >= 0) {
    yield {
      offset: start + invisible,
      mindedBy: "both",
      message: "There is an invisible control character or line separator here.",
      hint: "Delete it, or type the line again.",
    };
  }
  const escape = isOrdinaryPythonString(text, wrapped) ? yaml.search(PYTHON_ESCAPE) : -1;
  if (escape >= 0) {
    yield {
      offset: start + escape,
      mindedBy: "both",
      message: "Python takes this backslash for an escape, so the script sees another text than the registry does.",
      hint: 'Write the text without it: `/` in a path, `|` after the key for several lines, single quotes around a `"`.',
    };
  }
}
