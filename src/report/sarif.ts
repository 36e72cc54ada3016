import { bySeverity } from "../model/finding.js";
import type { Report } from "../model/report.js";
import type { Level, Rule } from "../model/rule.js";
import { joinPath, urlPath } from "../model/tree.js";
import { printable } from "../text/wording.js";
import { json } from "./json.js";
import { pasteText } from "./summary.js";

interface Tool {
  readonly version: string;
  /** The project's page on GitHub. */
  readonly home: string;
  readonly rules: readonly Rule[];
}

const LEVELS: Readonly<Record<Level, string>> = { error: "error", warning: "warning", notice: "note" };
/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;

/** Even SARIF's plain text has links, `[text](target)`, and placeholders, `{0}`. */
const plain = (text: string): string => printable(text).replaceAll("](", "]\\(").replace(/[{}]/g, "$&$&");

/** SARIF 2.1.0, as GitHub code scanning takes it. `prefix` is the registry's root within its repository. */
export function reportSarif({ findings }: Report, tool: Tool, prefix: string): string {
  const { version, home } = tool;
  const rules = tool.rules.map(({ id, level, checks, why, fix }) => ({
    id,
    shortDescription: { text: plain(checks.split(/(?<=\.) (?=[A-Z])/)[0] ?? checks) },
    fullDescription: { text: plain(`${checks} ${why}`) },
    help: { text: plain(fix) },
    helpUri: `${home}/blob/v${parseInt(version)}/docs/rules.md#${id}`,
    defaultConfiguration: { level: LEVELS[level] },
  }));
  const results = findings
    .toSorted(bySeverity)
    .slice(0, MAX_RESULTS)
    .map(({ rule, level, file, line = 1, column = 1, message, hint, paste }) => {
      // A finding in a remote policy has a URL for its file, and GitHub takes only paths.
      const uri = urlPath(joinPath(prefix, file.includes("://") ? "accession.yml" : file)).replaceAll("%40", "@");
      return {
        ruleId: rule,
        ruleIndex: rules.findIndex(({ id }) => id === rule),
        level: LEVELS[level],
        message: { text: plain(`${message} ${hint}`) + pasteText({ paste }) },
        locations: [
          { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } },
        ],
      };
    });
  const run = {
    tool: { driver: { name: "accession", semanticVersion: version, informationUri: home, rules } },
    columnKind: "utf16CodeUnits",
    results,
  };
  return json({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
