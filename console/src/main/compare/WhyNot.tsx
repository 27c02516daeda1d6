import { Button, Group, List, SimpleGrid } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { GitCompareArrows } from "lucide-react";
import { useChange } from "../api/cache";
import { call } from "../api/call";
import { nameOf, type Schemas } from "../api/types";
import { useCaller, useMay } from "../auth/caller";
import { Comparison } from "../pair/Comparison";
import { decide, tellOvertaken, type Verdict } from "../pair/decide";
import { type Details, detailsOf } from "../pair/details";
import { RuleTraces } from "../pair/RuleTraces";
import { EntityPicker } from "../search/EntityPicker";
import { Empty, Loaded } from "../ui/Loaded";
import { Page, Panel } from "../ui/Page";
import { tell } from "../ui/tell";
import { useUrl } from "../ui/useUrl";

const OUTCOMES: Record<Schemas["Verification"]["outcome"], string> = {
  AUTO_MERGE: "The rules would merge these two",
  POTENTIAL_MATCH: "These two are a potential match",
  NONE: "These two do not match",
  SAME_ENTITY: "These two are one entity",
};

export function WhyNot() {
  const [{ first, second }, setUrl] = useUrl();
  return (
    <Page title="Why not?" about="Choose any two entities, and see what each rule makes of them.">
      <SimpleGrid cols={2}>
        <EntityPicker label="First entity" id={first} onChange={(id) => setUrl({ first: id })} />
        <EntityPicker label="Second entity" id={second} onChange={(id) => setUrl({ second: id })} />
      </SimpleGrid>
      {first && second ? (
        <Explanation first={`entities/${first}`} second={`entities/${second}`} />
      ) : (
        <div className="panel">
          <Empty icon={GitCompareArrows} title="Choose two entities">
            Two entities are compared only if they share a token, and match only if a rule holds. This page shows where
            a pair stops.
          </Empty>
        </div>
      )}
    </Page>
  );
}

function Explanation(sides: { first: string; second: string }) {
  const steward = useMay("steward");
  return (
    <Loaded query={useQuery(detailsOf(sides))}>
      {(details) => {
        const { outcome, summary = [], rules = {} } = details.verification;
        return (
          <>
            <Panel
              title={OUTCOMES[outcome]}
              actions={steward && outcome !== "SAME_ENTITY" && <Actions details={details} />}
            >
              <List size="sm" c="dimmed">
                {summary.map((line, index) => (
                  <List.Item key={index}>{line}</List.Item>
                ))}
              </List>
            </Panel>
            <div className="panel flush">
              <Comparison details={details} />
            </div>
            <RuleTraces type={details.first.type} verdicts={rules} />
          </>
        );
      }}
    </Loaded>
  );
}

function Actions({ details: { first, second, verification, golden } }: { details: Details }) {
  const { user } = useCaller();
  const both = { id: nameOf(first.uri), uri: second.uri ?? "" };
  const rejected = verification.setAsNotMatch;
  const judge = useChange(async (verdict: Verdict) => {
    const pair = {
      first: first.uri ?? "",
      firstVersion: first.version ?? 0,
      second: both.uri,
      secondVersion: second.version ?? 0,
      matchRules: [],
    };
    const outcome = await decide(verdict, [pair], user, rejected);
    if (outcome.failure) throw outcome.failure;
    if (outcome.overtaken.length > 0) tell(tellOvertaken(outcome), "yellow");
    else tell(verdict === "merge" ? "Merged. The entity's page can unmerge them." : "Marked as not a match.");
  });
  const mark = useChange((operation: "markMatch" | "liftNotMatch") => call(operation, both));
  const button = { size: "xs", variant: "default", disabled: judge.isPending || mark.isPending };
  return (
    <Group gap="xs">
      {rejected ? (
        <Button {...button} onClick={() => mark.mutate("liftNotMatch")}>
          Lift “not a match”
        </Button>
      ) : (
        <Button {...button} onClick={() => judge.mutate("reject")}>
          Not a match
        </Button>
      )}
      {verification.outcome === "NONE" && (
        <Button
          {...button}
          onClick={() => mark.mutate("markMatch", { onSuccess: () => tell("The pair is in the review queue.") })}
        >
          Send to review
        </Button>
      )}
      {!(golden instanceof Error) && (
        <Button {...button} variant="filled" onClick={() => judge.mutate("merge")}>
          Merge
        </Button>
      )}
    </Group>
  );
}
