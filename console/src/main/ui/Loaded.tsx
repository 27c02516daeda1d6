import { Alert, Button, Skeleton, Stack, Text, ThemeIcon } from "@mantine/core";
import { CircleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Query<T> {
  data: T | undefined;
  error: Error | null;
  refetch: () => unknown;
}

/** The loading and error states of a read. */
export function Loaded<T>({ query, children }: { query: Query<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <Failed error={query.error} retry={query.refetch} /> : <Loading />;
}

export function Loading() {
  return (
    <Stack gap="sm" p="md" role="status" aria-label="Loading">
      {["45%", "90%", "70%"].map((width) => (
        <Skeleton key={width} h={14} w={width} />
      ))}
    </Stack>
  );
}

export function Failed({ error, retry }: { error: Error; retry: () => unknown }) {
  return (
    <Alert color="red" m="sm" icon={<CircleAlert />} title="This could not be loaded">
      <Text mb="xs">{error.message}</Text>
      <Button size="xs" variant="default" onClick={() => void retry()}>
        Try again
      </Button>
    </Alert>
  );
}

export function Empty(props: { icon: LucideIcon; title: string; children?: ReactNode; action?: ReactNode }) {
  return (
    <Stack align="center" ta="center" gap={8} py={44} px="md">
      <ThemeIcon variant="light" size={44} radius="xl">
        <props.icon style={{ width: 22, height: 22 }} />
      </ThemeIcon>
      <Text fw={600} size="lg">
        {props.title}
      </Text>
      {props.children && (
        <Text c="dimmed" maw={460}>
          {props.children}
        </Text>
      )}
      {props.action}
    </Stack>
  );
}
