import { useWindowEvent } from "@mantine/hooks";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { cache } from "../api/cache";
import { call, type Input, isOutage } from "../api/call";
import { labelOf, nameOf, type Pair } from "../api/types";
import { useCaller } from "../auth/caller";
import { decide, type Outcome, tellOvertaken, type Verdict } from "../pair/decide";
import { detailsOf } from "../pair/details";
import { plural } from "../ui/format";
import { tell, tellFailure } from "../ui/tell";
import { useUrl } from "../ui/useUrl";

const AHEAD = 2;
const NEAR_THE_END = 10;

export const keyOf = (pair: Pair) => `${nameOf(pair.first)}-${nameOf(pair.second)}`;

interface Decision {
  verdict: Verdict;
  pairs: Pair[];
  outcome: Promise<Outcome>;
}

/** Outlives the view, so that a look at an entity or a change of filters does not cost the undo. */
let decisions: Decision[] = [];
/** Decisions and undos reach the server in the order of the keys. */
let turn: Promise<unknown> = Promise.resolve();

function inTurn<T>(work: () => Promise<T>) {
  const result = turn.then(work);
  turn = result.catch(() => undefined);
  return result;
}

/** A merge changes both sides, and with them every other pair that they are in. */
const settles = ({ verdict, pairs }: Omit<Decision, "outcome">, other: Pair) =>
  pairs.some((pair) =>
    verdict === "merge"
      ? [pair.first, pair.second].some((side) => side === other.first || side === other.second)
      : keyOf(pair) === keyOf(other),
  );

function describe({ verdict, pairs }: Decision) {
  const [only] = pairs;
  const what =
    only && pairs.length === 1
      ? `${labelOf(only.firstObject)} and ${labelOf(only.secondObject)}`
      : plural(pairs.length, "pair");
  return `${verdict === "merge" ? "Merged" : "Not a match"}: ${what}`;
}

/** The queue and the steward's place in it. A decision moves on at once, and is stored meanwhile. */
export function useQueue(filter: Input<"listPotentialMatches">) {
  const { user } = useCaller();
  const [url, setUrl] = useUrl();
  const query = useInfiniteQuery({
    queryKey: ["queue", filter],
    queryFn: ({ pageParam }) =>
      call("listPotentialMatches", { ...filter, cursor: pageParam, returnObjects: true, select: "uri,label" }),
    initialPageParam: "",
    getNextPageParam: ({ cursor }) => cursor,
    gcTime: 0,
    refetchInterval: ({ state }) => state.data?.pages[0]?.total === 0 && 3000,
  });
  const [pending, setPending] = useState<Decision[]>([]);
  const [undoing, setUndoing] = useState(0);
  const [, setDepth] = useState(decisions.length);
  const loaded = query.data?.pages.flatMap((page) => page.pairs) ?? [];
  const pairs = loaded.filter((pair) => !pending.some((decision) => settles(decision, pair)));

  // A pair that someone else decides stays on screen, or the next key would decide a pair that nobody has read.
  const shown = useRef<Pair>(undefined);
  const wanted = (pair?: Pair) => pair && keyOf(pair) === url.pair;
  const current = wanted(shown.current) ? shown.current : (pairs.find(wanted) ?? pairs[0]);
  const index = current ? pairs.findIndex((pair) => keyOf(pair) === keyOf(current)) : -1;
  const show = (pair?: Pair) => {
    shown.current = pair;
    setUrl({ pair: pair && keyOf(pair) }, true);
  };

  useEffect(() => {
    if (current && current !== shown.current) show(current);
    for (const pair of pairs.slice(index + 1, index + 1 + AHEAD)) void cache.prefetchQuery(detailsOf(pair));
    if (index > pairs.length - NEAR_THE_END && query.hasNextPage && !query.isFetching && !query.isError)
      void query.fetchNextPage();
  });

  useWindowEvent("beforeunload", (event) => (pending.length > 0 || undoing > 0) && event.preventDefault());

  const reread = () => {
    void cache.invalidateQueries({
      refetchType: "none",
      predicate: ({ queryKey }) => !["pair", "model"].includes(String(queryKey[0])),
    });
    return query.refetch();
  };
  const remember = (all: Decision[]) => setDepth((decisions = all).length);

  function judge(verdict: Verdict, chosen: Pair[]) {
    const decision = { verdict, pairs: chosen, outcome: inTurn(() => decide(verdict, chosen, user)) };
    const open = (pair: Pair) => !settles(decision, pair);
    if (!current || !open(current)) show(pairs.slice(index + 1).find(open) ?? pairs.findLast(open));
    setPending((all) => [...all, decision]);
    remember([...decisions, decision]);
    void decision.outcome.then(async (outcome) => {
      if (outcome.failure) tellFailure(outcome.failure);
      if (outcome.overtaken.length > 0) tell(tellOvertaken(outcome), "yellow");
      if (outcome.undos.length === 0) remember(decisions.filter((other) => other !== decision));
      await reread();
      setPending((all) => all.filter((other) => other !== decision));
    });
  }

  function undo() {
    const decision = decisions.at(-1);
    if (!decision) return;
    remember(decisions.slice(0, -1));
    setUndoing((count) => count + 1);
    void inTurn(async () => {
      const { undos } = await decision.outcome;
      try {
        for (let step = undos.at(-1); step; step = undos.at(-1)) {
          await step();
          undos.pop();
        }
      } catch (error) {
        tellFailure(error);
        // What failed in an outage can be tried again, and so can the rest of a selection.
        if (!isOutage(error)) undos.pop();
        if (undos.length > 0) remember([...decisions, decision]);
      }
      const keys = decision.pairs.map(keyOf);
      const back = (await reread()).data?.pages
        .flatMap((page) => page.pairs)
        .find((pair) => keys.includes(keyOf(pair)));
      if (back) show(back);
      setUndoing((count) => count - 1);
    });
  }

  const last = decisions.at(-1);
  return {
    query,
    pairs,
    total: (query.data?.pages[0]?.total ?? 0) - loaded.length + pairs.length,
    current,
    index,
    saving: pending.length > 0,
    undoing: undoing > 0,
    last: last && describe(last),
    show,
    move: (steps: number) => pairs.length > 0 && show(pairs.at((index + steps) % pairs.length)),
    judge,
    undo,
  };
}

export type Queue = ReturnType<typeof useQueue>;
