/** Finds a literal value that code, configuration or a note gives to a name such as `password`. Unlike a token's form, that is a guess. */
import { isPlaceholder, type Secret } from "./secrets.js";

/** The end of a name, and what gives it a value. A notebook escapes its quotes, and MATLAB has `'Password', 'value'`. */
const ASSIGNMENT =
  /(?:(pass(?:wor[dt]|wd|phrase)|kennwort|pwd)|secret(?:[_.-]?key)?|token|api[_.-]?key)(?:\\?["']\]{0,2}|: ?str)?[ \t]{0,40}(<<?-|:=|=>|[:=]|(?<=["']),)[ \t]{0,40}/gi;
/** Text with a space in it is a prompt or a label. What starts like `+` or `,` lies between two strings. */
const QUOTED = /^\\?(["'])(?![,;+).])((?:(?!\1)[^\s\\]){4,200})\\?\1(?!\w)/;
const BARE = /^(?![!&*[=])[^\s"'`;,()\\]{4,200}(?=[;"'\\]|[ \t]*(?:[\r\n#]|$)|[ \t]+(?:-|\w+=))/;
/** What stands before the name in a connection string or a command's option, where a value has no quotes of its own. */
const BEFORE_BARE =
  /(?:\b(?:uid|user(?: id|name)?|server|host|port|database|dbname|dsn)=[^\s"',;()]+(?:; ?| )|\s--[\w-]*)$/i;
const MAX_CONTEXT = 256;
/** A setting's state or type, a path (`pwd` is also the working folder), an address, or a template. */
const NO_PASSWORD =
  /^(true|false|null|none|string|text|required|optional|read|write|inherit|prompt|passwort|kennwort)$|^(~|\.{0,2}|[a-z]:|\w+:\/)\/|^[$%]|\$[{(]|\{\w*\}|^\[.*\]$|^\W+$/i;

/** In code, a value without quotes is a variable. */
const CODE_FILE =
  /\.(r|rmd|qmd|rnw|rprofile|py|ipynb|m|jl|fsx?|cs|java|[cm]?js|ts|pl|rb|php|sas|do|sql|nf|smk|ps1|json|toml)$|(^|\/)Snakefile$/i;
const SETTINGS_FILE =
  /\.(sh|bash|zsh|bat|cmd|slurm|sbatch|ya?ml|cwl|ini|cfg|conf|config|cnf|properties|env|dsn)$|(^|\/)(Docker|Make)file$/i;
const NOTES_FILE = /\.(txt|md|markdown|rst)$|(^|\/)(README|NOTES)$/i;
/** As in `Password: value`, `**pw:** value` or `The password is value.` */
const NOTED =
  /(?:pass(?:wor[dt]|wd|phrase)|kennwort|\bpwd?)\*{0,2}(?:[ \t]{0,40}[:=]| ist?\b:?)[* \t]{0,40}["'`]?([^\s"'`()]{8,200})/dgi;

interface Password {
  readonly offset: number;
  readonly value: string;
}

/** Tables such as CSV files are not searched: there, `password` is a word like any other. */
export function isSearchedForPasswords(path: string): boolean {
  return [CODE_FILE, SETTINGS_FILE, NOTES_FILE].some((form) => form.test(path));
}

function passwordsIn(text: string, path: string): Generator<Password> {
  return NOTES_FILE.test(path) ? notedPasswords(text) : assignedPasswords(text, path);
}

/** In prose any word can follow, so only a value that is no word counts. */
function* notedPasswords(text: string): Generator<Password> {
  for (const { 1: value = "", indices } of text.matchAll(NOTED)) {
    const isPassword = isMixed(value) && !isPlaceholder(value) && !NO_PASSWORD.test(value);
    if (isPassword) yield { offset: indices?.[1]?.[0] ?? 0, value };
  }
}

function* assignedPasswords(text: string, path: string): Generator<Password> {
  for (const { 0: assignment, 1: passwordName, 2: operator, index } of text.matchAll(ASSIGNMENT)) {
    if (operator === "," && !path.endsWith(".m")) continue;
    const start = index + assignment.length;
    const after = text.slice(start, start + MAX_CONTEXT);
    const before = text.slice(Math.max(index - MAX_CONTEXT, 0), index);
    const mayBeBare = SETTINGS_FILE.test(path) || (assignment.endsWith("=") && BEFORE_BARE.test(before));
    const value = QUOTED.exec(after)?.[2] ?? (mayBeBare ? BARE.exec(after)?.[0] : undefined);
    if (value === undefined || isPlaceholder(value) || NO_PASSWORD.test(value)) continue;
    // A password can be a word. A token that is one belongs to a parser or a corpus.
    if (passwordName !== undefined || isMixed(value)) yield { offset: start + after.indexOf(value), value };
  }
}

function isMixed(value: string): boolean {
  return value.length >= 8 && /\d/.test(value) && /[a-z]/i.test(value);
}

export function findPassword(text: string, path: string): Secret | undefined {
  const [first] = passwordsIn(text, path);
  return first && { what: "a password or token", offset: first.offset };
}

export function withoutPasswords(text: string, path: string): string {
  let hidden = "";
  let end = 0;
  for (const { offset, value } of passwordsIn(text, path)) {
    hidden += `${text.slice(end, offset)}[secret]`;
    end = Math.max(end, offset + value.length);
  }
  return hidden + text.slice(end);
}
