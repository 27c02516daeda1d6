import { Group, Tabs, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { tenant } from "../api/tenant";

interface Props {
  title: string;
  about?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export const useTitle = (title: string) => useDocumentTitle(`${title} · ${tenant} · Kindred`);

/** `tab` names the browser's tab where the title is a record's value, which would stay in the browser's history. */
export function Page({ title, tab = title, about, actions, children }: Props & { tab?: string }) {
  useTitle(tab);
  return (
    <div className="page">
      <Group justify="space-between" align="end">
        <div>
          <Title order={1}>
            <bdi>{title}</bdi>
          </Title>
          {about && <Text c="dimmed">{about}</Text>}
        </div>
        <Group gap="xs">{actions}</Group>
      </Group>
      {children}
    </div>
  );
}

export function Panel({ title, about, actions, children }: Props) {
  return (
    <section className="panel" aria-label={title}>
      <Group justify="space-between" align="start" wrap="nowrap" mb={children ? 10 : 0}>
        <div>
          <Title order={2}>{title}</Title>
          {about && <div className="dim small">{about}</div>}
        </div>
        <Group gap="xs" wrap="nowrap" flex="none">
          {actions}
        </Group>
      </Group>
      {children}
    </section>
  );
}

/** Tabs with a URL each. The first is at `base` itself. */
export function PageTabs({
  base,
  tab,
  tabs,
}: {
  base: string;
  tab?: string;
  tabs: { id: string; label: string; content: ReactNode }[];
}) {
  const [, navigate] = useLocation();
  const current = tabs.find(({ id }) => id === tab) ?? tabs[0];
  return (
    <Tabs value={current?.id} onChange={(id) => navigate(id === tabs[0]?.id ? base : `${base}/${id}`)} miw={0}>
      <Tabs.List mb="md">
        {tabs.map(({ id, label }) => (
          <Tabs.Tab key={id} value={id} fw={500} fz="md">
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ id, content }) => (
        <Tabs.Panel key={id} value={id}>
          {id === current?.id && content}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
