import { Button, Checkbox } from "@mantine/core";
import { ShieldAlert } from "lucide-react";
import { useEffect, useRef } from "react";
import { labelOf, type Pair } from "../api/types";
import { useModel } from "../model/model";
import { count, percent } from "../ui/format";
import { Loading } from "../ui/Loaded";
import { Chip } from "../ui/parts";
import { keyOf, type Queue } from "./useQueue";

/** A rule may give a relevance and no score. */
export const scoreOf = ({ matchScore, relevance = 1 }: Pick<Pair, "matchScore" | "relevance">) =>
  matchScore === 0 && relevance < 1 ? percent(relevance) : count(matchScore);

export function PairList({ queue, selection }: { queue: Queue; selection?: Set<string> }) {
  const model = useModel();
  const { pairs, query } = queue;
  const current = queue.current && keyOf(queue.current);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, [current]);
  const selected = pairs.filter((pair) => selection?.has(keyOf(pair))).length;
  if (query.isPending) return <Loading />;
  return (
    <>
      {selection && pairs.length > 0 && (
        <Checkbox
          className="all"
          size="xs"
          label={selected > 0 ? `${selected} selected` : `Select these ${pairs.length}`}
          checked={selected === pairs.length}
          indeterminate={selected > 0 && selected < pairs.length}
          onChange={() => (selected > 0 ? selection.clear() : pairs.forEach((pair) => selection.add(keyOf(pair))))}
        />
      )}
      <ul ref={list} aria-label="Pairs">
        {pairs.map((pair) => {
          const key = keyOf(pair);
          const [first, second] = [labelOf(pair.firstObject), labelOf(pair.secondObject)];
          // Tab stops only at the current pair; J and K move between them.
          const tabIndex = key === current || queue.index < 0 ? 0 : -1;
          return (
            <li key={key} aria-current={key === current}>
              {selection && (
                <input
                  type="checkbox"
                  tabIndex={tabIndex}
                  aria-label={`Select ${first} and ${second}`}
                  checked={selection.has(key)}
                  onChange={() => selection.delete(key) || selection.add(key)}
                />
              )}
              <button
                type="button"
                tabIndex={tabIndex}
                title={pair.matchRules.map((rule) => model.ruleLabel(rule)).join("\n")}
                onClick={() => queue.show(pair)}
              >
                <span className="clipped">
                  <bdi>{first}</bdi>
                  <bdi className="dim">{second}</bdi>
                </span>
                {(pair.negativeRules || pair.heldBecause) && (
                  <ShieldAlert data-tone="warn" role="img" aria-label="Held back" />
                )}
                <Chip>{scoreOf(pair)}</Chip>
              </button>
            </li>
          );
        })}
        {query.hasNextPage && (
          <li>
            <Button
              variant="subtle"
              size="xs"
              my={6}
              fullWidth
              loading={query.isFetchingNextPage}
              onClick={() => void query.fetchNextPage()}
            >
              Show more
            </Button>
          </li>
        )}
      </ul>
    </>
  );
}
