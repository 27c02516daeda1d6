import type { Schemas } from "../api/types";
import { useModel } from "../model/model";
import { percent, signed, words } from "../ui/format";
import { Panel } from "../ui/Page";
import { type Bar, Bars, Chip } from "../ui/parts";
import { allOperandsOf, lacksValue } from "./trace";

type Verdict = Schemas["RuleVerdict"];

/** The rules that hold, each with a bar for every piece of evidence. */
export function Evidence({ type, verdicts }: { type?: string; verdicts: Record<string, Verdict> }) {
  const model = useModel();
  return (
    <div className="evidence">
      {Object.entries(verdicts)
        .filter(([, verdict]) => verdict.rule && verdict.matchedByDocuments && !verdict.bypassed && !verdict.inactive)
        .map(([uri, verdict]) => (
          <Panel key={uri} title={verdict.label ?? model.ruleLabel(uri)} actions={<Result verdict={verdict} />}>
            <EvidenceBars type={type} verdict={verdict} />
          </Panel>
        ))}
    </div>
  );
}

export function Result({ verdict }: { verdict: Verdict }) {
  const score = verdict.relevance === undefined ? "" : ` · ${percent(verdict.relevance)}`;
  if (verdict.bypassed || verdict.inactive)
    return <Chip title={verdict.inactive}>{verdict.bypassed ? "Bypassed" : "Inactive"}</Chip>;
  if (verdict.negativeRule)
    return verdict.matchedByDocuments ? <Chip tone="bad">Stops a merge</Chip> : <Chip>No objection</Chip>;
  if (!verdict.matchedByDocuments) return <Chip tone="bad">Does not hold{score}</Chip>;
  return verdict.matched ? <Chip tone="good">Holds{score}</Chip> : <Chip tone="warn">Holds, but shares no token</Chip>;
}

export function EvidenceBars({ type, verdict }: { type?: string; verdict: Verdict }) {
  const model = useModel();
  const trace = verdict.rule ?? {};
  if (trace.comparisons) return <Bars signed bars={weighed(trace)} />;
  const bars = allOperandsOf(trace).map((operand): Bar => {
    const label = model.fieldLabel(type, operand.attribute);
    if (lacksValue(operand)) return { label, share: 0, text: "no value" };
    if (operand.relevance !== undefined) return { label, share: operand.relevance, text: percent(operand.relevance) };
    return { label, share: operand.holds ? 1 : -1, text: operand.found.replace(/,.*/, "") };
  });
  return <Bars signed={verdict.relevance === undefined} bars={bars} />;
}

function weighed({ comparisons = [], priorWeight = 0, weight = 0 }: Schemas["RuleTrace"]): Bar[] {
  const rows = [
    { label: "Before any evidence", bits: priorWeight },
    ...comparisons.map(({ name = "", level, weight: bits = 0 }) => ({
      label: `${name}: ${level === "else" ? "differs" : words(level ?? "")}`,
      bits,
    })),
    { label: "In all", bits: weight },
  ];
  const most = Math.max(1, ...rows.map(({ bits }) => Math.abs(bits)));
  return rows.map(({ label, bits }) => ({ label, share: bits / most, text: `${signed(bits)} bits` }));
}
