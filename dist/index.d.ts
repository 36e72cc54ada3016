interface Catalog {
	/**
	 * The index format.
	 */
	format: 1;
	/**
	 * The revision that the catalog was derived from.
	 */
	revision: number;
	/**
	 * The packages, by name.
	 */
	packages: {
		/**
		 * The package's name.
		 */
		name: string;
		/**
		 * The version that this row describes: the latest, or else the highest.
		 */
		version: string;
		/**
		 * The highest version that is not yanked and has no suffix; null if there is none.
		 */
		latest: string | null;
		/**
		 * The package's format.
		 */
		kind: string;
		/**
		 * A script's language.
		 */
		language?: string;
		/**
		 * The package in one sentence.
		 */
		summary: string;
		/**
		 * Its keywords.
		 */
		tags: string[];
		/**
		 * Its authors' names.
		 */
		authors: string[];
		/**
		 * When that version was published.
		 */
		updatedAt: string;
		/**
		 * Why the package is deprecated; null if it is not.
		 */
		deprecated: string | null;
		/**
		 * Staging folders of another name that hold releases of this package.
		 */
		stagedAs?: string[];
	}[];
}
/**
 * A release's metadata, under the same field names for every kind. Only types are fixed here, because what was once published stays readable when the rules for new packages tighten. Unknown fields are kept.
 */
export interface Metadata {
	/**
	 * The package's name.
	 */
	Name: string;
	/**
	 * The first number of the version.
	 */
	MajorVersion?: number;
	/**
	 * The second number of the version.
	 */
	MinorVersion?: number;
	/**
	 * The third number of the version.
	 */
	PatchVersion?: number;
	/**
	 * What follows the - in the version.
	 */
	PreReleaseVersionSuffix?: string;
	/**
	 * What follows the + in the version.
	 */
	BuildMetadataVersionSuffix?: string;
	/**
	 * The package in one sentence.
	 */
	Summary: string;
	/**
	 * The package at length, as Markdown.
	 */
	Description: string;
	/**
	 * Whether the author asked for publication.
	 */
	Publish?: boolean;
	/**
	 * Who made the package.
	 */
	Authors?: {
		/**
		 * The author's name.
		 */
		FullName: string;
		/**
		 * The author's e-mail address.
		 */
		Email?: string;
		/**
		 * The author's institution.
		 */
		Affiliation?: string;
		/**
		 * The institution's website.
		 */
		AffiliationLink?: string;
	}[];
	/**
	 * Keywords.
	 */
	Tags?: {
		/**
		 * The keyword.
		 */
		Name: string;
		/**
		 * The ontology that defines the term.
		 */
		TermSourceREF?: string;
		/**
		 * The term's identifier.
		 */
		TermAccessionNumber?: string;
	}[];
	/**
	 * What changed, as Markdown.
	 */
	ReleaseNotes?: string;
	/**
	 * Where a script's results are sent.
	 */
	CQCHookEndpoint?: string;
	/**
	 * FSharp or Python, for a script.
	 */
	ProgrammingLanguage?: string;
	/**
	 * A script's command line arguments.
	 */
	Inputs?: {
		/**
		 * The input's name.
		 */
		id: string;
		/**
		 * Its CWL type, with ? when optional.
		 */
		type: string;
		/**
		 * A short title.
		 */
		label?: string;
		/**
		 * What it does.
		 */
		doc?: string;
		/**
		 * How it appears on the command line.
		 */
		inputBinding: {
			/**
			 * The flag.
			 */
			prefix: string;
			/**
			 * Its place among the arguments.
			 */
			position?: number;
		};
	}[];
	/**
	 * A data package's licence. Text, unless a script's author gave this field another meaning.
	 */
	License?: unknown;
	/**
	 * A data package's format. Text, unless a script's author gave this field another meaning.
	 */
	Kind?: unknown;
	/**
	 * The id that a data package's own format gives it. Text, unless a script's author gave this field another meaning.
	 */
	Identifier?: unknown;
}
/**
 * One published version of a package. It never changes and holds no host name of the registry.
 */
export interface Release {
	/**
	 * The package's name.
	 */
	name: string;
	/**
	 * The version.
	 */
	version: string;
	/**
	 * The package's format, such as arc-script or data.
	 */
	kind: string;
	/**
	 * The revision that added the release.
	 */
	revision: number;
	/**
	 * When it was published.
	 */
	publishedAt: string;
	/**
	 * The package in one sentence.
	 */
	summary: string;
	/**
	 * The published files, ordered by path.
	 */
	files: {
		/**
		 * The file's path in the package.
		 */
		path: string;
		/**
		 * Its size in bytes.
		 */
		size: number;
		/**
		 * The SHA-256 of its bytes.
		 */
		sha256: string;
		/**
		 * Its place under index/.
		 */
		stored: string;
	}[];
	/**
	 * What the package says of itself.
	 */
	metadata: Metadata;
	/**
	 * A script's MD5 in upper-case hex, for old clients. Integrity rests on SHA-256.
	 */
	contentHash?: string;
	/**
	 * What a script needs from NuGet or PyPI, as it is written there.
	 */
	dependencies?: string[];
	/**
	 * The Python versions that a script accepts.
	 */
	requiresPython?: string;
	/**
	 * The name of the staging folder, where it differs from the package's name.
	 */
	stagedAs?: string;
	/**
	 * Present when the release was taken over from AVPR.
	 */
	imported?: {
		/**
		 * Whether the staging area held it at that time.
		 */
		staged: boolean;
		/**
		 * The SHA-256 of its text with LF line ends, by which its staged file is recognised.
		 */
		textSha256: string;
	};
	/**
	 * The path of a data package's README.
	 */
	readme?: string;
	/**
	 * The tables in a data package.
	 */
	tables?: {
		/**
		 * The file that holds or describes the table.
		 */
		path: string;
		/**
		 * Its name, where a file has several.
		 */
		name?: string;
		/**
		 * Its columns.
		 */
		columns: {
			/**
			 * The column's name.
			 */
			name: string;
			/**
			 * Its type, where that is known.
			 */
			type?: string;
		}[];
	}[];
}
/**
 * index/packages/<name>.json: all releases of one package.
 */
export interface PackageRecord {
	/**
	 * The index format.
	 */
	format: 1;
	/**
	 * The package's name.
	 */
	name: string;
	/**
	 * The highest version that is not yanked and has no suffix; null if there is none.
	 */
	latest: string | null;
	/**
	 * Why the package is deprecated; null if it is not.
	 */
	deprecated: string | null;
	/**
	 * Its releases, highest version first.
	 */
	releases: (Release & {
		/**
		 * Why the release is yanked; null if it is not.
		 */
		yanked: string | null;
	})[];
	/**
	 * Every yank, deprecation and reversal, oldest first, so that the state at any revision can be told.
	 */
	history: {
		/**
		 * The revision that recorded it.
		 */
		revision: number;
		/**
		 * The version yanked; null for a deprecation.
		 */
		version: string | null;
		/**
		 * Why; null for a reversal.
		 */
		reason: string | null;
	}[];
}
type ListedRelease = PackageRecord["releases"][number];
export type CatalogRow = Catalog["packages"][number];
type Level = "error" | "warning" | "notice";
declare const DEFINITIONS: {
	readonly layout: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "Each package is a file or folder named `<name>@<version>` inside a folder named `<name>`, and is no symbolic link or submodule.";
		readonly why: "The path is the package's identity. A link would publish whatever it points at.";
		readonly fix: "Move or rename the file as the finding says.";
	};
	readonly name: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "A name is at most 100 letters, digits and inner `.`, `_` or `-`. It is no Windows device name or served file, and no name or version differs from another only by case.";
		readonly why: "Names become paths and URLs, on every operating system.";
		readonly fix: "Choose another name, or spell it as the existing package does.";
	};
	readonly encoding: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "Text is UTF-8 or UTF-16.";
		readonly why: "Other encodings cannot be told apart, so letters such as \u00FC would be published wrongly.";
		readonly fix: "Save the file again as UTF-8.";
	};
	readonly frontmatter: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "A script starts with YAML between `---` lines, in one of the four wrappers, and the YAML parses.";
		readonly why: "The registry, and often the script itself, read the metadata from there.";
		readonly fix: "Mend the line that the finding shows.";
	};
	readonly schema: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "Required fields are present, and each field has the right type and form.";
		readonly why: "Clients rely on these fields, and a published record cannot be corrected.";
		readonly fix: "Give the field the value that the finding describes.";
	};
	readonly "unknown-field": {
		readonly level: "warning";
		readonly checks: "Every field is one that the format or the registry's policy knows. A near miss of a known field is always an error, and so is any unknown field under `$schema`.";
		readonly why: "A misspelt field is silently ignored by everything that reads it.";
		readonly fix: "Correct the spelling or remove the field. Other unknown fields are kept in the release record.";
	};
	readonly "loose-form": {
		readonly level: "warning";
		readonly checks: "Keys have the right case, tags and authors have their `Name` or `FullName` key, and release notes are text.";
		readonly why: "The registry reads these as they were meant, but scripts parse their own frontmatter with stricter libraries.";
		readonly fix: "Write the form that the finding shows, or run `accession check --fix`.";
	};
	readonly "name-mismatch": {
		readonly level: "error";
		readonly checks: "The name inside a package agrees with its file or folder name.";
		readonly why: "Otherwise it is published under a name that reviewers did not see.";
		readonly fix: "Change one of the two. Where a registry lowers this rule, a script is published under the name in its frontmatter, unless another folder holds that name.";
	};
	readonly "version-mismatch": {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "The version inside a package agrees with its file or folder name.";
		readonly why: "Users ask for one version, and results are filed under the other.";
		readonly fix: "Change one of the two.";
	};
	readonly duplicate: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "One name and version belong to one package, not for instance to both a `.py` and an `.fsx` file.";
		readonly why: "A name and version must always mean the same bytes.";
		readonly fix: "Remove one of them, or give it another version.";
	};
	readonly "not-self-contained": {
		readonly level: "error";
		readonly checks: "A script loads no local file, and its PEP 723 block parses.";
		readonly why: "Users download the one file and nothing else.";
		readonly fix: "Paste the code into the script, or depend on a NuGet or PyPI package.";
	};
	readonly "unpinned-dependency": {
		readonly level: "warning";
		readonly checks: "Each NuGet or PyPI dependency names one exact version.";
		readonly why: "A published script cannot be mended when a dependency changes under it.";
		readonly fix: "Write `#r \"nuget: Name, 1.2.3\"` or `\"name==1.2.3\"`.";
	};
	readonly immutable: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "A published package still has the bytes that it was published with. In scripts, line ends do not count.";
		readonly why: "Results must be repeatable, so a version never changes.";
		readonly fix: "Undo the change, and submit it as the next version.";
	};
	readonly "published-removed": {
		readonly level: "warning";
		readonly checks: "A published package that is not yanked is still in the staging area.";
		readonly why: "Removing it there withdraws nothing: the release stays served.";
		readonly fix: "Put it back, or list it under `yanked` in `accession.yml`.";
	};
	readonly "index-modified": {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "Nothing but publishing changes `index/`.";
		readonly why: "The index is the record that every change is judged against.";
		readonly fix: "Take the change to `index/` out again.";
	};
	readonly integrity: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "The revisions form an unbroken chain, stored files have their recorded hashes, and derived files equal a rebuild.";
		readonly why: "A release that was lost or rewritten must not go unnoticed.";
		readonly fix: "Restore revisions and stored files from git history. `accession publish` rebuilds derived files.";
	};
	readonly limit: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "A script is at most 5 MB and YAML at most 256 kB, with aliases that add no more than that again. YAML and JSON nest at most 64 deep. A data file is at most 50 MB, and a data package 10,000 files or 500 MB.";
		readonly why: "A git repository keeps every byte for ever, and a check must end.";
		readonly fix: "Make it smaller, or keep large data elsewhere and refer to it.";
	};
	readonly configuration: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "`accession.yml`, what it extends and its schemas can be used, and what it yanks or deprecates exists. A remote policy that came from the cache or went unfetched is a warning.";
		readonly why: "Once merged, a broken configuration stops every check and all publishing.";
		readonly fix: "Mend the line that the finding shows.";
	};
	readonly syntax: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "A manifest or data file is well-formed JSON or YAML, with no repeated key.";
		readonly why: "Programs cannot read it otherwise, or read it differently from each other.";
		readonly fix: "Mend the line that the finding shows.";
	};
	readonly "similar-name": {
		readonly level: "warning";
		readonly checks: "A new name is not one or two edits from a published one. Short names and numbered series are left alone.";
		readonly why: "A user who mistypes a name would run another author's code.";
		readonly fix: "Choose a name that stands apart.";
	};
	readonly "not-owner": {
		readonly level: "warning";
		readonly checks: "A pull request's author is among the `owners` of each package that it changes, where the package has any.";
		readonly why: "Anyone can propose a new version of any package.";
		readonly fix: "Ask an owner to approve, or a maintainer to add the author to `owners`.";
	};
	readonly "new-hook-host": {
		readonly level: "warning";
		readonly checks: "`CQCHookEndpoint` names a host that an earlier release of the package used.";
		readonly why: "Validation results, which describe unpublished research, are sent there.";
		readonly fix: "Have a reviewer confirm who runs the host.";
	};
	readonly compile: {
		readonly level: "error";
		readonly checks: "With `--compile`, a script that is otherwise valid and not yet published passes Python's parser or F#'s type checker. What could not be checked is a warning.";
		readonly why: "A script that cannot start would be published for good.";
		readonly fix: "Mend the line that the finding shows, or install the toolchain that it names.";
	};
	readonly result: {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "Under `accession run`, a script exits with 0 and writes its three result files, and its summary is valid, names the package and agrees with its JUnit report.";
		readonly why: "Pipelines and badges rely on those files.";
		readonly fix: "Compare the script with one from `accession new`.";
	};
	readonly policy: {
		readonly level: "error";
		readonly checks: "A new package's metadata meets the registry's own policy. Each policy sets its own level.";
		readonly why: "An institution may need more than the base schema, such as a licence.";
		readonly fix: "Add or change the field that the finding names.";
	};
	readonly "unsafe-file": {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "A data package has no private key, no Git LFS pointer in place of data, no path that Windows cannot check out, and no two paths that differ only by case or Unicode form.";
		readonly why: "A published file can never be taken back, and must unpack the same everywhere.";
		readonly fix: "Remove or rename the file. Treat a key that was ever pushed as stolen.";
	};
	readonly "missing-file": {
		readonly level: "error";
		readonly checks: "The files that a format requires, and those that a manifest names, are in the package.";
		readonly why: "A published package cannot be completed later.";
		readonly fix: "Add the file, or correct its path in the manifest.";
	};
	readonly "hash-mismatch": {
		readonly level: "error";
		readonly checks: "A hash in a manifest is that of the file it describes.";
		readonly why: "Otherwise the data is not what the manifest says it is.";
		readonly fix: "Put back the right file, or write the hash that the finding gives.";
	};
	readonly content: {
		readonly level: "error";
		readonly checks: "A data package's files meet its format's rules and agree with its manifest: columns, types, rows and references.";
		readonly why: "Tools that trust the manifest would fail or misread the data.";
		readonly fix: "Change the data or the manifest, as the finding says.";
	};
	readonly unchecked: {
		readonly level: "notice";
		readonly checks: "Says what a check could not cover, for instance because it would need the network.";
		readonly why: "A pass must not suggest more than was checked.";
		readonly fix: "Nothing needs to change.";
	};
	readonly "sensitive-data": {
		readonly level: "error";
		readonly fixed: true;
		readonly checks: "Data that its own metadata marks as not public does not have `Publish: true`. While it is unpublished this is a warning, and its files stay out of the website.";
		readonly why: "Publishing cannot be undone.";
		readonly fix: "Set `Publish: false`, and keep such data out of any public repository.";
	};
	readonly placeholder: {
		readonly level: "notice";
		readonly checks: "A package that is to be published no longer has the summary that `accession new` or `add` wrote.";
		readonly why: "A published summary cannot be changed.";
		readonly fix: "Write your own.";
	};
};
type RuleId = keyof typeof DEFINITIONS;
interface Place {
	/** Relative to the registry's root, with `/`. */
	readonly file: string;
	readonly line?: number;
	readonly column?: number;
	/** The text of that line, to show under the message. */
	readonly excerpt?: string;
}
interface Edit {
	readonly start: number;
	readonly end: number;
	readonly text: string;
}
export interface Finding extends Place {
	readonly rule: RuleId;
	readonly level: Level;
	readonly message: string;
	/** What to type or do. */
	readonly hint: string;
	/** The field at fault, such as `Authors[0].Email`, so that one mistake is reported once. */
	readonly field?: string;
	/** A mechanical repair. */
	readonly edits?: readonly Edit[];
}
/** A failure that a user can cause and mend. Anything else that is thrown is a bug. */
export declare abstract class AccessionError extends Error {
	readonly hint: string;
	abstract readonly exitStatus: 1 | 2 | 3;
	constructor(message: string, hint: string);
}
/** Bytes or history are not what the index says they are. */
export declare class IntegrityError extends AccessionError {
	readonly name = "IntegrityError";
	readonly exitStatus = 1;
}
export declare class UsageError extends AccessionError {
	readonly name: string;
	readonly exitStatus = 2;
}
/** git, the network or the disk failed. */
export declare class OutsideError extends AccessionError {
	readonly name: string;
	readonly exitStatus = 3;
}
interface HttpOptions {
	/** How long a server may stay silent, in milliseconds. The default is 30,000. */
	readonly timeoutMs?: number;
	/** How often a failed request is repeated. The default is 3. */
	readonly retries?: number;
	/** Proxies by URL, and the comma-separated hosts that need none. */
	readonly proxy?: {
		readonly http?: string;
		readonly https?: string;
		readonly noProxy?: string;
	};
}
export interface RegistryOptions extends HttpOptions {
	/** A folder for a verified cache, which makes a repeat work offline. Without it nothing is kept. */
	readonly cache?: string;
	/** Public keys, as JWK or PEM text. With any, a release resolves only if one of them vouches for it. */
	readonly keys?: readonly string[];
	/** Told when the cache stands in for a registry that cannot be reached. */
	readonly onWarning?: (message: string) => void;
}
export interface ResolveOptions {
	/** Resolve as the registry stood at this revision. */
	readonly at?: number;
	/** Also consider scripts that are only staged. They may change, and are never signed. */
	readonly preview?: boolean;
}
/** A release, with why it is `yanked` or `deprecated` if it is. A preview has `revision` 0. */
export type ResolvedRelease = ListedRelease & {
	readonly deprecated: string | null;
};
export interface Registry {
	/** The URL or folder. */
	readonly base: string;
	/** One row for each package. */
	list(): Promise<CatalogRow[]>;
	/** Typo-tolerant search over names, summaries, tags and authors, best match first. */
	search(query: string): Promise<CatalogRow[]>;
	/** All releases of a package. Throws `NotFoundError`. */
	get(name: string): Promise<PackageRecord>;
	/**
	 * The highest version in a SemVer range that is neither yanked nor suffixed, or exactly the version given. Takes one
	 * request. Throws `NotFoundError`.
	 */
	resolve(name: string, range?: string, options?: ResolveOptions): Promise<ResolvedRelease>;
	/**
	 * Saves a release in `destination` as `<name>@<version>.py`, `.fsx` or a folder, and returns that path. Takes one
	 * request for each file, and moves nothing into place until every SHA-256 matches.
	 */
	download(release: ResolvedRelease, destination: string): Promise<string>;
}
/** No such package, or no version of it that fits. */
export declare class NotFoundError extends UsageError {
	readonly name = "NotFoundError";
}
/** Opens a registry by its URL or folder. Nothing is fetched yet. Proxies default to the usual variables. */
export declare function openRegistry(urlOrFolder: string, options?: RegistryOptions): Registry;
export interface FrontmatterResult {
	/** Absent if any finding is an error. */
	readonly metadata: Metadata | undefined;
	readonly findings: readonly Finding[];
}
/** Reads a script's frontmatter. `fileName` labels the findings, and its extension says which wrappers to expect. */
export declare function readFrontmatter(script: string, fileName?: string): FrontmatterResult;

export {};
