import type { AbridgedVersion } from "../allowance.js";
import type { ShownPackage } from "../packages.js";
import type { PageProps } from "./layout.js";

export interface PackageProps extends PageProps {
  readonly pkg: ShownPackage;
  readonly shown: AbridgedVersion;
}
