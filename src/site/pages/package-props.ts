import type { Edition, Shelf } from "../packages.js";
import type { PageProps } from "./layout.js";

export interface PackageProps extends PageProps {
  readonly shelf: Shelf;
  readonly edition: Edition;
}
