import { FrontmatterLanguage, ValidationPackageYaml } from "@nfdi4plants/validationpackage-codecs";

/** Without what is absent or empty, which AVPR does not tell apart. */
function stated(value) {
  if (Array.isArray(value)) return value.map(stated);
  if (typeof value !== "object") return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined && inner.length !== 0);
  return Object.fromEntries(entries.map(([key, inner]) => [key, stated(inner)]));
}

const pick = (from, keys) => Object.fromEntries(keys.split(" ").map((key) => [key, from[key]]));

function comparable(metadata, inputs) {
  return stated({
    ...pick(metadata, "Name Summary Description Publish ReleaseNotes CQCHookEndpoint ProgrammingLanguage"),
    ...pick(metadata, "MajorVersion MinorVersion PatchVersion PreReleaseVersionSuffix BuildMetadataVersionSuffix"),
    Authors: metadata.Authors?.map((author) => pick(author, "FullName Email Affiliation AffiliationLink")),
    Tags: metadata.Tags?.map((tag) => pick(tag, "Name TermSourceREF TermAccessionNumber")),
    Inputs: inputs,
  });
}

/** Our metadata, in the form that `readByCodecs` gives. */
export function fieldsOf(metadata) {
  const inputs = metadata.Inputs?.map(({ inputBinding, ...input }) => ({
    ...pick(input, "id label doc"),
    optional: input.type.endsWith("?"),
    prefix: inputBinding.prefix,
    position: inputBinding.position ?? 0,
  }));
  return comparable(metadata, inputs);
}

/** What AVPR's own codecs make of a whole script. Throws where they do. */
export function readByCodecs(script, extension) {
  const language = extension === "py" ? FrontmatterLanguage.Python : FrontmatterLanguage.FSharp;
  const metadata = ValidationPackageYaml.extractOrFail(language, script);
  const inputs = metadata.Inputs.map(({ Id, Label, Doc, Type, InputBinding }) => ({
    id: Id,
    label: Label,
    doc: Doc,
    optional: Type.IsNullable,
    prefix: InputBinding.Prefix,
    position: InputBinding.Position,
  }));
  return comparable(metadata, inputs);
}
