/** All that knows how a token is obtained, kept and renewed. */
import { useSyncExternalStore } from "react";
import { leaveIssuer, wayBack } from "./issuer";

const KEY = "kindred.session";
const REFUSED_LINK = "kindred.refusedLink";

interface Tokens {
  access_token: string;
  refresh_token?: string;
  /** Present, if perhaps empty, after a sign-in at the issuer. */
  id_token?: string;
}

const listeners = new Set<() => void>();
let renewal: Promise<boolean> | undefined;

const stored = () => JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "null") as Tokens | null;

/** A client's tokens serve every tab. A pasted token may be the operator's, which never expires, so it ends with its tab. */
function keep(tokens?: Tokens) {
  const shared = !sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  sessionStorage.removeItem(REFUSED_LINK);
  if (tokens) (tokens.refresh_token ? localStorage : sessionStorage).setItem(KEY, JSON.stringify(tokens));
  else if (shared) localStorage.removeItem(KEY);
  listeners.forEach((listener) => listener());
}

/** Answers why the credentials were refused, or nothing. What the answer lacks is taken from `kept`. */
async function refusalOf(form: Record<string, string>, kept?: Partial<Tokens>) {
  const answer = await fetch("/oauth/token", { method: "POST", body: new URLSearchParams(form), credentials: "omit" });
  const body = (await answer.json().catch(() => ({}))) as Tokens & {
    error_description?: string;
    errorMessage?: string;
  };
  const status = `The server answered ${answer.status}.`;
  if (answer.status >= 500) throw new Error(body.errorMessage ?? status);
  if (!answer.ok) return body.error_description ?? status;
  keep({ ...kept, ...body });
  return undefined;
}

/** False if the credentials are wrong. */
const grant = async (form: Record<string, string>, kept?: Tokens) => (await refusalOf(form, kept)) === undefined;

export const accessToken = () => stored()?.access_token ?? "";

export const signInAsClient = (username: string, password: string) =>
  grant({ grant_type: "password", username, password });

export async function signInWithToken(token: string) {
  if (!/^[ -~]+$/.test(token)) return false;
  const answer = await fetch("/reltio/me", { headers: { Authorization: `Bearer ${token}` } });
  if (answer.status >= 500) throw new Error(`The server answered ${answer.status}.`);
  if (answer.ok) keep({ access_token: token });
  return answer.ok;
}

export async function signInWithCode(code: string, code_verifier: string) {
  const form = { grant_type: "authorization_code", code, code_verifier, redirect_uri: wayBack() };
  const refusal = await refusalOf(form, { id_token: "" });
  if (refusal !== undefined) throw new Error(refusal);
}

/** An issuer may take each refresh token once, so tabs take turns, and one that finds the work done leaves it. */
async function inTurn(work: () => Promise<boolean>) {
  return await (isSecureContext ? navigator.locks.request(KEY, work) : work());
}

/** After a 401. Without a new token, the user is signed out. */
export function renewSession() {
  const refused = accessToken();
  return (renewal ??= inTurn(async () => {
    const tokens = stored();
    if (tokens && tokens.access_token !== refused) return true;
    const refresh_token = tokens?.refresh_token;
    const renewed = !!refresh_token && (await grant({ grant_type: "refresh_token", refresh_token }, tokens));
    if (!renewed) keep();
    return renewed;
  }).finally(() => (renewal = undefined)));
}

export async function signOut() {
  const tokens = stored();
  sessionStorage.clear();
  localStorage.removeItem(KEY);
  location.replace(
    tokens?.id_token === undefined ? "/console/" : await leaveIssuer(tokens.id_token, tokens.refresh_token),
  );
}

/** Signs in with `#client=…&secret=…`, and replaces that address with the plain one. True if the page is loading anew. */
export async function followSignInLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  if (!link.has("secret")) return false;
  const accepted = await signInAsClient(link.get("client") ?? "", link.get("secret") ?? "").catch(() => false);
  if (!accepted) sessionStorage.setItem(REFUSED_LINK, "yes");
  location.replace(location.pathname + location.search);
  return true;
}

export const linkWasRefused = () => sessionStorage.getItem(REFUSED_LINK) !== null;

function subscribe(listener: () => void) {
  listeners.add(listener);
  addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("storage", listener);
  };
}

export const useSignedIn = () => useSyncExternalStore(subscribe, () => stored() !== null);
