import { Group, Stack } from "@mantine/core";
import { useRead } from "../api/cache";
import { TaskFiles, TaskProgress } from "../task/TaskProgress";
import { person, when } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";

export function Tasks() {
  const running = useRead("listTasks", {}, { refetchInterval: 3000 });
  const recent = useRead("listFinishedTasks", { max: 3 }, { refetchInterval: 10_000 }).data ?? [];
  return (
    <Panel title="Tasks" about={running.data?.length === 0 && "None is running."}>
      {(running.data?.length !== 0 || recent.length > 0) && (
        <Loaded query={running}>
          {(tasks) => (
            <Stack gap="sm" fz="sm">
              {[...tasks.filter((task) => !recent.some(({ id }) => id === task.id)), ...recent].map((task) => (
                <div key={task.id}>
                  <TaskProgress task={task} />
                  <Group justify="space-between" className="dim small">
                    {person(task.createdBy)} · {when(task.endTime ?? task.createdTime)}
                    <TaskFiles task={task} />
                  </Group>
                </div>
              ))}
            </Stack>
          )}
        </Loaded>
      )}
    </Panel>
  );
}
