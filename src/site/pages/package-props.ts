import type { ShownPackage, ShownVersion } from "../packages.js";
import type { PageProps } from "./layout.js";

export interface PackageProps extends PageProps {
  readonly pkg: ShownPackage;
  readonly shown: ShownVersion;
}
