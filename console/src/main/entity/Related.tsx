import { Anchor, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/cache";
import { type Entity, nameOf } from "../api/types";
import { useModel } from "../model/model";
import { scoreOf } from "../review/PairList";
import { quoted } from "../search/filter";
import { person, when, words } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";
import { Chip, EntityLink } from "../ui/parts";
import { link } from "../ui/useUrl";

const select = "uri,label,secondaryLabel";
const MOST = 200;

export function Related({ id }: { id: string }) {
  const model = useModel();
  const uri = `entities/${id}`;
  const matches = useRead("listTransitiveMatches", { id, deep: 1, select, sort: "score", max: MOST });
  const rejected = useRead("listNotMatches", { id, select });
  const groups = useRead("listGroupsOfEntity", { id, select });
  const relations = useRead("listRelations", {
    filter: `equals(startObject,${quoted(uri)}) or equals(endObject,${quoted(uri)})`,
    max: MOST,
  });
  return (
    <Stack gap="sm">
      <Panel title="Potential matches">
        <Loaded query={matches}>
          {(found) => (
            <Others
              comparedWith={id}
              none="None is waiting."
              rows={found.map((match) => ({
                entity: match.object,
                note: (
                  <>
                    <Chip tone="accent">Score {scoreOf(match)}</Chip>{" "}
                    {(match.matchRules ?? []).map((rule) => model.ruleLabel(rule)).join("; ")}
                  </>
                ),
              }))}
            />
          )}
        </Loaded>
      </Panel>
      <Panel title="Marked as not a match">
        <Loaded query={rejected}>
          {(marks) => (
            <Others
              comparedWith={id}
              none="There are no such marks."
              rows={marks.map((mark) => ({
                entity: mark.object ?? mark,
                note: `${person(mark.updatedBy)} · ${when(mark.updatedTime)}`,
              }))}
            />
          )}
        </Loaded>
      </Panel>
      <Panel title="Relations">
        <Loaded query={relations}>
          {(found) => (
            <Others
              none="It has none."
              rows={found.map(({ type, startObject, endObject }) => {
                const outgoing = startObject?.objectURI === uri;
                const other = outgoing ? endObject : startObject;
                return {
                  entity: { uri: other?.objectURI, label: other?.label },
                  note: `${outgoing ? "→" : "←"} ${words(nameOf(type))}`,
                };
              })}
            />
          )}
        </Loaded>
      </Panel>
      {groups.data?.map(({ matchRule, members }) => (
        <Panel key={matchRule} title={model.ruleLabel(matchRule)} about="Grouped, and not merged">
          <Others
            comparedWith={id}
            none="It is alone."
            rows={members.filter((member) => member.uri !== uri).map((entity) => ({ entity }))}
          />
        </Panel>
      ))}
    </Stack>
  );
}

function Others({
  rows,
  none,
  comparedWith,
}: {
  rows: { entity: Entity; note?: ReactNode }[];
  none: string;
  comparedWith?: string;
}) {
  if (rows.length === 0) return <div className="dim">{none}</div>;
  return (
    <table className="grid">
      <tbody>
        {rows.map(({ entity, note }, index) => (
          <tr key={index}>
            <td width="40%">
              <EntityLink entity={entity} />
              <div className="dim small">
                <bdi>{entity.secondaryLabel}</bdi>
              </div>
            </td>
            <td className="dim">{note}</td>
            {comparedWith && (
              <td className="number">
                <Anchor component={Link} href={link("/why", { first: comparedWith, second: nameOf(entity.uri) })}>
                  Compare
                </Anchor>
              </td>
            )}
          </tr>
        ))}
      </tbody>
      {rows.length === MOST && <caption className="dim small">The first {MOST}</caption>}
    </table>
  );
}
