import "./pair.css";
import { CircleDashed, Equal, EqualApproximately, EqualNot } from "lucide-react";
import { type Entity, labelOf, nameOf } from "../api/types";
import { useModel } from "../model/model";
import { fieldsOf, type Leaf, leavesOf } from "../model/values";
import { plural } from "../ui/format";
import { Chips, EntityLink } from "../ui/parts";
import type { Details } from "./details";
import { difference, likeness } from "./difference";

const SIGNS = {
  same: { icon: Equal, tone: "good", label: "The same" },
  similar: { icon: EqualApproximately, tone: "warn", label: "Similar" },
  different: { icon: EqualNot, tone: "bad", label: "Different" },
  missing: { icon: CircleDashed, tone: "plain", label: "On one side only" },
};

const texts = (leaves: Leaf[]) => leaves.map(({ text }) => text);

/** Two entities side by side, and what a merge would make of them. */
export function Comparison({ details: { first, second, golden } }: { details: Details }) {
  const refused = golden instanceof Error;
  const columns = [first, second, refused ? {} : golden].map(leavesOf);
  return (
    <table className="grid comparison" aria-label="The two entities, and their merge">
      <thead>
        <tr>
          <td />
          <Heading entity={first} />
          <td />
          <Heading entity={second} />
          <th scope="col">
            <div className="name">{refused ? "Cannot be merged" : <bdi>{labelOf(golden)}</bdi>}</div>
            {refused ? golden.message : "Golden record after a merge"}
          </th>
        </tr>
      </thead>
      <tbody>
        {fieldsOf(useModel(), first.type, columns.flat()).map(({ path, label }) => {
          const [left = [], right = [], merged = []] = columns.map((leaves) =>
            leaves.filter((leaf) => leaf.path === path),
          );
          const sign = SIGNS[likeness(texts(left), texts(right))];
          return (
            <tr key={path}>
              <th scope="row">{label}</th>
              <Cell leaves={left} rivals={texts(right)} />
              <td data-tone={sign.tone} title={sign.label}>
                <sign.icon role="img" aria-label={sign.label} />
              </td>
              <Cell leaves={right} rivals={texts(left)} />
              <Cell leaves={merged.filter((leaf) => leaf.golden)} rivals={[]} />
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Heading({ entity }: { entity: Entity }) {
  return (
    <th scope="col">
      <div className="name">
        <EntityLink entity={entity} />
      </div>
      <code>{nameOf(entity.uri)}</code> · {plural(entity.crosswalks?.length, "record")}
    </th>
  );
}

function Cell({ leaves, rivals }: { leaves: Leaf[]; rivals: string[] }) {
  return (
    <td>
      {leaves.length === 0 && <span className="dim">—</span>}
      {leaves.map((leaf) => (
        <div
          key={leaf.text}
          className="value"
          data-golden={leaf.golden}
          title={leaf.golden ? undefined : "Not in this entity's golden record"}
        >
          <bdi>
            {difference(leaf.text, rivals).map(({ text, kind }, index) =>
              kind === "same" ? text : kind === "accent" ? <u key={index}>{text}</u> : <mark key={index}>{text}</mark>,
            )}
          </bdi>
          <Chips items={leaf.sources} />
        </div>
      ))}
    </td>
  );
}
