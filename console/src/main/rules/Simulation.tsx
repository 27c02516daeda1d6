import { Alert, Anchor, SimpleGrid, Stack } from "@mantine/core";
import { FlaskConical } from "lucide-react";
import { Link } from "wouter";
import { useRead } from "../api/cache";
import { nameOf, type Schemas } from "../api/types";
import { useTask } from "../task/task";
import { TaskFiles, TaskProgress } from "../task/TaskProgress";
import { count, plural } from "../ui/format";
import { Empty, Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";
import { EntityLink, Stat } from "../ui/parts";
import { link } from "../ui/useUrl";

const KINDS = {
  mergesGained: "New merges",
  mergesLost: "Merges no longer justified",
  potentialMatchesGained: "New pairs to review",
  potentialMatchesLost: "Pairs that leave the queue",
} as const;
const EXAMPLES = { ...KINDS, stewardDisagreements: "Where it disagrees with stewards" };

export function Simulation({ id, outdated }: { id?: string; outdated: boolean }) {
  const query = useTask(id);
  if (!id) {
    return (
      <div className="panel">
        <Empty icon={FlaskConical} title="Try the draft before you save it">
          A simulation runs it on the tenant's data and changes nothing. It shows what would merge, and what would enter
          or leave the queue.
        </Empty>
      </div>
    );
  }
  return (
    <Loaded query={query}>
      {(task) =>
        task.currentState.report ? (
          <>
            {outdated && <Alert color="yellow">The draft has changed since this simulation.</Alert>}
            <Report report={task.currentState.report} />
            <div>
              <TaskFiles task={task} />
            </div>
          </>
        ) : (
          <div className="panel">
            <TaskProgress task={task} />
          </div>
        )
      }
    </Loaded>
  );
}

function Report({ report }: { report: Schemas["SimulationReport"] }) {
  const { examples = {}, largestEntities = [], rules = [], notes = [], stewards } = report;
  const uris = [
    ...new Set([
      ...largestEntities.map(({ uri }) => uri),
      ...Object.values(examples).flatMap((pairs) => pairs.flatMap(({ first, second }) => [first, second])),
    ]),
  ];
  const named = useRead("getEntities", { body: { uris, select: "uri,label" } }, { enabled: uris.length > 0 }).data;
  const entity = (uri: string) => named?.find((one) => one.uri === uri) ?? { uri };
  const overruled = stewards?.notMatches?.wouldMerge ?? 0;
  return (
    <Stack gap="sm">
      <SimpleGrid cols={2} spacing="sm">
        <Stat
          label={KINDS.mergesGained}
          value={count(report.mergesGained)}
          note={`${count(report.entitiesBefore)} entities become ${count(report.entitiesAfter)}`}
        />
        <Stat label={KINDS.mergesLost} value={count(report.mergesLost)} note="they stay until you undo them" />
        <Stat
          label={KINDS.potentialMatchesGained}
          value={count(report.potentialMatchesGained)}
          note={`the queue goes from ${count(report.potentialMatchesBefore)} to ${count(report.potentialMatchesAfter)}`}
        />
        <Stat
          label={KINDS.potentialMatchesLost}
          value={count(report.potentialMatchesLost)}
          note={`${count(report.potentialMatchesMerged)} of them by merging`}
        />
      </SimpleGrid>
      {overruled > 0 && (
        <Alert color="yellow">
          But for their marks, the draft would merge {plural(overruled, "pair")} that stewards keep apart.
        </Alert>
      )}
      {notes.map((note) => (
        <Alert key={note} role="note" py={8}>
          {note}
        </Alert>
      ))}
      {largestEntities.length > 0 && (
        <Panel
          title="The largest entities that it would make"
          about="A very large one usually means a placeholder value that many records share."
        >
          <table className="grid">
            <tbody>
              {largestEntities.slice(0, 5).map(({ uri, records, entities }) => (
                <tr key={uri}>
                  <td>
                    <EntityLink entity={entity(uri)} />
                  </td>
                  <td className="number">
                    {plural(records, "record")} from {plural(entities, "entity", "entities")}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Panel>
      )}
      {Object.entries(EXAMPLES).map(
        ([kind, title]) =>
          Boolean(examples[kind]?.length) && (
            <Panel key={kind} title={`${title}: examples`}>
              <table className="grid">
                <tbody>
                  {examples[kind]?.map(({ first, second, rules = [] }) => (
                    <tr key={first + second}>
                      <td>
                        <EntityLink entity={entity(first)} /> and <EntityLink entity={entity(second)} />
                        <div className="dim small">{rules.map(nameOf).join(", ")}</div>
                      </td>
                      <td className="number">
                        <Anchor component={Link} href={link("/why", { first: nameOf(first), second: nameOf(second) })}>
                          Compare
                        </Anchor>
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
            </Panel>
          ),
      )}
      <Panel title="Rule by rule">
        <table className="grid">
          <thead>
            <tr>
              <th>Rule</th>
              <th className="number">Candidates</th>
              <th className="number">Matches</th>
              <th className="number">Its own</th>
            </tr>
          </thead>
          <tbody>
            {rules.map((rule) => (
              <tr key={rule.uri}>
                <td>
                  {rule.label ?? nameOf(rule.uri)} <span className="dim small">{rule.uri.split("/")[2]}</span>
                  <div className="small" data-tone="warn">
                    {rule.inactive ??
                      (rule.overcollisionedTokens ? plural(rule.overcollisionedTokens, "over-collisioned token") : "")}
                  </div>
                </td>
                {[rule.candidates, rule.matches, rule.uniqueMatches].map((number, index) => (
                  <td key={index} className="number">
                    {count(number)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Panel>
    </Stack>
  );
}
