/** The list of what a merge does. */
import type { Difference } from "../model/comparison.js";
import { ACTIONS, isPermanent, type Action, type Effect } from "../model/effect.js";
import { releaseId } from "../model/release.js";
import type { Report } from "../model/report.js";
import { excerptsAtDifference } from "../text/visible-difference.js";
import { count, printable, series, shorten } from "../text/wording.js";
import { code, folded, prose } from "./markup.js";

const MAX_DIFFERENCES = 50;
const MAX_TEXT_LENGTH = 300;
const MAX_UNFOLDED_EFFECTS = 12;

const WORDS: Readonly<Record<Action, readonly [verb: string, noun: string]>> = {
  erase: ["Erases the description of", "erasure"],
  remove: ["Removes the files of", "removal"],
  release: ["Publishes", "release"],
  workflow: ["Changes what runs on GitHub, in", "workflow file"],
  setting: ["Changes the setting", "setting"],
  yank: ["Yanks", "yank"],
  unyank: ["Takes back the yank of", "withdrawn yank"],
  deprecate: ["Deprecates", "deprecation"],
  undeprecate: ["Takes back the deprecation of", "withdrawn deprecation"],
  correct: ["Corrects", "correction"],
  uncorrect: ["Takes back the correction of", "withdrawn correction"],
  move: ["Moves remote files of", "move"],
  file: ["Changes the file", "other file"],
};

/** What is at stake, for a reviewer who does not know the setting. These are listed before the other settings. */
const STAKES = new Map([
  ["keys", "⚠️ Whoever holds one of these keys can sign as this registry. Merge only if a maintainer made the key."],
  ["mirror", "⚠️ Publishing takes that registry's scripts for good, now and later, and nobody reviews them here."],
  ["owners", "It says who is expected to change a package."],
  ["rules", "These levels judge every later pull request."],
  ["extends", "These files set the rules, owners and policy."],
  ["url", "Citations and downloads lead to this address."],
]);

const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");
const excerpts = ({ before, after }: Difference): string[] =>
  excerptsAtDifference(before, after, MAX_TEXT_LENGTH).map(oneLine);

export function allEffects({ pending, effects = [] }: Report): Effect[] {
  const releases = pending.map((release): Effect => ({
    action: "release",
    subject: releaseId(release),
    text: release.summary,
  }));
  const rank = ({ action, subject }: Effect): number =>
    2 * ACTIONS.indexOf(action) + Number(action === "setting" && !STAKES.has(subject));
  return [...releases, ...effects].sort((a, b) => rank(a) - rank(b));
}

function heading({ isProposal, status }: Report): string {
  return `What ${isProposal ? "the merge" : "publishing"} does${status === "fail" ? ", leaving out packages with errors" : ""}`;
}

function remark({ action, subject, text = "" }: Effect): string {
  return action === "setting" ? (STAKES.get(subject) ?? "") : shorten(oneLine(text), MAX_TEXT_LENGTH);
}

export function effectsText(report: Report): string {
  const lines = allEffects(report).flatMap((effect) => {
    const { action, subject, differences = [] } = effect;
    const said = action === "release" ? "" : remark(effect);
    const rows = differences.map(
      (row) =>
        `    ${row.subject}: ${excerpts(row)
          .map((value) => value || "(nothing)")
          .join(" → ")}`,
    );
    return [
      `  ${WORDS[action][0]} ${subject}${isPermanent(effect) ? " (cannot be undone)" : ""}${said && `: ${said}`}`,
      ...rows,
    ];
  });
  return lines.length === 0 ? "" : `${heading(report)}:\n${lines.map(printable).join("\n")}\n`;
}

export function differencesTable(differences: readonly Difference[]): string {
  const value = (text: string): string => (text === "" ? "*nothing*" : code(text));
  const rows = differences
    .slice(0, MAX_DIFFERENCES)
    .map((row) => `| ${code(shorten(row.subject, 200))} | ${excerpts(row).map(value).join(" | ")} |`);
  const rest =
    differences.length > rows.length ? `\n\nAnd ${count(differences.length - rows.length, "other change")}.` : "";
  return `| Changed | Before | After |\n| --- | --- | --- |\n${rows.join("\n")}${rest}`;
}

function effectItem(effect: Effect): string {
  const { action, subject, differences = [] } = effect;
  const said = remark(effect);
  const line = `- ${WORDS[action][0]} ${code(subject)}${isPermanent(effect) ? " **(cannot be undone)**" : ""}${said && `: ${prose(said)}`}`;
  return differences.length === 0 ? line : `${line}\n\n${differencesTable(differences).replace(/^(?=.)/gm, "  ")}\n`;
}

function byAction(effects: readonly Effect[]): [Action, Effect[]][] {
  return ACTIONS.flatMap((action) => {
    const group = effects.filter((effect) => effect.action === action);
    return group.length === 0 ? [] : [[action, group]];
  });
}

function tally(effects: readonly Effect[]): string {
  return series(
    byAction(effects).map(([action, group]) => count(group.length, WORDS[action][1])),
    "and",
  );
}

/** One line for each action, with as many names as fit, and always their number. Permanent ones get room first. */
function namesOnly(effects: readonly Effect[], maxBytes: number): string {
  let room = maxBytes - 200 * ACTIONS.length;
  const groups = byAction(effects).map(([action, group], at, all) => {
    const reserve = (maxBytes / 50) * (all.length - at - 1);
    const names: string[] = [];
    for (const { subject } of group) {
      const size = Buffer.byteLength(code(subject)) + 2;
      if (size > room - reserve) break;
      names.push(code(subject));
      room -= size;
    }
    const rest = group.length - names.length;
    const title = `${count(group.length, WORDS[action][1])}${group.some(isPermanent) ? " (cannot be undone)" : ""}`;
    return folded(title, `${names.join(", ")}${rest > 0 ? ` and ${count(rest, "other")}` : ""}`);
  });
  return `${groups.join("\n")}\nThe details did not fit here. The log and the JSON report have the whole list.`;
}

export function effectsMarkdown(report: Report, maxBytes: number): string {
  const effects = allEffects(report);
  if (effects.length === 0) {
    return report.status === "fail"
      ? ""
      : "No release is waiting to be published, and none is withdrawn or corrected.\n";
  }
  const permanent = tally(effects.filter(isPermanent));
  const others = tally(effects.filter((effect) => !isPermanent(effect)));
  const items = effects.map(effectItem).join("\n");
  const counts = [permanent && `**${permanent}, which cannot be undone.**`, others && `${others}.`].join(" ").trim();
  const list = effects.length > MAX_UNFOLDED_EFFECTS ? `${counts}\n\n${folded("The whole list", items)}` : items;
  const body = Buffer.byteLength(list) <= maxBytes ? list : `${counts}\n\n${namesOnly(effects, maxBytes)}`;
  return `### ${heading(report)}\n\n${body}\n`;
}
