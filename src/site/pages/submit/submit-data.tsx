import type { VNode } from "preact";
import { RepositoryLink } from "../parts/links.js";
import { Snippet } from "../parts/snippet.js";
import { newFileLink } from "./new-file-link.js";

const PACKAGE_YML = `Summary: Say in one sentence what this data is.
License: CC-BY-4.0
Authors:
  - FullName: Your Name
# Set this to true when the package is ready.
# After that, none of its files can change.
Publish: false
`;

interface SubmitDataProps {
  readonly repository: string | undefined;
  /** GitHub's page for a new file, if the repository is there. */
  readonly newFile: string | undefined;
  readonly staging: string;
}

export function SubmitData({ repository, newFile, staging }: SubmitDataProps): VNode {
  const path = `${staging}/my-data/my-data@1.0.0/package.yml`;
  return (
    <section id="data" class="guide">
      <h2>Submit data</h2>
      <p>
        A data package is a folder of files. This page does not check it, but the pull request does. These are the steps
        on GitHub's website.
      </p>
      <ol>
        <li>
          {newFile === undefined ? (
            <>
              In <RepositoryLink href={repository} />, choose <b>Add file → Create new file</b>, and name it
            </>
          ) : (
            <>
              <a href={newFileLink(newFile, path, PACKAGE_YML).url}>Create the first file on GitHub</a>. It is
            </>
          )}{" "}
          <code>{path}</code>, with your package's name for each <code>my-data</code>.
        </li>
        <li>
          Start from this text, and put in your own summary, licence and authors.
          <Snippet label="package.yml" text={PACKAGE_YML} />
        </li>
        <li>
          Choose <b>Commit changes</b>, on a new branch if you are asked, and open the pull request.
        </li>
        <li>
          Go to your new folder on the pull request's branch, and choose <b>Add file → Upload files</b>. Add your data
          and a <code>README.md</code> that describes it. Anyone who can see the repository can see them from then on.
        </li>
        <li>
          The check says what to mend. Set <code>Publish: true</code> when the package is ready.
        </li>
      </ol>
    </section>
  );
}
