/** Finds private keys, tokens and passwords in text, and keeps them out of logs. */

const PRIVATE_KEY = "a private key";

/** Token patterns, keyed by their name in a finding. Each is bounded in length, so that a match never needs more than `MAX_SECRET_LENGTH`. */
const TOKENS: Readonly<Record<string, RegExp>> = {
  "a GitHub token": /gh[opusr]_\w{36}\b|github_pat_\w{82}\b/,
  "a GitLab token": /gl(?:pat|dt|rt|ptt|cbt)-[\w-]{20,128}/,
  // A digit is required, because a peptide can start with the same four letters.
  "an AWS access key": /A[KS]IA(?=[A-Z]{0,15}[2-7])[A-Z2-7]{16}\b/,
  "an AWS secret key": /(?:aws_secret_access_key|AWS_SECRET_ACCESS_KEY)["']? {0,4}[:=] {0,4}["']?[A-Za-z0-9/+]{40}/,
  "an Azure storage key": /AccountKey=[A-Za-z0-9/+]{86}==/,
  "a Google API key": /AIza[\w-]{35}(?![\w-])/,
  "an npm token": /npm_[A-Za-z0-9]{36}\b/,
  "a PyPI token": /pypi-AgE[\w-]{50,300}/,
  "a NuGet key": /oy2[a-z0-9]{43}\b/,
  "a Docker token": /dckr_pat_[\w-]{27}/,
  "a Hugging Face token": /hf_[A-Za-z]{34}\b/,
  "an OpenAI key": /sk-[\w-]{20,90}T3BlbkFJ[\w-]{20,90}/,
  "an Anthropic key": /sk-ant-[a-z]{3,5}\d\d-[\w-]{80,130}/,
  "a Slack token": /(?:xox[abopr]|xapp)-\d{1,20}-[\w-]{20,150}/,
  "a Slack webhook": /hooks\.slack\.com\/services\/T\w{6,20}\/B\w{6,20}\/\w{20,40}/,
  "a Stripe key": /[sr]k_live_[A-Za-z0-9]{24,120}/,
  "a SendGrid key": /SG\.[\w-]{22}\.[\w-]{43}/,
  "a Vault token": /hv[bsr]\.[\w-]{90,300}/,
  "a Databricks token": /dapi[0-9a-f]{32}\b/,
  "a Grafana token": /glsa_[A-Za-z0-9]{32}_[0-9a-f]{8}/,
};

const tokenForms = Object.values(TOKENS).map(({ source }) => `(?:${source})`);
const ANY_TOKEN = new RegExp(`\\b(?:${tokenForms.join("|")})`, "g");
const PASSWORD_IN_URL = /:\/\/(?!anonymous:|ftp:)[\w.%+-]{1,64}:([\w.%+~!*=-]{6,128})@[\w.-]{1,100}/g;
/** A header with key material after it, so that a README may still talk about keys. */
const PEM_KEY =
  /-----BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----[^]{0,200}?[A-Za-z0-9+/]{24}|PuTTY-User-Key-File-\d:/;
/** What documentation writes in a secret's place. */
const PLACEHOLDER = /EXAMPLE|(.)\1{7}/i;
const PASSWORD_PLACEHOLDER = /^(my|your)?[_-]?(pass(word|wd)?|secret|token|example|changeme|postgres|x+|\*+|%\w+%)$/i;

export const MAX_SECRET_LENGTH = 2048;

export interface Secret {
  /** Such as "a GitHub token". */
  readonly what: string;
  readonly offset: number;
}

export function findPrivateKey(text: string): Secret | undefined {
  const isJwk = text.includes('"kty"') && /"kty"\s*:\s*"(EC|RSA|OKP)"/.test(text);
  const match = PEM_KEY.exec(text) ?? (isJwk ? /"d"\s*:\s*"[\w-]{20,}"/.exec(text) : null);
  return match === null ? undefined : { what: PRIVATE_KEY, offset: match.index };
}

export function findSecret(text: string): Secret | undefined {
  return findPrivateKey(text) ?? findToken(text) ?? findPassword(text);
}

function findToken(text: string): Secret | undefined {
  for (const { 0: token, index } of text.matchAll(ANY_TOKEN)) {
    if (PLACEHOLDER.test(token)) continue;
    const [what = "a token"] = Object.entries(TOKENS).find(([, form]) => form.test(token)) ?? [];
    return { what, offset: index };
  }
  return undefined;
}

function findPassword(text: string): Secret | undefined {
  for (const { 1: password = "", index } of text.matchAll(PASSWORD_IN_URL)) {
    if (!PASSWORD_PLACEHOLDER.test(password)) return { what: "a password in an address", offset: index };
  }
  return undefined;
}

/** For files such as `.env`, where any value counts as a secret if its variable's name suggests one. */
export function findSecretSetting(text: string): Secret | undefined {
  const assignments =
    /^[ \t]*(?:export )?\w{0,60}(?:TOKEN|SECRET|PASSWORD|PASSWD|PWD|KEY|_PAT)\w{0,20} ?= ?["']?[^\s"'$<]{4}/im;
  const match = assignments.exec(text) ?? /\bpassword +\S/.exec(text);
  return match === null ? undefined : { what: "a password or token", offset: match.index };
}

export function withoutSecrets(text: string): string {
  return text
    .replace(ANY_TOKEN, (token) => (PLACEHOLDER.test(token) ? token : "[secret]"))
    .replace(PASSWORD_IN_URL, (address, password: string) => address.replace(`:${password}@`, ":[secret]@"));
}

/** A token for a git host. */
export interface Credentials {
  readonly serverUrl: string;
  readonly token: string;
}

/** The HTTP Basic form of a token, which must be kept out of logs like the token itself. */
export function basicAuthorization(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString("base64");
}

export function withoutCredentials(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/]*@/, "$1");
}
