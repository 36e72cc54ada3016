import type { Language } from "../../../model/language.js";
import { fsharpWithoutComments } from "../fsharp.js";
import { pythonWithoutComments } from "../python.js";

/** How a script has AVPR's parser read its frontmatter when it starts. */
export interface OwnParser {
  readonly isGivenFile: boolean;
  /** Otherwise it may be either parser. */
  readonly isAvprIndex: boolean;
}

const LIBRARY = /ARCExpect|AVPRIndex|ValidationPackage[._]?(Codecs|Yaml)|Setup\s*\.\s*Metadata|extractFromString/i;
const FRONTMATTER = /\b(PACKAGE_METADATA|__doc__)\b/;
/** Such as `Setup.validation_package_from_script(__file__)`. */
const READS_FILE = /(package|metadata|extract)_?from_?script\b/i;
/** These releases of ARCExpect are older than the codecs. */
const AVPR_INDEX = /nuget\s*:\s*(AVPRIndex|ARCExpect *, *(Version *= *)?\[?[1-5]\.)|\bAVPRIndex\./i;

/** `code` is what follows the frontmatter. Nothing if the script does not hand its frontmatter over. */
export function ownParserOf(code: string, language: Language): OwnParser | undefined {
  const live = language === "Python" ? pythonWithoutComments(code) : fsharpWithoutComments(code);
  const isGivenFile = READS_FILE.test(live);
  if (!LIBRARY.test(live) || !(isGivenFile || FRONTMATTER.test(live))) return undefined;
  return { isGivenFile, isAvprIndex: language === "FSharp" && AVPR_INDEX.test(live) };
}
