import { Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { type MatchGroup, nameOf } from "../api/types";
import { useModel } from "../model/model";
import { JUNCTIONS } from "../pair/trace";
import { plural, signed, words } from "../ui/format";
import { Panel } from "../ui/Page";
import { Bars, Chip, Chips, type Tone } from "../ui/parts";
import { type Clause, clausesOf, joined, objects, setting, text } from "./clauses";

const ACTIONS: Partial<Record<string, [Tone, string]>> = {
  automatic: ["good", "Merges"],
  auto_merge: ["good", "Merges"],
  suspect: ["accent", "Asks for review"],
  potential_match: ["accent", "Asks for review"],
  queue_for_review: ["accent", "Asks for review"],
  not_a_match: ["bad", "Stops a merge"],
  automatic_grouping: ["plain", "Groups"],
  relevance_based: ["plain", "Scores"],
  probabilistic: ["plain", "Weighs evidence"],
};

const TESTS: Partial<Record<string, (level: Record<string, unknown>) => string>> = {
  exact: () => "the same",
  else: () => "anything else",
  edits: ({ limit }) => plural(Number(limit), "typing error"),
  sound: () => "sounds the same",
  dayMonth: () => "day and month swapped",
  sameStart: ({ length }) => `same first ${text(length)}`,
  sameEnd: ({ length }) => `same last ${text(length)}`,
  words: ({ share }) => `${Math.round(100 * Number(share))}% of the words`,
  contained: () => "one within the other",
  prefix: () => "one begins the other",
};

function Action({ type, children }: { type: string; children?: ReactNode }) {
  const [tone, label] = ACTIONS[type] ?? ["plain", words(type)];
  return (
    <Chip tone={tone}>
      {label}
      {children}
    </Chip>
  );
}

/** A match group in words. */
export function RuleCard({ group, note, actions }: { group: MatchGroup; note?: ReactNode; actions?: ReactNode }) {
  const rule = group.rule ?? group.negativeRule ?? {};
  const thresholds = objects(setting(rule, "actionThresholds"));
  const learned = group.type === "probabilistic";
  return (
    <div data-wide={learned || undefined}>
      <Panel
        title={group.label ?? nameOf(group.uri)}
        about={
          learned &&
          "Evidence in bits. Each bit doubles the odds that two entities are the same; a common value counts for less."
        }
        actions={
          <>
            <Action type={group.negativeRule ? "not_a_match" : (group.type ?? "")} />
            {actions}
          </>
        }
      >
        <Stack gap="xs">
          {learned ? (
            <Weights rule={rule} />
          ) : (
            <Sentence
              type={group.uri.split("/")[2]}
              clause={joined(
                group.type === "relevance_based" ? "The weighted mean of" : JUNCTIONS.and,
                clausesOf(rule),
              )}
            />
          )}
          {thresholds.length > 0 && (
            <Group gap={6}>
              {thresholds.map(({ type, threshold }, index) => (
                <Action key={index} type={text(type)}>
                  {" at "}
                  {text(threshold)
                    .split("-")
                    .map((end) => Math.round(1000 * Number(end)) / 10)
                    .join(" to ")}
                  %
                </Action>
              ))}
            </Group>
          )}
          {note}
        </Stack>
      </Panel>
    </div>
  );
}

function Sentence({ type, clause }: { type?: string; clause: Clause }) {
  const model = useModel();
  return "junction" in clause ? (
    <div>
      <span className="dim">{clause.junction}</span>
      <ul className="branch">
        {clause.clauses.map((child, index) => (
          <li key={index}>
            <Sentence type={type} clause={child} />
          </li>
        ))}
      </ul>
    </div>
  ) : (
    <div>
      <b>{clause.attributes.map((attribute) => model.fieldLabel(type, attribute)).join(" and ")}</b> {clause.asks}{" "}
      <Chips items={clause.how} />
    </div>
  );
}

function Weights({ rule }: { rule: Record<string, unknown> }) {
  const comparisons = objects(rule.comparisons).map(({ name, levels }) => ({
    name: text(name),
    levels: objects(levels),
  }));
  const most = Math.max(
    1,
    ...comparisons.flatMap(({ levels }) => levels.map(({ weight }) => Math.abs(Number(weight)))),
  );
  return (
    <div className="weights">
      {comparisons.map(({ name, levels }) => (
        <div key={name}>
          <b>{name}</b>
          <Bars
            signed
            bars={levels.map((level) => ({
              label: TESTS[text(level.test)]?.(level) ?? words(text(level.test)),
              share: Number(level.weight) / most,
              text: signed(Number(level.weight)),
            }))}
          />
        </div>
      ))}
    </div>
  );
}
