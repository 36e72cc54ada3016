import type { Document } from "../document/document.js";
import type { Mismatch, Reading, StagedPackage } from "../kinds/kind.js";
import type { CorrectedFields } from "../model/correction.js";
import type { Fault, Place } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import type { Policy } from "../model/policy.js";
import type { Candidate, ListedRelease, Metadata, StagedFile } from "../model/release.js";
import type { IsRemoved } from "../model/removal.js";
import type { Rule } from "../model/rule.js";
import type { Tree } from "../model/tree.js";
import type { NamesInUse, ScannedFolder, Scope } from "../staging/scan.js";
import type { Published } from "../store/published.js";

/** A rule about a package or its history: its id, level and explanation, and its check for each thing that it looks at. */
export interface RegistryRule extends Rule {
  /** Set if someone else's later release can make a merged preview break this rule. That preview gets only a notice. */
  readonly noticeOnMergedPreview?: true;
  readonly on: { readonly [Stage in keyof Subjects]?: Check<Subjects[Stage]> };
}

type Check<Subject> = (subject: Subject, context: RuleContext) => Iterable<Fault> | AsyncIterable<Fault>;

/** The stages of a check, in order, each with what its rules are given. */
export interface Subjects {
  /** Each name's folder, also one that is no longer there. */
  readonly folder: NameFolder;
  /** Each package that is not published as it stands, before it is read. Only the first fault is reported. */
  readonly identity: IdentifiedPackage;
  /** Each unpublished package, once it is read. */
  readonly package: ReadPackage;
  /** Each valid package whose own name is not its folder's. Only the first fault is reported. */
  readonly claim: NameClaim;
  /** Each correction that no revision has recorded yet. */
  readonly correction: NewCorrection;
  /** Once, when all packages are judged. */
  readonly registry: { readonly candidates: readonly Candidate[] };
}

/** What every rule may know of the registry. */
export interface RuleContext {
  readonly tree: Tree;
  readonly staging: string;
  readonly scope: Scope;
  readonly settings: Settings;
  /** `accession.yml` as it is written, without what it extends. For a change, the proposed one. */
  readonly settingsDocument: Document | undefined;
  readonly policies: readonly Policy[];
  readonly published: Published;
  /** True as soon as the current or the proposed configuration lists the removal. */
  readonly isRemoved: IsRemoved;
  readonly names: NamesInUse;
  readonly proposal: Proposal | undefined;
}

/** A proposed change, as opposed to a staging area as it stands. */
export interface Proposal {
  /** The GitHub account that opened it. */
  readonly author: string | undefined;
  /** What it adds, changes or removes. */
  readonly paths: readonly string[];
  readonly baseHasIndex: boolean;
  /** The git name of its base branch in the author's clone, for hints. */
  readonly baseName: string;
  /** The proposed configuration. It is validated, but the base's configuration sets the rules. */
  readonly configuration: { readonly settings: Settings };
}

export interface NameFolder extends ScannedFolder {
  /** The releases that came from this folder. */
  readonly releases: readonly ListedRelease[];
}

export interface IdentifiedPackage {
  readonly staged: StagedPackage;
  readonly folder: NameFolder;
  readonly files: readonly StagedFile[];
  /** The release of its version, and how the package differs from that. */
  readonly release: ListedRelease | undefined;
  readonly mismatch: Mismatch | undefined;
  /** Parses the package, for a hint. */
  readonly read: () => Promise<Reading>;
}

interface NewCorrection {
  readonly release: ListedRelease;
  readonly reason: string;
  readonly fields: CorrectedFields;
  /** The release's metadata as it would read, with the place of each corrected field. */
  readonly document: Document<Metadata>;
}

interface ReadPackage extends Reading {
  readonly staged: StagedPackage;
  readonly folder: NameFolder;
  readonly files: readonly StagedFile[];
}

interface NameClaim {
  readonly staged: StagedPackage;
  readonly name: string;
  /** Where the package states that name. */
  readonly place: Place;
  /** What is published under it. */
  readonly releases: readonly ListedRelease[];
}
