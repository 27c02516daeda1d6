import "./review.css";
import { Button, Group, Kbd, Loader, Title } from "@mantine/core";
import { useSet } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { CircleCheckBig, FilterX, Inbox, ShieldAlert } from "lucide-react";
import { Link, useLocation } from "wouter";
import { nameOf, type Pair } from "../api/types";
import { useMay } from "../auth/caller";
import { useModel } from "../model/model";
import { Comparison } from "../pair/Comparison";
import type { Verdict } from "../pair/decide";
import { detailsOf } from "../pair/details";
import { Evidence } from "../pair/Evidence";
import { count } from "../ui/format";
import { Empty, Loaded, Loading } from "../ui/Loaded";
import { useTitle } from "../ui/Page";
import { Chip } from "../ui/parts";
import { useKeys } from "../ui/useKeys";
import { link } from "../ui/useUrl";
import { Filters, useFilter } from "./Filters";
import { PairList, scoreOf } from "./PairList";
import { keyOf, type Queue, useQueue } from "./useQueue";

const HOLDS = {
  TOO_LARGE: "The rules would merge these two, but the result would exceed the tenant's size limits.",
  AMBIGUOUS: "The rules would merge these two, but one of them also matches a third entity that the other does not.",
};

const why = (pair: Pair) => link("/why", { first: nameOf(pair.first), second: nameOf(pair.second) });

export function Review() {
  useTitle("Review");
  const filter = useFilter();
  const queue = useQueue(filter);
  const selection = useSet<string>();
  const steward = useMay("steward");
  return (
    <div className="review">
      <aside aria-label="Queue">
        <Group px="sm" pt="sm" justify="space-between">
          <Title order={1} fz="lg">
            Review queue
          </Title>
          {queue.query.data && <Chip tone="accent">{count(queue.total)} waiting</Chip>}
        </Group>
        <Filters />
        <PairList queue={queue} selection={steward ? selection : undefined} />
      </aside>
      <section aria-label="Pair">
        <Desk queue={queue} selection={selection} />
        <div className="sheet" tabIndex={0} role="group" aria-label="Evidence">
          <Loaded query={queue.query}>
            {() =>
              queue.current ? (
                <Sheet pair={queue.current} />
              ) : queue.saving ? (
                <Loading />
              ) : (
                <Nothing filtered={Object.values(filter).some((value) => value !== undefined)} />
              )
            }
          </Loaded>
        </div>
      </section>
    </div>
  );
}

function Desk({ queue, selection }: { queue: Queue; selection: Set<string> }) {
  const [, navigate] = useLocation();
  const steward = useMay("steward");
  const { current, pairs } = queue;
  const details = useQuery({ ...detailsOf(current ?? { first: "", second: "" }), enabled: Boolean(current) });
  const selected = pairs.filter((pair) => selection.has(keyOf(pair)));
  const ready = steward && !queue.undoing && (selected.length > 0 || details.data !== undefined);
  const many = selected.length > 0 ? ` (${selected.length} selected)` : "";
  const judge = (verdict: Verdict) => () => {
    queue.judge(verdict, selected.length > 0 || !current ? selected : [current]);
    selection.clear();
  };
  const next = () => void queue.move(1);
  const toggle = (key: string) => void (selection.delete(key) || selection.add(key));
  useKeys(
    {
      m: ready && judge("merge"),
      n: ready && judge("reject"),
      u: queue.undo,
      s: next,
      j: next,
      k: () => void queue.move(-1),
      x: steward && current && (() => toggle(keyOf(current))),
      a:
        steward &&
        (() => (selected.length > 0 ? selection.clear() : pairs.forEach((pair) => selection.add(keyOf(pair))))),
      w: current && (() => navigate(why(current))),
    },
    ["j", "k"],
  );
  return (
    <div className="desk">
      {steward && (
        <>
          <Button disabled={!ready} onClick={judge("merge")} {...keyed("M")}>
            Merge{many}
          </Button>
          <Button variant="default" disabled={!ready} onClick={judge("reject")} {...keyed("N")}>
            Not a match{many}
          </Button>
        </>
      )}
      <Button variant="default" disabled={!current} onClick={next} {...keyed("S")}>
        {steward ? "Skip" : "Next"}
      </Button>
      <div role="status" className="dim clipped last">
        <bdi>{steward ? queue.last : "Your role may read the queue. Deciding takes a steward."}</bdi>
      </div>
      {(queue.saving || queue.undoing) && <Loader size="xs" role="status" aria-label="Saving" />}
      {steward && (
        <Button variant="default" disabled={!queue.last} onClick={queue.undo} {...keyed("U")}>
          Undo
        </Button>
      )}
      {current && (
        <Button variant="subtle" component={Link} href={why(current)} {...keyed("W")}>
          Why?
        </Button>
      )}
    </div>
  );
}

const keyed = (key: string) => ({ "aria-keyshortcuts": key, rightSection: <Kbd aria-hidden>{key}</Kbd> });

function Sheet({ pair }: { pair: Pair }) {
  const model = useModel();
  const held = pair.negativeRules?.length
    ? `A merge is held back by: ${pair.negativeRules.map((rule) => model.ruleLabel(rule)).join("; ")}`
    : pair.heldBecause && HOLDS[pair.heldBecause];
  return (
    <Loaded query={useQuery(detailsOf(pair))}>
      {(details) => (
        <>
          <Group gap={6}>
            <Chip>{model.typeLabel(pair.type)}</Chip>
            <Chip tone="accent">Score {scoreOf(pair)}</Chip>
            {held ? (
              <Chip tone="warn">
                <ShieldAlert /> {held}
              </Chip>
            ) : (
              <span className="dim small">{pair.matchRules.map((rule) => model.ruleLabel(rule)).join("; ")}</span>
            )}
          </Group>
          <div className="panel flush">
            <Comparison details={details} />
          </div>
          <Evidence type={pair.type} verdicts={details.verification.rules ?? {}} />
        </>
      )}
    </Loaded>
  );
}

function Nothing({ filtered }: { filtered: boolean }) {
  const writer = useMay("writer");
  const unused = useModel().types.length === 0;
  const go = (href: string, label: string) => (
    <Button component={Link} href={href} variant="light">
      {label}
    </Button>
  );
  if (filtered)
    return <Empty icon={FilterX} title="No pair passes these filters" action={go("/review", "Show the whole queue")} />;
  return unused ? (
    <Empty icon={Inbox} title="Nothing to review yet" action={writer && go("/load", "Load a file")}>
      Pairs that the rules are unsure about wait here for a steward.
    </Empty>
  ) : (
    <Empty icon={CircleCheckBig} title="The queue is empty" action={go("/search", "Browse the entities")}>
      New pairs appear here as records arrive.
    </Empty>
  );
}
