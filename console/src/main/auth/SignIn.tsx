import { Alert, Button, PasswordInput, SegmentedControl, Stack, TextInput } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { cache } from "../api/cache";
import { Door } from "../shell/Door";
import { IssuerButton } from "./IssuerButton";
import { linkWasRefused, signInAsClient, signInWithToken } from "./session";

export function SignIn() {
  const [way, setWay] = useState("client");
  const [id, setId] = useState("");
  const [secret, setSecret] = useState("");
  const attempt = useMutation({
    mutationFn: async () => {
      cache.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== "issuer" });
      const accepted = await (way === "client"
        ? signInAsClient(id.trim(), secret.trim())
        : signInWithToken(secret.trim()));
      if (!accepted)
        throw new Error(
          way === "client" ? "The client id or the secret is wrong." : "The token is wrong or has expired.",
        );
    },
  });
  return (
    <Door title="Sign in">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          attempt.mutate();
        }}
      >
        <Stack>
          {linkWasRefused() && (
            <Alert color="yellow">That link no longer signs in. The demo prints a new one each time it starts.</Alert>
          )}
          <IssuerButton />
          <SegmentedControl
            aria-label="Way to sign in"
            value={way}
            onChange={setWay}
            data={[
              { value: "client", label: "Client id and secret" },
              { value: "token", label: "Token" },
            ]}
          />
          {way === "client" && (
            <TextInput
              label="Client id"
              description="An admin makes one for you under Access."
              required
              autoFocus
              autoComplete="username"
              value={id}
              onChange={(event) => setId(event.target.value)}
            />
          )}
          <PasswordInput
            label={way === "client" ? "Secret" : "Bearer token"}
            description={way === "token" && "The operator's is in the file admin-token of the data directory."}
            required
            autoComplete="current-password"
            value={secret}
            onChange={(event) => setSecret(event.target.value)}
          />
          {attempt.error && <Alert color="red">{attempt.error.message}</Alert>}
          <Button type="submit" loading={attempt.isPending}>
            Sign in
          </Button>
        </Stack>
      </form>
    </Door>
  );
}
