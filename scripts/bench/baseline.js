// What the product is compared with: `hashing` reads and hashes each staged file, and `avpr` parses it as AVPR does.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [job, root] = process.argv.slice(2);
const avpr = job === "avpr" && (await import("@nfdi4plants/validationpackage-codecs"));
const staging = join(root, "staging-area");

for (const name of readdirSync(staging)) {
  for (const file of readdirSync(join(staging, name))) {
    const bytes = readFileSync(join(staging, name, file));
    if (avpr)
      avpr.ValidationPackageYaml.extractOrFail(
        new avpr.FrontmatterLanguage(file.endsWith(".py") ? 1 : 0, []),
        bytes.toString(),
      );
    else createHash("sha256").update(bytes).digest("hex");
  }
}
