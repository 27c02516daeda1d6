import { NumberInput, Select, type SelectProps } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { useEffect, useState } from "react";
import { nameOf } from "../api/types";
import { useModel } from "../model/model";
import { useUrl } from "../ui/useUrl";

export function useFilter() {
  const [{ type, rule, source, minScore, maxScore }] = useUrl();
  return {
    type,
    rule,
    source,
    minScore: minScore ? Number(minScore) : undefined,
    maxScore: maxScore ? Number(maxScore) : undefined,
  };
}

export function Filters() {
  const model = useModel();
  const [url, setUrl] = useUrl();
  const choice = (name: string, label: string, also = {}): SelectProps => ({
    "aria-label": label,
    placeholder: `Any ${name}`,
    size: "xs",
    clearable: true,
    value: url[name] ?? null,
    comboboxProps: { width: "max-content", position: "bottom-start" },
    onChange: (value) => {
      setUrl({ [name]: value, pair: null, ...also });
      // The next key is a decision.
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    },
  });
  const rules = model.types
    .filter(({ uri }) => !url.type || nameOf(uri) === url.type)
    .map(({ uri, matchGroups = [] }) => ({
      group: model.typeLabel(uri),
      items: matchGroups
        .filter(({ rule }) => rule)
        .map((group) => ({ value: group.uri, label: model.ruleLabel(group.uri) })),
    }));
  return (
    <div className="filters">
      <Select {...choice("type", "Type", { rule: null })} data={model.typeChoices()} />
      <Select {...choice("source", "Source")} data={model.sources} />
      <Select {...choice("rule", "Rule")} data={[...rules, { value: "manual", label: model.ruleLabel("manual") }]} />
      <div className="scores">
        <Score name="minScore" label="Lowest score" placeholder="Score ≥" />
        <Score name="maxScore" label="Highest score" placeholder="Score ≤" />
      </div>
    </div>
  );
}

function Score({ name, label, placeholder }: { name: string; label: string; placeholder: string }) {
  const [url, setUrl] = useUrl();
  const applied = url[name] ?? "";
  const [typed, setTyped] = useState<string | number>(applied);
  const apply = useDebouncedCallback((value: string | number) => setUrl({ [name]: value, pair: null }, true), 300);
  useEffect(() => setTyped(applied), [applied]);
  return (
    <NumberInput
      aria-label={label}
      placeholder={placeholder}
      size="xs"
      hideControls
      allowNegative={false}
      value={typed}
      onValueChange={({ value }, { event }) => {
        setTyped(value);
        if (event) apply(value);
      }}
    />
  );
}
