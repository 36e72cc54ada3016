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
