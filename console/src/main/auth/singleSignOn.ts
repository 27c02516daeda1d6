/** Signing in at the issuer, by authorization code with PKCE. */
import { addresses, wayBack, withParameters } from "./issuer";
import { signInWithCode } from "./session";

const PENDING = "kindred.pendingSignIn";

interface Pending {
  state: string;
  verifier: string;
  view: string;
}

let refusal = "";

const base64url = (bytes: Uint8Array) =>
  btoa(String.fromCharCode(...bytes))
    .replace(/\+/g, "-")
    .replace(/\//g, "_")
    .replace(/=/g, "");

const random = () => base64url(crypto.getRandomValues(new Uint8Array(32)));

export async function goToIssuer() {
  if (!isSecureContext) throw new Error("Single sign-on needs the console to be served over HTTPS.");
  const { signIn } = await addresses();
  if (!signIn) throw new Error("This server has no single sign-on.");
  const pending: Pending = { state: random(), verifier: random(), view: location.pathname + location.search };
  const challenge = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(pending.verifier));
  sessionStorage.setItem(PENDING, JSON.stringify(pending));
  location.assign(
    withParameters(signIn, {
      response_type: "code",
      redirect_uri: wayBack(),
      state: pending.state,
      code_challenge: base64url(new Uint8Array(challenge)),
      code_challenge_method: "S256",
    }),
  );
}

/** Takes the issuer's answer out of the address, and acts on it if this tab asked for it. True if the page is loading anew. */
export async function returnFromIssuer() {
  const answer = new URLSearchParams(location.search);
  if (location.pathname !== "/console/" || !answer.has("state")) return false;
  history.replaceState(null, "", location.pathname);
  const pending = JSON.parse(sessionStorage.getItem(PENDING) ?? "null") as Pending | null;
  sessionStorage.removeItem(PENDING);
  try {
    if (pending?.state !== answer.get("state")) throw new Error("That sign-in was not started in this tab.");
    const code = answer.get("code");
    if (!code) throw new Error(`The issuer refused: ${answer.get("error_description") ?? answer.get("error")}`);
    await signInWithCode(code, pending.verifier);
    location.replace(location.origin + pending.view);
    return true;
  } catch (failure) {
    refusal = (failure as Error).message;
    return false;
  }
}

/** Why the sign-in that this page came back from has failed, or empty. */
export const issuerRefusal = () => refusal;
