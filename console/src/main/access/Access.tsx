import { Alert, Button, Code, CopyButton, Group, NativeSelect, Stack, TextInput } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { useChange, useRead } from "../api/cache";
import { call } from "../api/call";
import { useCaller } from "../auth/caller";
import { when } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Page, Panel } from "../ui/Page";
import { Chips, Confirm } from "../ui/parts";

const ROLES = [
  { value: "steward", label: "steward: decides matches" },
  { value: "writer", label: "writer: loads records" },
  { value: "steward,writer", label: "steward and writer" },
  { value: "reader", label: "reader: only reads" },
  { value: "admin", label: "admin: does everything" },
];

export function Access() {
  return (
    <Page title="Access" about="Who may use this tenant.">
      <Clients />
      <Keys />
    </Page>
  );
}

function Clients() {
  const { user } = useCaller();
  const [roles, setRoles] = useState("steward");
  const create = useChange((name: string) => call("createClient", { body: { name, roles: roles.split(",") } }));
  return (
    <Panel
      title="Clients"
      about="Give each person and each pipeline a client, so that decisions and writes are recorded under their own names."
    >
      <Stack>
        <NameForm label="Name of the new client" verb="Add client" busy={create.isPending} onSubmit={create.mutate}>
          <NativeSelect label="Role" data={ROLES} value={roles} onChange={(event) => setRoles(event.target.value)} />
        </NameForm>
        {create.data && (
          <Secrets
            of={create.data.name}
            onClose={create.reset}
            values={{ "Client id": create.data.clientId, Secret: create.data.clientSecret }}
          />
        )}
        <Loaded query={useRead("listClients", {})}>
          {(clients) => (
            <Credentials
              none="There is no client yet."
              rows={clients.map(({ clientId = "", ...client }) => ({
                ...client,
                id: clientId,
                chips: client.roles,
                own: clientId === user,
              }))}
              revoke={(clientId) => call("deleteClient", { clientId })}
            />
          )}
        </Loaded>
      </Stack>
    </Panel>
  );
}

function Keys() {
  const create = useChange((name: string) => call("createReconcileKey", { body: { name } }));
  return (
    <Panel
      title="Reconciliation keys"
      about="A key is a URL to paste into OpenRefine. It can look entities up, and change nothing."
    >
      <Stack>
        <NameForm label="Name of the new key" verb="Add key" busy={create.isPending} onSubmit={create.mutate} />
        {create.data && <Secrets of={create.data.name} onClose={create.reset} values={{ URL: create.data.url }} />}
        <Loaded query={useRead("listReconcileKeys", {})}>
          {(keys) => (
            <Credentials
              none="There is no key yet."
              rows={keys.map(({ id = "", ...key }) => ({ ...key, id, chips: ["reconcile"] }))}
              revoke={(id) => call("revokeReconcileKey", { id })}
            />
          )}
        </Loaded>
      </Stack>
    </Panel>
  );
}

function NameForm(props: {
  label: string;
  verb: string;
  busy: boolean;
  onSubmit: (name: string) => void;
  children?: ReactNode;
}) {
  const [name, setName] = useState("");
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit(name);
        setName("");
      }}
    >
      <Group align="end" gap="xs">
        <TextInput
          label={props.label}
          required
          withAsterisk={false}
          w={320}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        {props.children}
        <Button type="submit" loading={props.busy}>
          {props.verb}
        </Button>
      </Group>
    </form>
  );
}

function Secrets({
  of,
  values,
  onClose,
}: {
  of: string;
  values: Record<string, string | undefined>;
  onClose: () => void;
}) {
  return (
    <Alert
      title={`For ${of}. Copy it now: it is not shown again.`}
      withCloseButton
      closeButtonLabel="Dismiss"
      onClose={onClose}
    >
      {Object.entries(values).map(([label, value = ""]) => (
        <Group key={label} gap="xs" mt={6} role="group" aria-label={label}>
          <span style={{ width: 60 }}>{label}</span>
          <Code>{value}</Code>
          <CopyButton value={value}>
            {({ copied, copy }) => (
              <Button size="compact-xs" variant="default" onClick={copy}>
                {copied ? "Copied" : "Copy"}
              </Button>
            )}
          </CopyButton>
        </Group>
      ))}
    </Alert>
  );
}

interface Credential {
  id: string;
  name: string;
  chips: string[];
  createdTime?: number;
  own?: boolean;
}

function Credentials({
  rows,
  none,
  revoke,
}: {
  rows: Credential[];
  none: string;
  revoke: (id: string) => Promise<unknown>;
}) {
  const [asked, setAsked] = useState<Credential>();
  const revoking = useChange((id: string) => revoke(id).finally(() => setAsked(undefined)));
  if (rows.length === 0) return <div className="dim">{none}</div>;
  return (
    <>
      <table className="grid" style={{ tableLayout: "fixed" }}>
        <thead>
          <tr>
            <th>Name</th>
            <th style={{ width: "30%" }}>Id</th>
            <th>May act as</th>
            <th>Created</th>
            <td style={{ width: 90, border: 0 }} />
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <td>
                <bdi>{row.name}</bdi> {row.own && <span className="dim">(you)</span>}
              </td>
              <td>
                <Code>{row.id}</Code>
              </td>
              <td>
                <Chips items={row.chips} tone="accent" />
              </td>
              <td className="dim">{when(row.createdTime)}</td>
              <td className="number">
                <Button
                  size="compact-xs"
                  variant="default"
                  aria-label={`Revoke ${row.name}`}
                  onClick={() => setAsked(row)}
                >
                  Revoke
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {asked && (
        <Confirm
          title={`Revoke ${asked.name}?`}
          verb="Revoke"
          busy={revoking.isPending}
          onConfirm={() => revoking.mutate(asked.id)}
          onClose={() => setAsked(undefined)}
        >
          {asked.own
            ? "This is the client that you are signed in as. You will be signed out for good."
            : "Whoever uses it is locked out at once. This cannot be undone."}
        </Confirm>
      )}
    </>
  );
}
