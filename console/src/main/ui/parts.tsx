import { Anchor, Button, Group, Modal, Text } from "@mantine/core";
import { Fragment, type ReactNode } from "react";
import { Link } from "wouter";
import { type Entity, labelOf, nameOf } from "../api/types";

export type Tone = "plain" | "good" | "bad" | "warn" | "accent";

export function Chip({ tone = "plain", title, children }: { tone?: Tone; title?: string; children: ReactNode }) {
  return (
    <span className="chip" data-tone={tone} title={title}>
      {children}
    </span>
  );
}

export function Chips({ items, tone }: { items: string[]; tone?: Tone }) {
  return (
    <Group gap={4} component="span" display="inline-flex">
      {[...new Set(items)].map((item) => (
        <Chip key={item} tone={tone}>
          {item}
        </Chip>
      ))}
    </Group>
  );
}

export function EntityLink({ entity }: { entity: Entity }) {
  return (
    <Anchor component={Link} href={`/entities/${nameOf(entity.uri)}`} fw={550}>
      <bdi>{labelOf(entity)}</bdi>
    </Anchor>
  );
}

export function Stat({ label, value, note }: { label: string; value: ReactNode; note?: ReactNode }) {
  return (
    <div className="panel" role="group" aria-label={label}>
      <div className="dim">{label}</div>
      <Text component="div" fz={26} fw={650} className="number">
        {value}
      </Text>
      <div className="dim small">{note}</div>
    </div>
  );
}

/** `share` runs from 0 to 1, or from -1 on a signed track, whose zero is in the middle. */
export function Track({ share, signed = false, color = "--bar" }: { share: number; signed?: boolean; color?: string }) {
  const width = Math.min(1, Math.abs(share)) * (signed ? 50 : 100);
  const left = signed ? 50 - (share < 0 ? width : 0) : 0;
  const paint = signed ? (share < 0 ? "--against" : "--for") : color;
  return (
    <div className="track" data-signed={signed || undefined}>
      <div style={{ left: `${left}%`, width: `${width}%`, background: `var(${paint})` }} />
    </div>
  );
}

export interface Bar {
  label: string;
  share: number;
  text: string;
}

export function Bars({ bars, signed }: { bars: Bar[]; signed?: boolean }) {
  return (
    <div className="bars">
      {bars.map((bar, index) => (
        <Fragment key={index}>
          <span>{bar.label}</span>
          <Track share={bar.share} signed={signed} />
          <span className="dim number">{bar.text}</span>
        </Fragment>
      ))}
    </div>
  );
}

interface Question {
  title: string;
  verb: string;
  busy: boolean;
  onConfirm: () => void;
  onClose: () => void;
  children: ReactNode;
}

export function Confirm({ title, verb, busy, onConfirm, onClose, children }: Question) {
  return (
    <Modal opened onClose={onClose} title={title}>
      {children}
      <Group justify="end" mt="lg" gap="xs">
        <Button variant="default" onClick={onClose} data-autofocus>
          Cancel
        </Button>
        <Button color="red" loading={busy} onClick={onConfirm}>
          {verb}
        </Button>
      </Group>
    </Modal>
  );
}
