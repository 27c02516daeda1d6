import { Alert, Button, Group, Progress, Stack } from "@mantine/core";
import { Download } from "lucide-react";
import { useChange } from "../api/cache";
import { call } from "../api/call";
import type { Task } from "../api/types";
import { useCaller, useMay } from "../auth/caller";
import { count, words } from "../ui/format";
import { Chip, type Tone } from "../ui/parts";
import { download, finished } from "./task";

const TONES: Partial<Record<Task["status"], Tone>> = { COMPLETED: "good", FAILED: "bad", CANCELED: "warn" };

export function TaskProgress({ task }: { task: Task }) {
  const { status, percentComplete, numberOfProcessedObjects, estimatedSecondsLeft } = task.currentState;
  const mine = useCaller().user === task.createdBy;
  const mayStop = useMay("admin") || mine;
  const stop = useChange(() => call("stopTask", { id: task.id }));
  const running = !finished(task);
  return (
    <Stack gap={6}>
      <Group gap="xs">
        <b>{task.name}</b>
        <Chip tone={TONES[task.status] ?? "accent"}>{words(running ? (status ?? task.status) : task.status)}</Chip>
        <span className="dim small">
          {numberOfProcessedObjects ? `${count(numberOfProcessedObjects)} processed` : ""}
          {running && estimatedSecondsLeft ? `, about ${count(estimatedSecondsLeft)} s left` : ""}
        </span>
        {running && mayStop && (
          <Button ml="auto" size="compact-xs" variant="default" loading={stop.isPending} onClick={() => stop.mutate()}>
            Stop
          </Button>
        )}
      </Group>
      {running && <Progress aria-label={task.name} value={percentComplete || 100} animated={!percentComplete} />}
      {task.error && <Alert color="red">{task.error}</Alert>}
    </Stack>
  );
}

export function TaskFiles({ task }: { task: Task }) {
  const fetching = useChange((name: string) => download(task, name));
  return task.currentState.files?.map(({ name }) => (
    <Button key={name} variant="default" size="xs" leftSection={<Download />} onClick={() => fetching.mutate(name)}>
      {name}
    </Button>
  ));
}
