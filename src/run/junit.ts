import { stripVTControlCharacters } from "node:util";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { errorMessage } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import type { TestCase } from "../model/run.js";

const OUTCOMES = [
  ["error", "errored"],
  ["failure", "failed"],
  ["skipped", "skipped"],
] as const;

const childrenOf = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement);

export function readJunit(file: string, xml: string): TestCase[] {
  try {
    // arcexpect writes colour codes into the message of a failed case, although XML forbids them.
    const { root } = parseXml(stripVTControlCharacters(xml));
    if (root === null || !/^testsuites?$/.test(root.name)) throw new SyntaxError("It has no test suite");
    return casesIn(root);
  } catch (error) {
    const message = `The report is not JUnit XML. ${errorMessage(error).split("\n")[0] ?? ""}.`;
    throw new Refusal(
      "result",
      { file },
      message,
      "Write a `<testsuites>` document with one `<testcase>` for each case.",
    );
  }
}

function casesIn(element: XmlElement): TestCase[] {
  const children = childrenOf(element);
  if (element.name !== "testcase") return children.flatMap(casesIn);
  const [tag, outcome] = OUTCOMES.find(([name]) => children.some((child) => child.name === name)) ?? [
    "",
    "passed" as const,
  ];
  const detail = children.find(({ name }) => name === tag);
  return [
    { name: element.attributes.name ?? "", outcome, message: detail?.attributes.message ?? detail?.text.trim() ?? "" },
  ];
}
