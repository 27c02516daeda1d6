import { Button, Stack, Text } from "@mantine/core";
import { Split } from "lucide-react";
import { useState } from "react";
import { useChange, useRead } from "../api/cache";
import { call } from "../api/call";
import { type Entity, labelOf, nameOf, type Schemas } from "../api/types";
import { useMay } from "../auth/caller";
import { useModel } from "../model/model";
import { RuleTraces } from "../pair/RuleTraces";
import { percent, person, when } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";
import { Chip, Confirm } from "../ui/parts";
import { tell } from "../ui/tell";
import { useUrl } from "../ui/useUrl";

type Tree = Schemas["MergeTree"];

interface Shared {
  /** Each contributor's label when it first took part in a merge. */
  labels: Map<string | undefined, string>;
  onUnmerge?: (node: Tree) => void;
}

export function MergeTree({ entity }: { entity: Entity }) {
  const id = nameOf(entity.uri);
  const steward = useMay("steward");
  const [{ merge }] = useUrl();
  const [leaving, setLeaving] = useState<Tree>();
  const tree = useRead("getMergeTree", { id });
  const evidence = useRead("getMergeEvidence", { id, select: "uri,label" }).data ?? [];
  const sides = evidence
    .toSorted((one, other) => other.time - one.time)
    .flatMap(({ winner, loser }) => [winner, loser]);
  const labels = new Map([entity, ...sides].map((side) => [side?.uri, labelOf(side)]));
  const explained = evidence.find(({ contributor }) => nameOf(contributor) === merge);
  const unmerge = useChange(async (node: Tree) => {
    setLeaving(undefined);
    const { b } = await call("unmergeTree", { id, contributorURI: node.uri, expectedVersions: `${entity.version}` });
    tell(`${labelOf(b)} is an entity of its own again, with the id ${nameOf(b.uri)}.`);
  });
  return (
    <Loaded query={tree}>
      {(root) => (
        <Stack gap="sm">
          <Panel
            title="How this entity came together"
            about={
              root.merges
                ? "Each entity on the right merged into the one on its left. Choose a reason to see its evidence."
                : "Nothing has been merged into it."
            }
          >
            <div className="scroller">
              <Node node={root} root labels={labels} onUnmerge={steward ? setLeaving : undefined} />
            </div>
          </Panel>
          {explained && (
            <>
              <Text c="dimmed">
                <bdi>{labelOf(explained.winner)}</bdi> and <bdi>{labelOf(explained.loser)}</bdi> as they were then,
                under version {explained.configurationVersion} of the rules:
              </Text>
              <RuleTraces type={entity.type} verdicts={explained.rules ?? {}} />
            </>
          )}
          {leaving && (
            <Confirm
              title="Unmerge?"
              verb="Unmerge"
              busy={unmerge.isPending}
              onConfirm={() => unmerge.mutate(leaving)}
              onClose={() => setLeaving(undefined)}
            >
              <bdi>{labels.get(leaving.uri)}</bdi> leaves with its records
              {leaving.merges && " and all that merged into it"}, and gets its id {nameOf(leaving.uri)} back. The two
              are marked as not a match, so that no rule joins them again.
            </Confirm>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

function Node({ node, root, ...shared }: Shared & { node: Tree; root?: boolean }) {
  const label = shared.labels.get(node.uri) ?? nameOf(node.uri);
  return (
    <div className="tree">
      <div className="node">
        <b>
          <bdi>{label}</bdi>
        </b>
        {node.crosswalks
          .filter(({ ownerType }) => ownerType !== "relation")
          .map((record) => (
            <span key={record.uri} className="dim small">
              <Chip>{nameOf(record.type)}</Chip> <bdi>{record.value}</bdi>
            </span>
          ))}
        {root && node.merges && <Chip tone="good">Its id survives</Chip>}
        {!root && shared.onUnmerge && (
          <Button
            size="compact-xs"
            variant="default"
            mt={2}
            leftSection={<Split />}
            aria-label={`Unmerge ${label}`}
            onClick={() => shared.onUnmerge?.(node)}
          >
            Unmerge
          </Button>
        )}
      </div>
      {node.merges && (
        <ul>
          {node.merges.flatMap((merge) =>
            merge.losers?.map((loser) => (
              <li key={loser.uri}>
                <Reason merge={merge} loser={nameOf(loser.uri)} />
                <Node node={loser} {...shared} />
              </li>
            )),
          )}
        </ul>
      )}
    </div>
  );
}

function Reason({ merge, loser }: { merge: Schemas["Merge"]; loser: string }) {
  const model = useModel();
  const [url, setUrl] = useUrl();
  const open = url.merge === loser;
  return (
    <button
      type="button"
      className="reason"
      aria-pressed={open}
      onClick={() => setUrl({ merge: open ? null : loser }, true)}
    >
      {merge.mergeRulesUris?.map((uri) => {
        const relevance = merge.relevance?.[uri];
        return (
          <b key={uri}>
            {model.ruleLabel(uri)}
            {relevance !== undefined && ` (${percent(relevance)})`}
          </b>
        );
      }) ?? <b>{merge.mergeReason}</b>}
      <span className="dim">
        {person(merge.user)} · {when(merge.time)}
      </span>
    </button>
  );
}
