import { Alert, Button, Group, NavLink, Stack, Text, TextInput } from "@mantine/core";
import { ChevronRight } from "lucide-react";
import { useEffect, useState } from "react";
import { useChange } from "../api/cache";
import { call } from "../api/call";
import { homeOf, tenant } from "../api/tenant";
import { useCaller } from "../auth/caller";
import { signOut } from "../auth/session";
import { Door } from "./Door";

export function Tenants() {
  const { operator, tenants } = useCaller();
  const only = !operator && !tenant && tenants.length === 1 ? tenants[0]?.id : undefined;
  useEffect(() => {
    if (only) location.replace(`${homeOf(only)}/review`);
  }, [only]);
  return only ? null : (
    <Door title="Choose a tenant">
      <Stack>
        {tenant && <Alert color="yellow">There is no tenant “{tenant}”, or you have no role in it.</Alert>}
        <div>
          {tenants.map(({ id }) => (
            <NavLink key={id} href={homeOf(id)} label={id} fw={500} rightSection={<ChevronRight />} />
          ))}
          {tenants.length === 0 && (
            <Text c="dimmed">
              {operator
                ? "There is none yet. A tenant has its own rules, data and clients."
                : "You have no role in any tenant. Ask whoever looks after your sign-in for one."}
            </Text>
          )}
        </div>
        {operator && <NewTenant />}
        <Button variant="subtle" onClick={signOut}>
          Sign out
        </Button>
      </Stack>
    </Door>
  );
}

function NewTenant() {
  const [id, setId] = useState("");
  const create = useChange(async () => {
    // Saving under an id that exists would reset that tenant's settings.
    if ((await call("listTenants", {})).includes(id)) throw new Error(`The tenant “${id}” exists already.`);
    await call("saveTenant", { tenant: id, body: {} });
    location.assign(`${homeOf(id)}/load`);
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        create.mutate();
      }}
    >
      <Group align="end" gap="xs">
        <TextInput
          label="New tenant"
          description="3 to 30 letters, digits, - or _"
          flex={1}
          required
          pattern="[\w\-]{3,30}"
          value={id}
          onChange={(event) => setId(event.target.value)}
        />
        <Button type="submit" loading={create.isPending}>
          Create
        </Button>
      </Group>
    </form>
  );
}
