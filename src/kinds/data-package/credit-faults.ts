/** What a schema cannot check of `Issued`, `FamilyName` and `Organization`. */
import type { Document } from "../../document/document.js";
import { finding, type Finding } from "../../model/finding.js";
import { isRecord } from "../../model/json-schema.js";
import { isPartialDate } from "../../text/literals.js";
import { quote } from "../../text/wording.js";

/** `fields` is a `package.yml` or a correction. */
export function* creditFaults(fields: Document): Generator<Finding> {
  const { Issued, Authors } = isRecord(fields.value) ? fields.value : {};
  if (typeof Issued === "string" && /^\d{4}(-\d\d){1,2}$/.test(Issued) && !isPartialDate(Issued)) {
    const message = `Issued is ${quote(Issued)}, which the calendar does not have.`;
    yield finding("schema", fields.locate(["Issued"]), message, "Write year, month and day, as in `2019-05-31`.");
  }
  if (!Array.isArray(Authors)) return;
  for (const [at, author] of Authors.entries()) {
    const { FullName, FamilyName, Organization } = isRecord(author) ? author : {};
    if (typeof FullName !== "string" || typeof FamilyName !== "string") continue;
    const place = fields.locate(["Authors", at, "FamilyName"]);
    if (Organization === true) {
      const message = `${quote(FullName)} has both a FamilyName and \`Organization: true\`.`;
      yield finding("schema", place, message, "Keep `FamilyName` for a person, or `Organization` for a group.");
    } else if (!FullName.normalize().includes(FamilyName.normalize())) {
      const message = `The FamilyName ${quote(FamilyName)} is not part of the FullName ${quote(FullName)}.`;
      yield finding("schema", place, message, "Write the whole name in `FullName`, and spell both the same way.");
    }
  }
}
