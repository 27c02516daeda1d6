import { Alert, Button, Group, Progress, SimpleGrid, Stack } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { ArrowRight } from "lucide-react";
import { useEffect } from "react";
import { Link } from "wouter";
import { useRead } from "../api/cache";
import { call } from "../api/call";
import { nameOf, type Task } from "../api/types";
import { useTask } from "../task/task";
import { TaskFiles, TaskProgress } from "../task/TaskProgress";
import { count, plural } from "../ui/format";
import { Failed, Loaded } from "../ui/Loaded";
import { Stat } from "../ui/parts";
import { link, useUrl } from "../ui/useUrl";

const completed = (task?: Task) => task?.status === "COMPLETED";

/** Each task's id goes into the URL, so a reload takes up where it was. */
export function Outcome({ id }: { id: string }) {
  const [url, setUrl] = useUrl();
  const query = useTask(id);
  const learning = useTask(url.learning).data;
  const matching = useTask(url.matching).data;
  const type = nameOf(query.data?.currentState.mapping?.entityType);
  const due =
    !url.learn || url.matching
      ? undefined
      : completed(learning)
        ? "matching"
        : !url.learning && completed(query.data)
          ? "learning"
          : undefined;
  const { mutate, error } = useMutation({
    mutationFn: async (step: string) => {
      const group = learning?.currentState.matchGroup;
      const members = { objectType: "entityTypes", name: type, collection: "matchGroups" } as const;
      // A type that has rules is not the one that this page made, or has got its rule before a reload.
      if (group && (await call("listMembers", members)).length === 0)
        await call("addMember", { ...members, member: nameOf(group.uri), body: group });
      const [task] = await call(step === "learning" ? "learnMatchGroup" : "rebuildMatches", { entityType: type });
      if (location.search.includes(id)) setUrl({ [step]: task?.id }, true);
    },
  });
  useEffect(() => {
    if (due) mutate(due);
  }, [due, mutate]);
  return (
    <Loaded query={query}>
      {(task) => {
        const tasks = [task, learning, matching].filter((one) => one !== undefined);
        const done = completed(url.learn ? matching : task);
        const { rejected = 0, notes = [] } = task.currentState;
        return (
          <>
            <Stack className="panel">
              {tasks.map((one) => (
                <TaskProgress key={one.id} task={one} />
              ))}
              {url.learn && !url.matching && (
                <div className="dim small">Keep this page open: it starts the next step.</div>
              )}
              {notes.map((note) => (
                <div key={note} className="dim small">
                  {note}
                </div>
              ))}
            </Stack>
            {error && due && <Failed error={error} retry={() => mutate(due)} />}
            {rejected > 0 && (
              <Alert color="yellow" title={`${plural(rejected, "row")} could not be loaded`}>
                <Group>
                  This file has them, each with its reason. Mend it and load it as it is.
                  <TaskFiles task={task} />
                </Group>
              </Alert>
            )}
            {done && <Result type={type} loaded={task.currentState.loaded} />}
            {tasks.some(({ status }) => status === "FAILED" || status === "CANCELED") && (
              <Button component={Link} href="/load" variant="default" w="max-content">
                Start again
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

function Result({ type, loaded }: { type: string; loaded?: number }) {
  const status = useRead(
    "getStatus",
    {},
    { refetchInterval: ({ state }) => state.data?.matchingQueueSize !== 0 && 500, staleTime: 0 },
  );
  const waiting = status.data?.matchingQueueSize;
  const settled = waiting === 0 && status.isFetchedAfterMount;
  const counts = useRead("getStatus", { counts: true }, { enabled: settled, staleTime: 0 });
  if (!settled) {
    return (
      <Stack className="panel" gap={6}>
        <b>Matching</b>
        <Progress
          aria-label="Matching"
          animated
          value={Math.max(5, 100 - (100 * (waiting ?? Infinity)) / (loaded || 1))}
        />
        <span className="dim small">
          {plural(waiting, "entity", "entities")} to go. <Link href={link("/review", { type })}>The queue</Link> is
          filling already.
        </span>
      </Stack>
    );
  }
  return (
    <Loaded query={{ ...counts, data: counts.isFetchedAfterMount ? counts.data : undefined }}>
      {({ entityTypes }) => {
        const { records = 0, entities = 0, potentialMatches = 0 } = entityTypes?.[type] ?? {};
        return (
          <>
            <SimpleGrid cols={4}>
              <Stat
                label="Rows loaded"
                value={count(loaded)}
                note={`${plural(records, "record")} of this type in all`}
              />
              <Stat label="Entities" value={count(entities)} note="one golden record each" />
              <Stat label="Duplicates merged" value={count(records - entities)} note="each can be unmerged" />
              <Stat label="To review" value={count(potentialMatches)} note="pairs that the rules are unsure about" />
            </SimpleGrid>
            <Group gap="xs">
              {potentialMatches > 0 && (
                <Button component={Link} href={link("/review", { type })} rightSection={<ArrowRight />}>
                  Open the queue
                </Button>
              )}
              <Button
                component={Link}
                href={link("/search", { type, only: "merged" })}
                variant={potentialMatches > 0 ? "default" : "filled"}
              >
                See what was merged
              </Button>
              <Button component={Link} href={link("/rules", { type })} variant="default">
                Read the rules
              </Button>
            </Group>
          </>
        );
      }}
    </Loaded>
  );
}
