import { ActionIcon, Alert, Button, Stack, Title } from "@mantine/core";
import { BookOpenCheck, Pencil } from "lucide-react";
import { Link } from "wouter";
import { useChange, useRead } from "../api/cache";
import { call } from "../api/call";
import { nameOf } from "../api/types";
import { useMay } from "../auth/caller";
import { useModel } from "../model/model";
import { useTask } from "../task/task";
import { TaskProgress } from "../task/TaskProgress";
import { Empty } from "../ui/Loaded";
import { link, useUrl } from "../ui/useUrl";
import { RuleCard } from "./RuleCard";

export function RuleList() {
  const model = useModel();
  const admin = useMay("admin");
  const [url, setUrl] = useUrl();
  const status = useRead("getStatus", {}).data;
  const task = useTask(url.task).data;
  const apply = useChange(async () => setUrl({ task: (await call("rebuildMatches", { changedOnly: true }))[0]?.id }));
  const types = model.types.filter(
    ({ uri, matchGroups }) => matchGroups?.length && (!url.type || nameOf(uri) === url.type),
  );
  return (
    <Stack>
      {task ? (
        <div className="panel">
          <TaskProgress task={task} />
        </div>
      ) : (
        status?.tokensBehind && (
          <Alert color="yellow" role="note" title="Some entities were matched under earlier rules">
            They meet today's at their next write, or in a rebuild.{" "}
            {admin && (
              <Button size="compact-xs" variant="default" loading={apply.isPending} onClick={() => apply.mutate()}>
                Rebuild now
              </Button>
            )}
          </Alert>
        )
      )}
      {types.length === 0 && (
        <Empty icon={BookOpenCheck} title="There are no match rules yet">
          An admin can write them, learn them from the tenant's entities, or load a file to learn them from.
        </Empty>
      )}
      {types.map(({ uri, matchGroups = [] }) => (
        <Stack key={uri} gap="xs">
          <Title order={2}>{model.typeLabel(uri)}</Title>
          <div className="rules">
            {matchGroups.map((group) => {
              const inactive = status?.inactiveRules?.find((rule) => rule.uri === group.uri);
              return (
                <RuleCard
                  key={group.uri}
                  group={group}
                  note={inactive && <div data-tone="warn">Inactive: {inactive.reason}</div>}
                  actions={
                    admin && (
                      <ActionIcon
                        size="sm"
                        component={Link}
                        href={link("/rules/edit", { at: group.uri })}
                        aria-label={`Edit ${model.ruleLabel(group.uri)}`}
                      >
                        <Pencil />
                      </ActionIcon>
                    )
                  }
                />
              );
            })}
          </div>
        </Stack>
      ))}
    </Stack>
  );
}
