import type { Level } from "../../../model/rule.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { didYouMean } from "../../../text/spelling.js";
import { count, quote } from "../../../text/wording.js";
import { matchesOf, unmetMatches, type NamedValue } from "./conditions.js";
import type { Attribute, Entity } from "./entity.js";
import { choices, type Rule } from "./rule-set.js";

const BIOSAMPLES_ACCESSION = /^SAM[END][A-Z]?\d+$/;

/** An attribute that names another entity. */
export interface Relationship {
  /** The label of the entity that has it. */
  readonly from: string;
  readonly attribute: Attribute;
  readonly rule: Rule;
  /** The level at which a fault in it is reported. */
  readonly level: Level;
}

/** Holds relationships until every file is read, since one may name an entity that comes later. */
export class Relationships {
  readonly #relationships: Relationship[] = [];
  /** For each entity id, the attributes that some relationship's condition tests. */
  readonly #targets = new Map<string, NamedValue[]>();
  readonly #conditionNames: readonly string[];

  constructor(rules: readonly Rule[]) {
    this.#conditionNames = [...new Set(rules.flatMap(({ condition }) => matchesOf(condition).map(({ name }) => name)))];
  }

  add(relationship: Relationship): void {
    this.#relationships.push(relationship);
  }

  /** A name in another case counts here, as FAANG's validator takes a target's "material" for "Material". */
  addTarget({ id, attributes }: Entity): void {
    const kept = this.#conditionNames.flatMap((name) =>
      attributes
        .filter((other) => other.name.toLowerCase() === name.toLowerCase())
        .map(({ value }) => ({ name, value })),
    );
    this.#targets.set(id, kept);
  }

  check(folder: PackageFolder): void {
    const outside: Attribute[] = [];
    for (const { from, attribute, rule, level } of this.#relationships) {
      const target = this.#targets.get(attribute.value);
      const subject = `${from}: ${quote(rule.name)} is ${quote(attribute.value)}`;
      if (target !== undefined) {
        const [unmet] = unmetMatches(rule.condition, target);
        if (unmet === undefined) continue;
        const message = `${subject}; expected an entity whose ${quote(unmet.name)} is ${choices(unmet.values)}.`;
        folder.report("content", attribute.place(), message, "Name another entity, or correct that one.", level);
      } else if (BIOSAMPLES_ACCESSION.test(attribute.value)) {
        outside.push(attribute);
      } else {
        const message = `${subject}, which is neither an entity in the package nor a BioSamples accession.`;
        const hint = (): string =>
          `${didYouMean(attribute.value, this.#targets.keys())}Add that entity, or give its accession, as in \`SAMEA1234567\`.`;
        folder.report("content", attribute.place(), message, hint, level);
      }
    }
    const [first] = outside;
    if (first === undefined) return;
    const message = `BioSamples was not asked about ${count(outside.length, "relationship")} to samples outside the package, starting with ${quote(first.value)}.`;
    folder.report("unchecked", first.place(), message, "FAANG's own validator can look them up.");
  }
}
