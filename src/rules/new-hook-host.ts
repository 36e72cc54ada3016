import type { Metadata } from "../model/release.js";
import { quote } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

export const newHookHostRule: RegistryRule = {
  id: "new-hook-host",
  level: "warning",
  checks:
    "`CQCHookEndpoint` names a host that an earlier release of the package used. A preview outside a pull request gets only a notice.",
  why: "Validation results, which describe unpublished research, are sent there.",
  fix: "Have a reviewer confirm who runs the host.",
  noticeOnMergedPreview: true,
  on: {
    *package({ record, document, folder: { releases } }, { proposal }) {
      if (record === undefined || document === undefined) return;
      // In a whole staging area every first release would be flagged, with nobody reviewing it.
      if (proposal === undefined && releases.length === 0) return;
      const host = hookHost(record.metadata);
      if (host === undefined || releases.some(({ metadata }) => hookHost(metadata) === host)) return;
      yield {
        ...document.locate(["CQCHookEndpoint"]),
        message: `Validation results will be sent to ${quote(host)}, which no earlier release of this package uses.`,
        hint: "Say in the pull request who runs that host, so that a reviewer can confirm it.",
      };
    },
  },
};

function hookHost({ CQCHookEndpoint: url = "" }: Metadata): string | undefined {
  return URL.canParse(url) ? new URL(url).host : url || undefined;
}
