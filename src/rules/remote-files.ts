import { totalSize } from "../model/release.js";
import { hostOf } from "../model/remote-file.js";
import { byteSize, count } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

/** GitHub limits the number of annotations and the size of a summary. */
const MAX_HOSTS = 20;

export const remoteFilesRule: RegistryRule = {
  id: "remote-files",
  level: "notice",
  fixed: true,
  checks: "Names each host that keeps files of an unpublished package, and their size.",
  why: "A check fetches nothing that a pull request names, so a wrong address, size or hash would be published unnoticed.",
  fix: "Before merging, have someone fetch the files and compare their SHA-256.",
  on: {
    *package({ record, staged }) {
      const files = record?.remoteFiles ?? [];
      const hosts = [...new Set(files.flatMap(({ urls }) => urls.map(hostOf)))].filter(Boolean);
      for (const [at, host] of hosts.slice(0, MAX_HOSTS).entries()) {
        const there = files.filter(({ urls }) => urls.some((url) => hostOf(url) === host));
        const more =
          at === MAX_HOSTS - 1 && hosts.length > MAX_HOSTS
            ? ` So do ${count(hosts.length - MAX_HOSTS, "further host")}.`
            : "";
        yield {
          file: staged.kind.metadataFile(staged),
          message: `${host} keeps ${count(there.length, "file")} of this package (${byteSize(totalSize(there))}).${more} Nobody has fetched them yet, so their addresses, hashes and content are unchecked.`,
          hint: "Fetch them once and compare their SHA-256, because a published hash can never change.",
        };
      }
    },
  },
};
