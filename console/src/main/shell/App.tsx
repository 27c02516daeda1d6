import { Router } from "wouter";
import { useRead } from "../api/cache";
import { homeOf, tenant } from "../api/tenant";
import { CallerContext } from "../auth/caller";
import { useSignedIn } from "../auth/session";
import { SignIn } from "../auth/SignIn";
import { Loaded } from "../ui/Loaded";
import { Shell } from "./Shell";
import { Tenants } from "./Tenants";

export function App() {
  return useSignedIn() ? <SignedIn /> : <SignIn />;
}

function SignedIn() {
  return (
    <Loaded query={useRead("getCaller", {})}>
      {(caller) => (
        <CallerContext value={caller}>
          {caller.tenants.some(({ id }) => id === tenant) ? (
            <Router base={homeOf(tenant)}>
              <Shell />
            </Router>
          ) : (
            <Tenants />
          )}
        </CallerContext>
      )}
    </Loaded>
  );
}
