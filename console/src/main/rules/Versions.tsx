import { Button, Group, NavLink, Stack } from "@mantine/core";
import { keepPreviousData } from "@tanstack/react-query";
import { History } from "lucide-react";
import { useState } from "react";
import { useChange, useRead } from "../api/cache";
import { call, send } from "../api/call";
import { nameOf, type Task } from "../api/types";
import { useMay } from "../auth/caller";
import { useTask } from "../task/task";
import { TaskFiles, TaskProgress } from "../task/TaskProgress";
import { person, plural, when } from "../ui/format";
import { Empty, Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";
import { Chip, Chips, Confirm, EntityLink } from "../ui/parts";
import { useUrl } from "../ui/useUrl";
import { TextChanges } from "./Conflict";

const PAGE = 10;
const MOST_CHANGES = 50;

export function Versions() {
  const [url, setUrl] = useUrl();
  const offset = Number(url.skip) || 0;
  const query = useRead(
    "listConfigurationVersions",
    { max: PAGE, offset, select: "uri" },
    { placeholderData: keepPreviousData },
  );
  return (
    <Loaded query={query}>
      {(versions) => {
        const newest = versions[0]?.version;
        if (!newest) return <Empty icon={History} title="No configuration has been saved yet" />;
        const chosen = Number(url.version) || newest;
        return (
          <div className="versions">
            <div className="panel flush">
              {versions.map(({ version, timestamp, updatedBy }) => (
                <NavLink
                  key={version}
                  component="button"
                  active={version === chosen}
                  label={`Version ${version}`}
                  description={`${person(updatedBy)} · ${when(timestamp)}`}
                  rightSection={version === newest + offset && <Chip tone="good">In force</Chip>}
                  onClick={() => setUrl({ version, task: null })}
                />
              ))}
              {offset > 0 && (
                <NavLink component="button" label="Newer versions" onClick={() => setUrl({ skip: offset - PAGE })} />
              )}
              {newest > PAGE && (
                <NavLink component="button" label="Older versions" onClick={() => setUrl({ skip: offset + PAGE })} />
              )}
            </div>
            <Version key={chosen} version={chosen} current={chosen === newest + offset} />
          </div>
        );
      }}
    </Loaded>
  );
}

const pretty = (value: unknown) => JSON.stringify(value, undefined, 2) ?? "";

function Version({ version, current }: { version: number; current: boolean }) {
  const admin = useMay("admin");
  const [url, setUrl] = useUrl();
  const [restoring, setRestoring] = useState(false);
  const task = useTask(url.task).data;
  const target = current ? version - 1 : version;
  const restore = useChange(async () => {
    const { headers } = await send("restoreConfiguration", { version: target, rebuild: true }).finally(() =>
      setRestoring(false),
    );
    setUrl({ version, task: headers.get("Kindred-Task") });
  });
  const undo = useChange(async (dryRun: boolean) =>
    setUrl({ version, task: (await call("undoMerges", { version: `${version}`, dryRun }))[0]?.id }),
  );
  return (
    <Stack gap="sm">
      {admin && (
        <Group gap="xs">
          {target > 0 && (
            <Button variant="default" onClick={() => setRestoring(true)}>
              {current ? `Go back to version ${target}` : "Restore this version"}
            </Button>
          )}
          <Button variant="default" disabled={current} loading={undo.isPending} onClick={() => undo.mutate(true)}>
            Undo its merges…
          </Button>
          {current && (
            <span className="dim small">A version's merges can be undone once its rules are no longer in force.</span>
          )}
        </Group>
      )}
      {task && (
        <Stack className="panel" gap="xs">
          <TaskProgress task={task} />
          {task.status === "COMPLETED" && task.currentState.mergesUndone !== undefined && (
            <Undone task={task} onConfirm={() => undo.mutate(false)} />
          )}
        </Stack>
      )}
      <Loaded query={useRead("compareConfigurations", { to: version })}>
        {({ changes, changedRules }) => (
          <Panel title={`What version ${version} changed`} about={changes.length === 0 && "Nothing"}>
            <Stack gap="sm">
              {changedRules.length > 0 && (
                <div className="small">
                  These rules match differently: <Chips tone="accent" items={changedRules.map(nameOf)} />
                </div>
              )}
              {changes.slice(0, MOST_CHANGES).map(({ change, path, uri, before, after }) => (
                <details key={change + path} open={changes.length <= 5 && version > 1}>
                  <summary>
                    <Chip tone={change === "added" ? "good" : change === "removed" ? "bad" : "warn"}>{change}</Chip>{" "}
                    <b>{nameOf(uri)}</b> <span className="dim small">{path}</span>
                  </summary>
                  <TextChanges before={pretty(before)} after={pretty(after)} />
                </details>
              ))}
              {changes.length > MOST_CHANGES && (
                <span className="dim">and {plural(changes.length - MOST_CHANGES, "more change")}</span>
              )}
            </Stack>
          </Panel>
        )}
      </Loaded>
      {restoring && (
        <Confirm
          title={`Restore version ${target}?`}
          verb="Restore"
          busy={restore.isPending}
          onConfirm={() => restore.mutate()}
          onClose={() => setRestoring(false)}
        >
          It is saved as a new version, and the stored entities are matched again. Merges made since then stay until you
          undo them.
        </Confirm>
      )}
    </Stack>
  );
}

function Undone({ task, onConfirm }: { task: Task; onConfirm: () => void }) {
  const { mergesUndone, entitiesSplit, note, examples = [] } = task.currentState;
  const trial = task.parameters.dryRun === "true";
  return (
    <>
      <div>
        {plural(mergesUndone, "merge")} in {plural(entitiesSplit, "entity", "entities")}{" "}
        {trial ? "would be undone. Nothing has changed yet." : "undone."} {note}
      </div>
      <Group gap="xs" fz="sm">
        {examples.slice(0, 8).map(({ entity }) => (
          <EntityLink key={entity} entity={{ uri: entity }} />
        ))}
      </Group>
      <Group gap="xs">
        {trial && Boolean(mergesUndone) && (
          <Button color="red" size="xs" onClick={onConfirm}>
            Undo {plural(mergesUndone, "merge")}
          </Button>
        )}
        <TaskFiles task={task} />
      </Group>
    </>
  );
}
