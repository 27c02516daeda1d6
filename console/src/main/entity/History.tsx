import { Button, Group, Stack, Timeline } from "@mantine/core";
import { keepPreviousData } from "@tanstack/react-query";
import { useState } from "react";
import { useRead } from "../api/cache";
import { type Entity, nameOf, type Schemas } from "../api/types";
import { useModel } from "../model/model";
import { type Leaf, leavesOf } from "../model/values";
import { person, when, words } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Chip, Chips, type Tone } from "../ui/parts";

const PAGE = 20;
const REACH = 1000;
const HEADLINES: Partial<Record<string, string>> = {
  ENTITY_CREATED: "Created",
  ENTITY_CHANGED: "Changed",
  ENTITIES_MERGED: "The rules merged in",
  ENTITIES_MERGED_MANUALLY: "A steward merged in",
  ENTITIES_MERGED_ON_THE_FLY: "A write merged in",
  ENTITY_LOST_MERGE: "Merged into",
  ENTITIES_SPLITTED: "Unmerged",
};

export function History({ entity }: { entity: Entity }) {
  const id = nameOf(entity.uri);
  const model = useModel();
  const [max, setMax] = useState(PAGE);
  const [open, setOpen] = useState<number>();
  return (
    <Loaded
      query={useRead("listChanges", { id, max: Math.min(max + 1, REACH) }, { placeholderData: keepPreviousData })}
    >
      {(entries) => (
        <div className="panel">
          <Timeline bulletSize={14} lineWidth={2} active={entries.length} m="xs">
            {entries.slice(0, max).map((entry, index) => {
              const shown = entry.version === (open ?? entries[0]?.version);
              return (
                <Timeline.Item
                  key={entry.version}
                  title={[HEADLINES[entry.type] ?? words(entry.type), ...(entry.uris ?? []).slice(1).map(nameOf)].join(
                    " ",
                  )}
                >
                  <Group gap="xs" className="dim small">
                    Version {entry.version} · {person(entry.user)} · {when(entry.timestamp)}
                    <Chips tone="accent" items={(entry.matchRules ?? []).map((rule) => model.ruleLabel(rule))} />
                    {!shown && entry.type !== "ENTITY_LOST_MERGE" && (
                      <Button variant="subtle" size="compact-xs" onClick={() => setOpen(entry.version)}>
                        What changed?
                      </Button>
                    )}
                  </Group>
                  {shown && <Changes id={id} entry={entry} before={entries[index + 1]} />}
                </Timeline.Item>
              );
            })}
          </Timeline>
          {entries.length > max && (
            <Button variant="subtle" size="xs" onClick={() => setMax(max + PAGE)}>
              Show earlier versions
            </Button>
          )}
        </div>
      )}
    </Loaded>
  );
}

function changeOf(was?: Leaf, is?: Leaf): [Tone, string] | undefined {
  if (!was) return ["good", is?.golden ? "added, golden" : "added"];
  if (!is) return ["bad", "removed"];
  return was.golden === is.golden ? undefined : ["warn", is.golden ? "now golden" : "no longer golden"];
}

function Changes({
  id,
  entry,
  before,
}: {
  id: string;
  entry: Schemas["HistoryEntry"];
  before?: Schemas["HistoryEntry"];
}) {
  const model = useModel();
  const compared = before !== undefined && entry.type !== "ENTITY_CREATED";
  const now = useRead("getEntity", { id, time: entry.timestamp });
  const earlier = useRead("getEntity", { id, time: before?.timestamp }, { enabled: compared });
  return (
    <Loaded query={compared && !earlier.data ? earlier : now}>
      {(entity) => {
        const index = (state?: Entity) =>
          new Map(leavesOf(state ?? {}).map((leaf) => [`${leaf.path}=${leaf.text}`, leaf]));
        const [was, is] = [index(compared ? earlier.data : undefined), index(entity)];
        const lines = [...new Map([...is, ...was])].flatMap(([key, leaf]) => {
          const change = changeOf(was.get(key), is.get(key));
          return change ? [{ key, leaf, change }] : [];
        });
        return (
          <Stack gap={3} mt={8} fz="sm">
            {lines.map(({ key, leaf, change: [tone, word] }) => (
              <div key={key}>
                <span className="dim">{model.fieldLabel(entity.type, leaf.path)}</span> <bdi>{leaf.text}</bdi>{" "}
                <Chip tone={tone}>{word}</Chip>
              </div>
            ))}
            {lines.length === 0 && <span className="dim">No value came or went.</span>}
          </Stack>
        );
      }}
    </Loaded>
  );
}
