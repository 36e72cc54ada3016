/** Which package provides a Python module cannot be known without installing it, so this goes by names. */

/** Much-used modules, each with its own package first, and then others that provide it or bring it along. */
const PROVIDERS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    arcexpect: ["arcexpect"],
    arctrl: ["arctrl"],
    attr: ["attrs"],
    Bio: ["biopython"],
    bs4: ["beautifulsoup4"],
    cv2: ["opencv-python"],
    dateutil: ["python-dateutil", "pandas", "matplotlib"],
    fable_library: ["fable-library", "arctrl", "arcexpect"],
    fitz: ["pymupdf"],
    jsonschema: ["jsonschema"],
    lxml: ["lxml"],
    matplotlib: ["matplotlib", "seaborn"],
    mpl_toolkits: ["matplotlib", "seaborn"],
    numpy: ["numpy", "pandas", "scipy", "matplotlib", "seaborn", "scikit-learn", "biopython", "h5py", "xarray"],
    openpyxl: ["openpyxl", "arctrl"],
    pandas: ["pandas", "seaborn", "xarray"],
    PIL: ["pillow", "matplotlib"],
    pkg_resources: ["setuptools"],
    requests: ["requests", "arctrl"],
    scipy: ["scipy", "scikit-learn", "scikit-image"],
    skbio: ["scikit-bio"],
    skimage: ["scikit-image"],
    sklearn: ["scikit-learn"],
    urllib3: ["urllib3", "requests"],
    yaml: ["pyyaml"],
  }),
);

/** The package to suggest for a module. */
export function distributionOf(module: string): string {
  return PROVIDERS.get(module)?.[0] ?? module;
}

/** Those of a script's `modules` that none of its `dependencies`, written as in PEP 508, is likely to provide. */
export function undeclaredModules(modules: readonly string[], dependencies: readonly string[]): Set<string> {
  const declared = dependencies.map((requirement) => normalized(/[\w.-]+/.exec(requirement)?.[0] ?? ""));
  const known = new Set([...PROVIDERS.values()].flat().map(normalized));
  // A package that seems to provide none of the imports probably goes by another name, so it may be any rare module's.
  const hasRenamed = declared.some((name) => !known.has(name) && !modules.some((module) => provides(name, module)));
  const isDeclared = (module: string): boolean =>
    declared.some((name) => provides(name, module)) || (hasRenamed && !PROVIDERS.has(module));
  return new Set(modules.filter((module) => !isDeclared(module)));
}

/** Usually one of the two names contains the other, as `python-docx` contains `docx`. */
function provides(distribution: string, module: string): boolean {
  const names = [module, ...(PROVIDERS.get(module) ?? [])].map(normalized);
  return names.some((name) => distribution.includes(name)) || normalized(module).includes(distribution);
}

function normalized(name: string): string {
  return name.toLowerCase().replace(/[._-]/g, "");
}
