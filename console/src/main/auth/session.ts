/** All that knows how a token is obtained, kept and renewed. */
import { useSyncExternalStore } from "react";

const KEY = "kindred.session";
const REFUSED_LINK = "kindred.refusedLink";

interface Tokens {
  access_token: string;
  refresh_token?: string;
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

/** False if the credentials are wrong. */
async function grant(form: Record<string, string>) {
  const answer = await fetch("/oauth/token", { method: "POST", body: new URLSearchParams(form), credentials: "omit" });
  if (answer.status >= 500) throw new Error(`The server answered ${answer.status}.`);
  if (answer.ok) keep((await answer.json()) as Tokens);
  return answer.ok;
}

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

/** After a 401. Without a new token, the user is signed out. */
export function renewSession() {
  const refresh_token = stored()?.refresh_token;
  return (renewal ??= (refresh_token ? grant({ grant_type: "refresh_token", refresh_token }) : Promise.resolve(false))
    .then((renewed) => {
      if (!renewed) keep();
      return renewed;
    })
    .finally(() => (renewal = undefined)));
}

export function signOut() {
  sessionStorage.clear();
  localStorage.removeItem(KEY);
  location.replace("/console/");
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
