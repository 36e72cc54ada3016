import type { Environment } from "../../model/environment.js";

/** What the system and the toolchains need in order to find themselves, their caches and their certificates. */
const ALLOWED = [
  /^(PATH|HOME|TMPDIR|TZ|LANG|LC_(ALL|CTYPE)|LD_LIBRARY_PATH|XDG_(CACHE|CONFIG|DATA)_HOME|XDG_CONFIG_DIRS)$/i,
  /^(PATHEXT|COMSPEC|SYSTEM(ROOT|DRIVE)|WINDIR|TE?MP|USERPROFILE|(LOCAL)?APPDATA|PROGRAM(DATA|FILES|FILES\(X86\)))$/i,
  /^(DOTNET_(ROOT|CLI_HOME)|NUGET_(PACKAGES|CERT_REVOCATION_MODE)|PYENV_(ROOT|VERSION))$/,
  /^UV_(CACHE_DIR|CONFIG_FILE|NO_CONFIG|OFFLINE|NATIVE_TLS|SYSTEM_CERTS|HTTP_(TIMEOUT|RETRIES)|INDEX_STRATEGY)$/,
  /^UV_EXCLUDE_NEWER$/,
  /^UV_PYTHON(_INSTALL_DIR|_DOWNLOADS|_PREFERENCE)?$/,
  /^(SSL_CERT_(FILE|DIR)|REQUESTS_CA_BUNDLE)$/,
];

/** These hold addresses, and are passed on only without credentials. */
const INDEX = /^UV_(DEFAULT_INDEX|INDEX|(EXTRA_)?INDEX_URL|FIND_LINKS)$/;
const OTHER_ADDRESS = /^((HTTPS?|ALL|NO)_PROXY|UV_PYTHON_INSTALL_MIRROR)$/i;

/** An address carries credentials before an `@`, or in its query. */
function mayHoldCredentials(address = ""): boolean {
  return /[@?]/.test(address);
}

/** The variables that a script on trial may see. It is a list of what is harmless, since a secret can have any name. */
export function trialEnvironment(env: Environment): Environment {
  const kept = Object.entries(env).filter(([name, value]) => {
    const isAddress = INDEX.test(name) || OTHER_ADDRESS.test(name);
    return isAddress ? !mayHoldCredentials(value) : ALLOWED.some((names) => names.test(name));
  });
  // Unbuffered, what a script prints stays in order with its errors, and is not lost when it is stopped.
  return { ...Object.fromEntries(kept), NO_COLOR: "1", PYTHONUNBUFFERED: "1" };
}

/** The variables that name an index which a trial does not get. A package that it cannot find may well be there. */
export function withheldIndexSettings(env: Environment): string[] {
  return Object.keys(env).filter((name) => INDEX.test(name) && mayHoldCredentials(env[name]));
}
