import { Stack } from "@mantine/core";
import { Link } from "wouter";
import type { Schemas } from "../api/types";
import { count, plural } from "../ui/format";
import { Panel } from "../ui/Page";
import { link } from "../ui/useUrl";

type Bar = Schemas["Bar"];

const HEIGHT = 108;

/** Where rules give a relevance and no score, that is shown. */
export function Histogram({ type, statistics }: { type?: string; statistics: Schemas["MatchStatistics"] }) {
  const { scores, relevances, potentialMatches } = statistics;
  const unscored = scores[0]?.count ?? 0;
  const byRelevance = unscored > 0 && relevances.some((bar) => bar.count > 0);
  const queue = (bar: Bar) =>
    link("/review", { type, minScore: bar.from, maxScore: bar === scores.at(-1) ? null : bar.to - 0.01 });
  return (
    <Stack>
      {(!byRelevance || unscored < potentialMatches) && (
        <Panel
          title="The queue by score"
          about={potentialMatches > 0 ? "Choose a bar to review its pairs." : "No pair is waiting."}
        >
          {potentialMatches > 0 && <Columns bars={scores} name={(bar) => `${bar.from}`} href={queue} />}
        </Panel>
      )}
      {byRelevance && (
        <Panel title="The queue by relevance" about="Pairs that a scored or learned rule holds">
          <Columns bars={relevances} name={(bar) => `${Math.round(bar.from * 100)}%`} />
        </Panel>
      )}
    </Stack>
  );
}

function Columns({ bars, name, href }: { bars: Bar[]; name: (bar: Bar) => string; href?: (bar: Bar) => string }) {
  const most = Math.max(1, ...bars.map((bar) => bar.count));
  return (
    <div className="histogram">
      {bars.map((bar) => {
        const label = `From ${name(bar)}: ${plural(bar.count, "pair")}`;
        const column = (
          <>
            {bar.count > 0 && <b>{count(bar.count)}</b>}
            <div className="column" style={{ height: (HEIGHT * bar.count) / most }} />
            {name(bar)}
          </>
        );
        return href && bar.count > 0 ? (
          <Link key={bar.from} href={href(bar)} aria-label={label}>
            {column}
          </Link>
        ) : (
          <div key={bar.from} role="img" aria-label={label}>
            {column}
          </div>
        );
      })}
    </div>
  );
}
