import type { AbridgedVersion } from "../../content/allowance.js";
import type { ShownPackage } from "../../content/packages.js";
import type { PageProps } from "../parts/layout.js";

export interface PackageProps extends PageProps {
  readonly pkg: ShownPackage;
  readonly shown: AbridgedVersion;
}
