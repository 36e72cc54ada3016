import type { Environment } from "../model/environment.js";

/** What the system and the toolchains need in order to find themselves, their caches and their certificates. */
const ALLOWED = [
  /^(PATH|HOME|TMPDIR|TZ|LANG|LC_(ALL|CTYPE)|LD_LIBRARY_PATH|XDG_(CACHE|CONFIG|DATA)_HOME)$/i,
  /^(PATHEXT|COMSPEC|SYSTEM(ROOT|DRIVE)|WINDIR|TE?MP|USERPROFILE|(LOCAL)?APPDATA|PROGRAM(DATA|FILES|FILES\(X86\)))$/i,
  /^(DOTNET_(ROOT|CLI_HOME)|NUGET_(PACKAGES|CERT_REVOCATION_MODE)|PYENV_(ROOT|VERSION))$/,
  /^UV_(CACHE_DIR|PYTHON|PYTHON_INSTALL_DIR|OFFLINE|NATIVE_TLS|SYSTEM_CERTS)$/,
  /^(SSL_CERT_(FILE|DIR)|REQUESTS_CA_BUNDLE)$/,
];
const PROXY = /^(HTTPS?|ALL|NO)_PROXY$/i;

/** The variables that a script on trial may see. It is a list of what is harmless, since a secret can have any name. */
export function trialEnvironment(env: Environment): Environment {
  const kept = Object.entries(env).filter(([name, value = ""]) =>
    // A proxy's address can hold a password.
    PROXY.test(name) ? !value.includes("@") : ALLOWED.some((names) => names.test(name)),
  );
  // Unbuffered, what a script prints stays in order with its errors, and is not lost when it is stopped.
  return { ...Object.fromEntries(kept), NO_COLOR: "1", PYTHONUNBUFFERED: "1" };
}
