import type { Document, FieldPath } from "../../../document/document.js";
import { describeValue } from "../../../document/expectation.js";
import type { Microdata } from "../../../model/generated/microdata.js";
import { firstOf } from "../../../model/release.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { dayNumber } from "../../../text/literals.js";
import { compareText } from "../../../text/wording.js";

type Measure = Microdata["measureVariables"][number];
type Domain = NonNullable<Measure["valueDomain"]>;
type Fault = readonly [path: FieldPath, message: string, hint: string];

/** The rules of a measure variable that depend on one another. */
export function checkMeasure(folder: PackageFolder, metadata: Document<Microdata>): void {
  for (const [path, message, hint] of faultsOf(firstOf(metadata.value.measureVariables))) {
    folder.report("schema", metadata.locate(["measureVariables", 0, ...path]), message, hint);
  }
}

function* faultsOf(measure: Measure): Generator<Fault> {
  const { dataType, valueDomain: domain } = measure;
  yield* unitTypeFaults(measure);
  if (domain === undefined || dataType === undefined) return;
  yield* domainFaults(domain);
  yield* codeTypeFaults(domain, dataType);
  yield* periodFaults(domain);
}

/** A unit type brings its own data type and domain. */
function* unitTypeFaults(measure: Measure): Generator<Fault> {
  const hasUnitType = measure.unitType !== undefined;
  const hint = "Give it either a `unitType`, or a `dataType` and a `valueDomain`.";
  for (const field of ["dataType", "valueDomain"] as const) {
    const hasField = measure[field] !== undefined;
    if (hasUnitType && hasField) yield [[field], `The measure has both a unitType and a ${field}.`, hint];
    if (!hasUnitType && !hasField) yield [[field], `The measure has neither a unitType nor a ${field}.`, hint];
  }
}

/** A domain is either described or enumerated, and each sort has fields of its own. */
function* domainFaults(domain: Domain): Generator<Fault> {
  const isEnumerated = domain.codeList !== undefined;
  if (!isEnumerated && domain.description === undefined) {
    yield [["valueDomain"], "The valueDomain has neither a description nor a codeList.", "Give it one of the two."];
  }
  const foreign = isEnumerated
    ? ["description", "measurementType", "measurementUnitDescription"]
    : ["sentinelAndMissingValues"];
  for (const field of foreign.filter((key) => key in domain)) {
    const message = `A valueDomain ${isEnumerated ? "with" : "without"} a codeList cannot have ${field}.`;
    yield [["valueDomain", field], message, `Remove \`${field}\`.`];
  }
}

function* codeTypeFaults(domain: Domain, dataType: NonNullable<Measure["dataType"]>): Generator<Fault> {
  if (dataType === "DOUBLE") return;
  const wantsNumbers = dataType === "LONG";
  for (const list of ["codeList", "sentinelAndMissingValues"] as const) {
    const codes = (domain[list] ?? []).map(({ code }) => code);
    const at = codes.findIndex((code) => (typeof code === "number") !== wantsNumbers);
    if (at < 0) continue;
    const message = `The code ${describeValue(codes[at])} does not match the dataType, ${dataType}.`;
    const hint = `Write every code ${wantsNumbers ? "without" : "in"} quotes, or change the dataType.`;
    yield [["valueDomain", list, at, "code"], message, hint];
  }
}

function* periodFaults({ codeList = [] }: Domain): Generator<Fault> {
  const byStart = [...codeList.entries()].sort(([, a], [, b]) => compareText(a.validFrom, b.validFrom));
  const lastDays = new Map<unknown, string>();
  for (const [at, { code, validFrom, validUntil = "9999-12-31" }] of byStart) {
    const path = ["valueDomain", "codeList", at];
    const areDates = dayNumber(validFrom) !== undefined && dayNumber(validUntil) !== undefined;
    if (!areDates || validUntil < validFrom) {
      const message = `The code ${describeValue(code)} is valid from ${validFrom} until ${validUntil}, which is no period.`;
      yield [[...path, "validFrom"], message, "Correct the dates."];
    } else if (validFrom <= (lastDays.get(code) ?? "")) {
      const message = `The code ${describeValue(code)} is repeated within one period.`;
      yield [[...path, "code"], message, "End the earlier one with `validUntil`, or remove one."];
    }
    lastDays.set(code, validUntil);
  }
}
