import { ActionIcon, Button, Group, Menu, useComputedColorScheme, useMantineColorScheme } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { ChevronDown, Keyboard, Lock, Moon, SearchX, Sun } from "lucide-react";
import { Suspense } from "react";
import { Link, Route, Switch, useLocation, useRoute } from "wouter";
import { tenant } from "../api/tenant";
import { useCaller } from "../auth/caller";
import { signOut } from "../auth/session";
import { EntityPage } from "../entity/EntityPage";
import { ModelContext, useModelQuery } from "../model/model";
import { person } from "../ui/format";
import { Empty, Loaded, Loading } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { useKeys } from "../ui/useKeys";
import { Boundary } from "./Boundary";
import { Brand } from "./Door";
import { Shortcuts } from "./Shortcuts";
import { type View, views } from "./views";

export function Shell() {
  const roles = useCaller().tenants.find(({ id }) => id === tenant)?.roles ?? [];
  const allowed = views.filter((view) => roles.includes(view.needs));
  const [path, navigate] = useLocation();
  const [helping, help] = useDisclosure();
  useKeys({
    ...Object.fromEntries(allowed.map((view, index) => [index + 1, () => navigate(view.path)])),
    "/": () => navigate("/search"),
    "?": help.open,
  });
  return (
    <>
      <header className="top">
        <a className="skip" href="#main">
          Skip to the content
        </a>
        <Brand />
        <nav aria-label="Views">
          {allowed.map((view) => (
            <Tab key={view.path} view={view} />
          ))}
        </nav>
        <Group gap={4} wrap="nowrap">
          <ActionIcon aria-label="Keyboard shortcuts" title="Keyboard shortcuts (?)" size="lg" onClick={help.open}>
            <Keyboard />
          </ActionIcon>
          <SchemeSwitch />
          <Account />
        </Group>
      </header>
      <main id="main" tabIndex={-1}>
        <Loaded query={useModelQuery()}>
          {(model) => (
            <ModelContext value={model}>
              <Boundary key={path.split("/")[1]}>
                <Suspense fallback={<Loading />}>
                  <Switch>
                    {views.map((view) => (
                      <Route key={view.path} path={view.pattern ?? view.path}>
                        {allowed.includes(view) ? <view.component /> : <Forbidden view={view} />}
                      </Route>
                    ))}
                    <Route path="/entities/:id/:tab?">
                      {({ id, tab }) => <EntityPage key={id} id={id} tab={tab} />}
                    </Route>
                    <Page title="Not found">
                      <Empty icon={SearchX} title="The console has no such page" />
                    </Page>
                  </Switch>
                </Suspense>
              </Boundary>
            </ModelContext>
          )}
        </Loaded>
      </main>
      <Shortcuts opened={helping} onClose={help.close} views={allowed} />
    </>
  );
}

function Tab({ view }: { view: View }) {
  const [current] = useRoute(view.pattern ?? view.path);
  return (
    <Link href={view.path} aria-current={current ? "page" : undefined}>
      <view.icon />
      {view.label}
    </Link>
  );
}

function Forbidden({ view }: { view: View }) {
  return (
    <Page title={view.label}>
      <Empty icon={Lock} title={`This page needs the role “${view.needs}”`} />
    </Page>
  );
}

function SchemeSwitch() {
  const { setColorScheme } = useMantineColorScheme();
  const other = useComputedColorScheme() === "dark" ? "light" : "dark";
  return (
    <ActionIcon
      aria-label={`Switch to ${other}`}
      title={`Switch to ${other}`}
      size="lg"
      onClick={() => setColorScheme(other)}
    >
      {other === "dark" ? <Moon /> : <Sun />}
    </ActionIcon>
  );
}

function Account() {
  const { user, operator, tenants } = useCaller();
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button variant="default" size="xs" maw={260} rightSection={<ChevronDown />}>
          {person(user)} · {tenant}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Decisions are recorded under {user}</Menu.Label>
        {(operator || tenants.length > 1) && (
          <Menu.Item component="a" href="/console/">
            Change tenant
          </Menu.Item>
        )}
        <Menu.Item onClick={signOut}>Sign out</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
