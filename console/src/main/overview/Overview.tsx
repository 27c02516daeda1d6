import "./overview.css";
import { Alert, Button, Select, SimpleGrid, Skeleton, Stack } from "@mantine/core";
import { ArrowRight, Upload } from "lucide-react";
import { Link } from "wouter";
import { useRead } from "../api/cache";
import { nameOf, type Schemas } from "../api/types";
import { useMay } from "../auth/caller";
import { useModel } from "../model/model";
import { count, percent, plural, words } from "../ui/format";
import { Empty, Failed, Loaded } from "../ui/Loaded";
import { Page, Panel } from "../ui/Page";
import { EntityLink, Stat } from "../ui/parts";
import { link, useUrl } from "../ui/useUrl";
import { Collisions } from "./Collisions";
import { Histogram } from "./Histogram";
import { Tasks } from "./Tasks";
import { Yield } from "./Yield";

export function Overview() {
  const writer = useMay("writer");
  return useModel().types.length > 0 ? (
    <Figures />
  ) : (
    <Page title="Overview">
      <div className="panel">
        <Empty
          icon={Upload}
          title="This tenant is empty"
          action={
            writer && (
              <Button component={Link} href="/load">
                Load a file
              </Button>
            )
          }
        >
          Kindred can learn match rules from a CSV or Excel file, merge the sure duplicates and queue the doubtful ones.
        </Empty>
      </div>
    </Page>
  );
}

function Figures() {
  const model = useModel();
  const [{ type }, setUrl] = useUrl();
  const status = useRead("getStatus", {}, { refetchInterval: 3000 });
  // These two read whole tables, so they are repeated only while matching changes them.
  const slowly = { staleTime: 30_000, refetchInterval: Boolean(status.data?.matchingQueueSize) && 15_000 };
  const counts = useRead("getStatus", { counts: true }, slowly);
  const statistics = useRead("getMatchStatistics", { entityType: type }, slowly);
  const types = Object.entries(counts.data?.entityTypes ?? {});
  const sum = (key: keyof Schemas["TypeCount"], only = type) =>
    types.reduce((all, [name, one]) => all + (only && name !== only ? 0 : one[key]), 0);
  const figure = (number?: number) => (number === undefined ? <Skeleton h={26} w={90} my={7} /> : count(number));
  const backlog = status.data?.matchingQueueSize;
  return (
    <Page
      title="Overview"
      actions={
        <>
          <Select
            aria-label="Type"
            placeholder="All types"
            clearable
            data={model.typeChoices()}
            value={type ?? null}
            onChange={(value) => setUrl({ type: value })}
          />
          <Button component={Link} href={link("/review", { type })} rightSection={<ArrowRight />}>
            Open the queue
          </Button>
        </>
      }
    >
      {counts.error && <Failed error={counts.error} retry={counts.refetch} />}
      {status.data && <Troubles status={status.data} />}
      <SimpleGrid cols={{ base: 2, md: 4 }}>
        <Stat label="Records" value={figure(counts.data && sum("records"))} note="as the sources sent them" />
        <Stat
          label="Entities"
          value={figure(counts.data && sum("entities"))}
          note={sum("records") > 0 && `${percent(1 - sum("entities") / sum("records"))} of the records were duplicates`}
        />
        <Stat
          label="To review"
          value={figure(statistics.data?.potentialMatches)}
          note="pairs that wait for a steward"
        />
        <Stat
          label="Match backlog"
          value={figure(backlog)}
          note={backlog ? "entities that wait for the matcher" : "matching is up to date"}
        />
      </SimpleGrid>
      <div className="overview">
        <Panel
          title="Yield per rule"
          about={
            statistics.data?.estimated
              ? "Estimated from a sample. A pair counts for each rule that holds it."
              : "A pair counts for each rule that holds it."
          }
        >
          <Loaded query={statistics}>{({ rules }) => <Yield type={type} rules={rules} />}</Loaded>
        </Panel>
        <Stack>
          <Loaded query={statistics}>{(data) => <Histogram type={type} statistics={data} />}</Loaded>
          <Tasks />
          <Collisions entities={counts.data && sum("entities", "")} />
        </Stack>
      </div>
    </Page>
  );
}

function Troubles({ status }: { status: Schemas["TenantStatus"] }) {
  const model = useModel();
  const entities = (troubled: Schemas["Troubled"] | undefined, what: string) =>
    troubled && (
      <Alert color="yellow" role="note" title={`${plural(troubled.count, "entity", "entities")} ${what}`}>
        {troubled.entities.slice(0, 5).map(({ uri, reason }) => (
          <div key={uri}>
            <EntityLink entity={{ uri }} />: {reason}
          </div>
        ))}
      </Alert>
    );
  return (
    <>
      {entities(status.parked, "could not be matched")}
      {entities(status.partlyMatched, "could only be matched in part")}
      {status.flaggedRules?.map(({ uri, reason }) => (
        <Alert key={uri + reason} color="yellow" role="note" title={`The rule ${nameOf(uri)} is costly`}>
          {model.ruleLabel(uri)}: {words(reason)}
        </Alert>
      ))}
    </>
  );
}
