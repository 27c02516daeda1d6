/** The server's OpenID Connect issuer. The browser only navigates there; the server makes the calls. */
const PATH = "/console/_/issuer";

/** Both are absent if the server has no issuer. */
export interface Addresses {
  signIn?: string;
  signOut?: string;
}

/** The one address that the issuer must know, for coming back after signing in and after signing out. */
export const wayBack = () => `${location.origin}/console/`;

export async function addresses() {
  const answer = await fetch(PATH, { credentials: "omit" });
  const body = (await answer.json().catch(() => ({}))) as Addresses & { errorMessage?: string };
  if (!answer.ok) throw new Error(body.errorMessage ?? `The server answered ${answer.status}.`);
  return body;
}

export const withParameters = (address: string, parameters: Record<string, string>) =>
  `${address}&${new URLSearchParams(parameters)}`;

/** Revokes the refresh token, and answers where to go to end the session at the issuer. It never fails. */
export async function leaveIssuer(idToken: string, refreshToken?: string) {
  const [found] = await Promise.allSettled([
    addresses(),
    refreshToken &&
      fetch(PATH, { method: "DELETE", headers: { Authorization: `Bearer ${refreshToken}` }, credentials: "omit" }),
  ]);
  const address = found.status === "fulfilled" && found.value.signOut;
  return address
    ? withParameters(address, { post_logout_redirect_uri: wayBack(), ...(idToken && { id_token_hint: idToken }) })
    : wayBack();
}
