import { Button, Group, Modal, SimpleGrid, Stack, Text } from "@mantine/core";
import { structuredPatch } from "diff";
import { Fragment, useMemo } from "react";
import { Panel } from "../ui/Page";
import { combine } from "./document";
import type { Draft } from "./draft";

const TONES: Partial<Record<string, string>> = { "+": "good", "-": "bad" };

export function TextChanges({ before, after }: { before: string; after: string }) {
  const { hunks } = useMemo(
    () => structuredPatch("", "", `${before}\n`, `${after}\n`, "", "", { context: 2 }),
    [before, after],
  );
  return (
    <div className="json" tabIndex={0} role="group" aria-label="Changes">
      {hunks.length === 0 && <span className="dim">Nothing</span>}
      {hunks.map(({ newStart, lines }) => (
        <Fragment key={newStart}>
          {newStart > 1 && <div data-tone="accent">Line {newStart}</div>}
          {lines.map((line, index) => (
            <div key={index} data-tone={TONES[line.charAt(0)] ?? "plain"}>
              {line}
            </div>
          ))}
        </Fragment>
      ))}
    </div>
  );
}

interface Props {
  draft: Draft;
  theirs: string;
  /** The text to go on with, as a draft of their version. */
  onChoose: (text: string) => void;
  onClose: () => void;
}

export function Conflict({ draft, theirs, onChoose, onClose }: Props) {
  const both = useMemo(() => combine(draft.base.text, draft.text, theirs), [draft, theirs]);
  return (
    <Modal opened size={1100} title="Someone else has saved in the meantime" onClose={onClose}>
      <Stack>
        <Text>
          Nothing of yours was saved.{" "}
          {both ? "The two sets of changes touch different lines." : "The two sets of changes touch the same lines."}{" "}
          Choose what to go on with, then save again.
        </Text>
        <SimpleGrid cols={2}>
          <Panel title="Their changes">
            <TextChanges before={draft.base.text} after={theirs} />
          </Panel>
          <Panel title="Your changes">
            <TextChanges before={draft.base.text} after={draft.text} />
          </Panel>
        </SimpleGrid>
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={() => onChoose(theirs)}>
            Keep only theirs
          </Button>
          <Button variant="default" onClick={() => onChoose(draft.text)}>
            Keep only mine
          </Button>
          {both && <Button onClick={() => onChoose(both)}>Keep both</Button>}
        </Group>
      </Stack>
    </Modal>
  );
}
