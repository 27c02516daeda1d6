import { Group, Stack } from "@mantine/core";
import { Check, Minus, ShieldAlert, X } from "lucide-react";
import type { Schemas } from "../api/types";
import { useModel } from "../model/model";
import { percent } from "../ui/format";
import { Panel } from "../ui/Page";
import { Chip } from "../ui/parts";
import { EvidenceBars, Result } from "./Evidence";
import { childrenOf, JUNCTIONS, operandsOf } from "./trace";

type Verdict = Schemas["RuleVerdict"];

const MOST_TOKENS = 12;

/** Rule by rule: every operand with the values that it saw, and the tokens of both sides. */
export function RuleTraces({ type, verdicts }: { type?: string; verdicts: Record<string, Verdict> }) {
  const model = useModel();
  return (
    <Stack gap="sm">
      {Object.entries(verdicts).map(([uri, verdict]) => {
        const trace = verdict.rule ?? verdict.negativeRule;
        return (
          <Panel
            key={uri}
            title={verdict.label ?? model.ruleLabel(uri)}
            about={verdict.inactive}
            actions={<Result verdict={verdict} />}
          >
            {trace && (
              <Stack gap={6}>
                {trace.comparisons ? (
                  <EvidenceBars type={type} verdict={verdict} />
                ) : (
                  <Node type={type} node={trace} negative={!verdict.rule} root />
                )}
                {verdict.rule && <Tokens tokens={verdict.matchTokens ?? {}} />}
              </Stack>
            )}
          </Panel>
        );
      })}
    </Stack>
  );
}

function Node({
  type,
  node,
  negative,
  root,
}: {
  type?: string;
  node: Schemas["RuleTrace"];
  negative: boolean;
  root?: boolean;
}) {
  const model = useModel();
  const children = childrenOf(node);
  const operands = operandsOf(node);
  return (
    <>
      {operands.map((operand, index) => (
        <div key={index} className="operand">
          <Sign holds={operand.holds} negative={negative} />
          <span>
            <b>{model.fieldLabel(type, operand.attribute)}</b> <span className="dim">{operand.found}</span>{" "}
            {operand.relevance !== undefined && <Chip>{percent(operand.relevance)}</Chip>}
          </span>
          {[operand.firstValues, operand.secondValues].map((values, side) => (
            <bdi key={side} className={values?.length ? undefined : "dim"}>
              {values?.length === 0 ? "no value" : values?.join(", ")}
            </bdi>
          ))}
        </div>
      ))}
      {children.map(({ junction, child }, index) =>
        root && junction === "and" ? (
          <Node key={index} type={type} node={child} negative={negative} />
        ) : (
          <div key={index}>
            <Group gap={10}>
              <Sign holds={child.match ?? Boolean(child.relevance)} negative={negative} />
              <b>{JUNCTIONS[junction]}</b>
            </Group>
            <Stack gap={6} className="branch">
              <Node type={type} node={child} negative={negative} />
            </Stack>
          </div>
        ),
      )}
    </>
  );
}

/** In a negative rule, what holds speaks against a merge. */
function Sign({ holds, negative }: { holds: boolean; negative?: boolean }) {
  if (negative)
    return holds ? (
      <ShieldAlert data-tone="bad" role="img" aria-label="Holds" />
    ) : (
      <Minus data-tone="plain" role="img" aria-label="Fails" />
    );
  return holds ? (
    <Check data-tone="good" role="img" aria-label="Holds" />
  ) : (
    <X data-tone="bad" role="img" aria-label="Fails" />
  );
}

function Tokens({ tokens }: { tokens: NonNullable<Verdict["matchTokens"]> }) {
  const shared = tokens.intersection?.tokens ?? [];
  return (
    <div className="operand">
      <Sign holds={shared.length > 0} />
      <span>
        <b>Tokens</b>{" "}
        <span className="dim">
          {shared.length > 0
            ? "are shared, so this rule finds the pair"
            : "are not shared, so this rule does not find the pair"}
        </span>
      </span>
      {[tokens.first, tokens.second].map((side, index) => {
        const all = (side?.tokens ?? []).toSorted(
          (one, other) => Number(shared.includes(other)) - Number(shared.includes(one)),
        );
        return (
          <Group key={index} gap={4} className="dim">
            {all.slice(0, MOST_TOKENS).map((token) => (
              <Chip key={token} tone={shared.includes(token) ? "good" : "plain"}>
                <bdi>{token}</bdi>
              </Chip>
            ))}
            {all.length > MOST_TOKENS && `and ${all.length - MOST_TOKENS} more`}
            {all.length === 0 && (side?.warning ?? "no token")}
          </Group>
        );
      })}
    </div>
  );
}
