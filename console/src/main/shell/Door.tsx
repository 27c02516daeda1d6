import { Group, Paper, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import logo from "./logo.svg";

export function Brand() {
  return (
    <Group gap={8} wrap="nowrap" fw={700} fz="md">
      <img src={logo} alt="" width={26} height={26} />
      Kindred
    </Group>
  );
}

/** The frame of the pages that come before a tenant. */
export function Door({ title, children }: { title: string; children: ReactNode }) {
  useDocumentTitle(`${title} · Kindred`);
  return (
    <main className="door">
      <Brand />
      <Paper withBorder shadow="sm" p="xl" w={420} maw="100%">
        <Title order={1} mb="md">
          {title}
        </Title>
        {children}
      </Paper>
    </main>
  );
}
