import { Button, Checkbox, Group, Loader, Modal, NativeSelect, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { FlaskConical } from "lucide-react";
import { useMemo, useState } from "react";
import { useLocation } from "wouter";
import { useChange } from "../api/cache";
import { call, failedWith, send } from "../api/call";
import { count } from "../ui/format";
import { Failed, Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";
import { Chip } from "../ui/parts";
import { tell } from "../ui/tell";
import { link, useUrl } from "../ui/useUrl";
import { Conflict, TextChanges } from "./Conflict";
import { type Finding, lineAt, locator, offsetOfRule, syntaxError } from "./document";
import { type Draft, readSaved, type Saved, useDraft } from "./draft";
import { JsonEditor } from "./JsonEditor";
import { Simulation } from "./Simulation";

const SAMPLES = [
  { value: "", label: "on all entities" },
  ...[10_000, 100_000].map((size) => ({ value: `${size}`, label: `on a sample of ${count(size)}` })),
];

async function check(text: string): Promise<Finding[]> {
  const broken = syntaxError(text);
  if (broken) return [broken];
  const { errors, warnings } = await call("validateConfiguration", { body: text });
  const locate = locator(text);
  const found =
    (severity: Finding["severity"]) =>
    ({ path, message }: (typeof errors)[number]) => ({ ...locate(path), severity, message });
  return [...errors.map(found("error")), ...warnings.map(found("warning"))];
}

export function Editor() {
  const { query, keep, discard } = useDraft();
  return <Loaded query={query}>{(draft) => <Workbench draft={draft} keep={keep} discard={discard} />}</Loaded>;
}

function Workbench({ draft, keep, discard }: { draft: Draft; keep: (draft: Draft) => void; discard: () => void }) {
  const [{ at }] = useUrl();
  const [, navigate] = useLocation();
  const { text, base, simulated } = draft;
  const [place, setPlace] = useState(() => (at ? { offset: offsetOfRule(text, at) ?? 0 } : undefined));
  const [sample, setSample] = useState("");
  const [saving, setSaving] = useState(false);
  const [rebuild, setRebuild] = useState(true);
  const [theirs, setTheirs] = useState<Saved>();
  const [rested] = useDebouncedValue(text, 350);
  const checked = useQuery({ queryKey: ["check", rested], queryFn: () => check(rested), gcTime: 0 });
  const findings = rested === text ? checked.data : undefined;
  const sound = findings?.every(({ severity }) => severity !== "error");
  const changed = text !== base.text;
  const lines = useMemo(() => findings?.map(({ from }) => lineAt(rested, from)), [findings, rested]);

  const simulate = useChange(async () => {
    const [task] = await call("simulateConfiguration", { sample: Number(sample) || undefined, body: text });
    return { task: task?.id ?? "", text };
  });
  const save = useChange(async () => {
    try {
      // Without a tag, a date in the past refuses the save if anyone has made a configuration meanwhile.
      const guard = base.etag ? { "If-Match": base.etag } : { "If-Unmodified-Since": new Date(0).toUTCString() };
      const { headers } = await send("saveConfiguration", { ...guard, rebuild, body: text });
      tell(`Saved as version ${headers.get("Kindred-Version")}.`);
      navigate(link("/rules", { task: headers.get("Kindred-Task") }));
      discard();
    } catch (error) {
      if (!failedWith(error, 412)) throw error;
      setTheirs(await readSaved());
    } finally {
      setSaving(false);
    }
  });

  return (
    <Stack gap="sm">
      <Group gap="xs">
        <Button
          leftSection={<FlaskConical />}
          disabled={!sound}
          loading={simulate.isPending}
          onClick={() => simulate.mutate(undefined, { onSuccess: (run) => keep({ ...draft, simulated: run }) })}
        >
          Simulate
        </Button>
        <NativeSelect
          aria-label="What to simulate on"
          data={SAMPLES}
          value={sample}
          onChange={(event) => setSample(event.target.value)}
        />
        <span className="dim" style={{ marginLeft: "auto" }}>
          {changed ? "The draft is not saved" : "No changes"}
        </span>
        <Button variant="default" disabled={!changed} onClick={discard}>
          Discard
        </Button>
        <Button
          variant={simulated?.text === text ? "filled" : "default"}
          disabled={!changed || !sound}
          onClick={() => setSaving(true)}
        >
          Save…
        </Button>
      </Group>
      <div className="workbench">
        <JsonEditor text={text} findings={findings} place={place} onChange={(now) => keep({ ...draft, text: now })} />
        <Stack gap="sm">
          <Panel
            title="Errors and warnings"
            actions={
              findings ? findings.length === 0 && <Chip tone="good">None</Chip> : !checked.error && <Loader size="xs" />
            }
          >
            {checked.error ? (
              <Failed error={checked.error} retry={checked.refetch} />
            ) : findings?.length ? (
              <div className="scroller" style={{ maxHeight: 260 }}>
                {findings.map(({ from, severity, message }, index) => (
                  <button key={index} type="button" className="problem" onClick={() => setPlace({ offset: from })}>
                    <Chip tone={severity === "error" ? "bad" : "warn"}>
                      {severity === "error" ? "Error" : "Warning"}, line {lines?.[index]}
                    </Chip>{" "}
                    {message}
                  </button>
                ))}
              </div>
            ) : undefined}
          </Panel>
          <Simulation id={simulated?.task} outdated={simulated?.text !== text} />
        </Stack>
      </div>
      {saving && (
        <Modal opened size="xl" title="Save these changes?" onClose={() => setSaving(false)}>
          <Stack>
            <TextChanges before={base.text} after={text} />
            {simulated?.text !== text && <div data-tone="warn">This draft has not been simulated.</div>}
            <Checkbox
              label="Match the stored entities again"
              description="Otherwise each meets the new rules at its next write."
              checked={rebuild}
              onChange={(event) => setRebuild(event.target.checked)}
            />
            <Button ml="auto" loading={save.isPending} onClick={() => save.mutate()} data-autofocus>
              Save
            </Button>
          </Stack>
        </Modal>
      )}
      {theirs && (
        <Conflict
          draft={draft}
          theirs={theirs.text}
          onClose={() => setTheirs(undefined)}
          onChoose={(chosen) => {
            keep({ ...draft, text: chosen, base: theirs });
            setTheirs(undefined);
          }}
        />
      )}
    </Stack>
  );
}
