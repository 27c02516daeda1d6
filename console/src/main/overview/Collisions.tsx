import { Button } from "@mantine/core";
import { useState } from "react";
import { useRead } from "../api/cache";
import { count } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";
import { EntityLink } from "../ui/parts";

/** The search walks the whole token index, so in a larger tenant it waits to be asked. */
const SMALL = 100_000;
const SHOWN = 20;

export function Collisions({ entities }: { entities?: number }) {
  const [asked, setAsked] = useState(false);
  const onRequest = !asked && (entities ?? 0) > SMALL;
  const query = useRead(
    "listOvercollisionedTokens",
    { body: { pageSize: SHOWN } },
    { enabled: entities !== undefined && !onRequest, staleTime: 60_000 },
  );
  return (
    <Panel title="Over-collisioned tokens" about="A token that too many entities share finds no matches.">
      {onRequest ? (
        <Button variant="default" size="xs" onClick={() => setAsked(true)}>
          Look for them
        </Button>
      ) : (
        <Loaded query={query}>
          {({ objects, cursor }) =>
            objects.length === 0 ? (
              <div data-tone="good">There are none.</div>
            ) : (
              <table className="grid">
                {cursor && <caption className="dim small">The first {SHOWN}</caption>}
                <thead>
                  <tr>
                    <th>Token</th>
                    <th>Example</th>
                    <th className="number">Entities</th>
                  </tr>
                </thead>
                <tbody>
                  {objects.map((collision, index) => (
                    <tr key={index}>
                      <td>
                        <bdi>{collision.token ?? "Of an earlier rule"}</bdi>
                        <div className="dim small">{collision.matchRuleLabels.join("; ")}</div>
                      </td>
                      <td>
                        <EntityLink entity={{ uri: collision.id_sample?.[0] }} />
                      </td>
                      <td className="number">{count(collision.idsCount)}</td>
                    </tr>
                  ))}
                </tbody>
              </table>
            )
          }
        </Loaded>
      )}
    </Panel>
  );
}
