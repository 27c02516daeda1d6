import { Button, Group, NativeSelect, Stack } from "@mantine/core";
import { Sparkles } from "lucide-react";
import { useState } from "react";
import { useLocation } from "wouter";
import { useChange } from "../api/cache";
import { call } from "../api/call";
import type { MatchGroup } from "../api/types";
import { useModel } from "../model/model";
import { useTask } from "../task/task";
import { TaskProgress } from "../task/TaskProgress";
import { plural } from "../ui/format";
import { Empty, Loaded } from "../ui/Loaded";
import { tellFailure } from "../ui/tell";
import { link, useUrl } from "../ui/useUrl";
import { withRule } from "./document";
import { useDraft } from "./draft";
import { RuleCard } from "./RuleCard";

export function Learn() {
  const choices = useModel().typeChoices();
  const [{ task: id }, setUrl] = useUrl();
  const [entityType, setEntityType] = useState(choices[0]?.value);
  const query = useTask(id);
  const start = useChange(async () => setUrl({ task: (await call("learnMatchGroup", { entityType }))[0]?.id }));
  return (
    <Stack>
      {entityType && (
        <Group gap="xs">
          <Button
            leftSection={<Sparkles />}
            variant={id ? "default" : "filled"}
            loading={start.isPending}
            onClick={() => start.mutate()}
          >
            Learn a rule for
          </Button>
          <NativeSelect
            aria-label="Entity type"
            data={choices}
            value={entityType}
            onChange={(event) => setEntityType(event.target.value)}
          />
        </Group>
      )}
      {id ? (
        <Loaded query={query}>
          {(task) => {
            const { matchGroup, sampledRecords, stewardDecisions } = task.currentState;
            return matchGroup ? (
              <Proposal
                group={matchGroup}
                basis={`Learned from ${plural(sampledRecords, "record")} and ${plural(stewardDecisions, "decision")} of stewards. It is not in force.`}
              />
            ) : (
              <div className="panel">
                <TaskProgress task={task} />
              </div>
            );
          }}
        </Loaded>
      ) : (
        <div className="panel">
          <Empty icon={Sparkles} title="Let the data propose a rule">
            Kindred works out from the tenant's entities how much each kind of agreement says. It needs no labels, takes
            stewards' decisions as true, and changes nothing until you save.
          </Empty>
        </div>
      )}
    </Stack>
  );
}

function Proposal({ group, basis }: { group: MatchGroup; basis: string }) {
  const [, navigate] = useLocation();
  const { query, keep } = useDraft();
  const adopt = () => {
    try {
      if (query.data) keep({ ...query.data, text: withRule(query.data.text, group) });
      navigate(link("/rules/edit", { at: group.uri }));
    } catch (error) {
      tellFailure(error);
    }
  };
  return (
    <div className="rules">
      <RuleCard
        group={group}
        note={<div className="dim">{basis}</div>}
        actions={
          <Button size="xs" disabled={!query.data} onClick={adopt}>
            Add to the draft
          </Button>
        }
      />
    </div>
  );
}
