import { Anchor } from "@mantine/core";
import { Link } from "wouter";
import { nameOf, type Schemas } from "../api/types";
import { useModel } from "../model/model";
import { count } from "../ui/format";
import { Track } from "../ui/parts";
import { link } from "../ui/useUrl";

export function Yield({ type, rules }: { type?: string; rules: Schemas["RuleYield"][] }) {
  const model = useModel();
  const idle = model.types
    .filter(({ uri }) => !type || nameOf(uri) === type)
    .flatMap(({ matchGroups = [] }) => matchGroups)
    .filter((group) => group.rule && !rules.some(({ uri }) => uri === group.uri))
    .map(({ uri }) => ({ uri, merges: 0, potentialMatches: 0 }));
  const rows = [...rules, ...idle].sort(
    (one, other) => other.merges + other.potentialMatches - one.merges - one.potentialMatches,
  );
  const most = (key: "merges" | "potentialMatches") => Math.max(1, ...rows.map((row) => row[key]));
  if (rows.length === 0) return <div className="dim">There are no match rules yet.</div>;
  return (
    <table className="grid">
      <thead>
        <tr>
          <th>Rule</th>
          <th style={{ width: "24%" }}>Merges</th>
          <th style={{ width: "24%" }}>To review</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ uri, merges, potentialMatches }) => (
          <tr key={uri}>
            <td>
              {model.ruleLabel(uri)}
              {!type && <div className="dim small">{model.typeLabel(uri.split("/")[2])}</div>}
            </td>
            <td>
              <div className="yield">
                <span className="number">{count(merges)}</span>
                <Track share={merges / most("merges")} color="--for" />
              </div>
            </td>
            <td>
              <div className="yield">
                {potentialMatches > 0 ? (
                  <Anchor component={Link} href={link("/review", { rule: uri })} className="number" underline="always">
                    {count(potentialMatches)}
                  </Anchor>
                ) : (
                  <span className="number">0</span>
                )}
                <Track share={potentialMatches / most("potentialMatches")} />
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
