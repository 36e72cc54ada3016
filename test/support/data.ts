import { checkFiles } from "./checking.js";

export const AT = "staging-area/leaf/leaf@1.0.0";
/** A `package.yml` that gets no finding. */
export const CREDITED = "Publish: true\nSummary: Leaves.\nLicense: MIT\nAuthors: [{ FullName: Ada Example }]\n";

export const inside = (files, at = AT) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${at}/${path}`, content]));
export const checkPackage = (files, at = AT) => checkFiles(inside(files, at));

/** A copy of JSON data with values set by dotted path. `undefined` removes one. */
export function edited(value, changes) {
  const copy = structuredClone(value);
  for (const [path, change] of Object.entries(changes)) {
    const steps = path.split(".");
    steps.slice(0, -1).reduce((node, step) => node[step], copy)[steps.at(-1)] = change;
  }
  return copy;
}

/** Each finding as one line, such as `error content data.json:3 The message. The hint.` */
export const lines = ({ findings }) =>
  findings.map(
    ({ level, rule, file, line, message, hint }) =>
      `${level} ${rule} ${file.replace(/^([^/]+\/){2}[^/]+\/?/, "")}${line ? `:${line}` : ""} ${message} ${hint}`,
  );

/** Expects exactly these findings, in order. */
export function expectFindings(result, ...patterns) {
  expect(lines(result)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
}
