import type { Document, FieldPath } from "../../document/document.js";
import { describeValue } from "../../document/expectation.js";
import type { Microdata } from "../../model/generated/microdata.js";
import { firstOf } from "../../model/release.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";
import { dayNumber } from "../../text/dates.js";
import { compareText } from "../../text/wording.js";

/** The rules of a measure variable that depend on one another. */
export function checkMeasure(folder: PackageFolder, metadata: Document<Microdata>): void {
  const measure = firstOf(metadata.value.measureVariables);
  const { unitType, dataType, valueDomain: domain } = measure;
  const fault = (path: FieldPath, message: string, hint: string): void =>
    folder.report("schema", metadata.locate(["measureVariables", 0, ...path]), message, hint);
  for (const field of ["dataType", "valueDomain"] as const) {
    if ((unitType === undefined) !== (measure[field] === undefined)) continue;
    fault(
      [field],
      `The measure has ${unitType ? "both" : "neither"} a unitType ${unitType ? "and" : "nor"} a ${field}.`,
      "Give it either a `unitType`, or a `dataType` and a `valueDomain`.",
    );
  }
  if (domain === undefined || dataType === undefined) return;

  const { codeList, sentinelAndMissingValues: sentinels } = domain;
  if (codeList === undefined && domain.description === undefined)
    fault(["valueDomain"], "The valueDomain has neither a description nor a codeList.", "Give it one of the two.");
  const foreign =
    codeList === undefined
      ? ["sentinelAndMissingValues"]
      : ["description", "measurementType", "measurementUnitDescription"];
  for (const field of foreign.filter((key) => key in domain)) {
    fault(
      ["valueDomain", field],
      `A valueDomain ${codeList ? "with" : "without"} a codeList cannot have ${field}.`,
      `Remove \`${field}\`.`,
    );
  }
  for (const [list, entries] of [
    ["codeList", codeList],
    ["sentinelAndMissingValues", sentinels],
  ] as const) {
    const at = entries?.findIndex(({ code }) => (typeof code === "number") !== (dataType === "LONG")) ?? -1;
    if (at < 0 || dataType === "DOUBLE") continue;
    const hint = `Write every code ${dataType === "LONG" ? "without" : "in"} quotes, or change the dataType.`;
    fault(
      ["valueDomain", list, at, "code"],
      `The code ${describeValue(entries?.[at]?.code)} does not match the dataType, ${dataType}.`,
      hint,
    );
  }

  const lastDays = new Map<unknown, string>();
  for (const [at, entry] of [...(codeList ?? []).entries()].sort(([, a], [, b]) =>
    compareText(a.validFrom, b.validFrom),
  )) {
    const { code, validFrom, validUntil = "9999-12-31" } = entry;
    const path = ["valueDomain", "codeList", at];
    if (dayNumber(validFrom) === undefined || dayNumber(validUntil) === undefined || validUntil < validFrom) {
      fault(
        [...path, "validFrom"],
        `The code ${describeValue(code)} is valid from ${validFrom} until ${validUntil}, which is no period.`,
        "Correct the dates.",
      );
    } else if (validFrom <= (lastDays.get(code) ?? "")) {
      fault(
        [...path, "code"],
        `The code ${describeValue(code)} is repeated within one period.`,
        "End the earlier one with `validUntil`, or remove one.",
      );
    }
    lastDays.set(code, validUntil);
  }
}
