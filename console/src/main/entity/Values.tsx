import { ActionIcon, Group } from "@mantine/core";
import { Check, EyeOff, Pin } from "lucide-react";
import { useChange } from "../api/cache";
import { call } from "../api/call";
import { type Entity, nameOf, type Schemas } from "../api/types";
import { useMay } from "../auth/caller";
import { useModel } from "../model/model";
import { isNested, suppliers, textOf } from "../model/values";
import { when } from "../ui/format";
import { Chip } from "../ui/parts";
import { reasonFor } from "./reason";

type Value = Schemas["AttributeValue"];

interface Row {
  path: string;
  value: Value;
  depth: number;
  golden: boolean;
  /** The first value of its attribute. */
  first: boolean;
}

/** A nested value's parts get rows only where they have rivals, or where its label leaves them out. */
function rowsOf(attributes: Record<string, Value[]>, parent?: Row): Row[] {
  return Object.entries(attributes)
    .filter(
      ([, values]) =>
        !parent ||
        values.length > 1 ||
        values.some((value) => value.pin || value.ignored || !parent.value.label?.includes(textOf(value))),
    )
    .flatMap(([name, values]) =>
      values.flatMap((value, index) => {
        const row = {
          path: parent ? `${parent.path}.${name}` : name,
          value,
          depth: parent ? parent.depth + 1 : 0,
          golden: (parent?.golden ?? true) && value.ov !== false,
          first: index === 0,
        };
        return [row, ...(isNested(value.value) ? rowsOf(value.value, row) : [])];
      }),
    );
}

export function Values({ entity }: { entity: Entity }) {
  const model = useModel();
  const editor = useMay("steward", "writer");
  const labelOf = ({ path, depth }: Row) =>
    depth > 0
      ? model.fieldLabel(entity.type, path).split(" · ").at(-1)
      : (model.type(entity.type)?.attributes?.find(({ uri }) => nameOf(uri) === path)?.label ?? path);
  return (
    <div className="panel flush">
      <table className="grid values">
        <thead>
          <tr>
            <th>Attribute</th>
            <th>Value</th>
            <th>Sources</th>
            <th>Why it won or lost</th>
            {editor && <th className="number">Pin, ignore</th>}
          </tr>
        </thead>
        <tbody>
          {rowsOf(entity.attributes ?? {}).map((row) => {
            const { value, depth, golden, first } = row;
            const text = isNested(value.value) ? (value.label ?? "") : textOf(value);
            return (
              <tr key={value.uri} data-first={first && depth === 0}>
                <th scope="row" style={{ paddingLeft: 10 + 14 * depth }}>
                  {first && labelOf(row)}
                </th>
                <td>
                  <Group
                    gap={6}
                    wrap="nowrap"
                    pl={golden ? 0 : 22}
                    fw={golden ? 550 : 400}
                    c={golden ? undefined : "dimmed"}
                    td={value.ignored ? "line-through" : undefined}
                  >
                    {golden && <Check data-tone="good" role="img" aria-label="Golden" />}
                    <bdi>{text}</bdi>
                  </Group>
                </td>
                <td>
                  <Group gap={4}>
                    {suppliers(entity, value).map((record, index) => (
                      <Chip
                        key={index}
                        title={`${record.value}, updated ${when(record.updateDate ?? record.createDate)}`}
                      >
                        {nameOf(record.type)}
                      </Chip>
                    ))}
                  </Group>
                </td>
                <td className="dim">{reasonFor(value)}</td>
                {editor && (
                  <td>
                    <Flags value={value} text={text} />
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function Flags({ value, text }: { value: Value; text: string }) {
  const [, id, path] = /^entities\/(\w+)\/attributes\/(.+)$/.exec(value.uri ?? "") ?? [];
  const flag = useChange(({ operation, on }: { operation: "pinValue" | "ignoreValue"; on: boolean }) =>
    call(operation, { id: id ?? "", path: path ?? "", body: { value: on } }),
  );
  if (!id) return null;
  const flags = [
    {
      operation: "pinValue",
      verb: "Pin",
      icon: Pin,
      set: Boolean(value.pin),
      about: "A pinned value is golden, whatever the rules say",
    },
    {
      operation: "ignoreValue",
      verb: "Ignore",
      icon: EyeOff,
      set: Boolean(value.ignored),
      about: "An ignored value is never golden, and is not matched",
    },
  ] as const;
  return (
    <Group gap={2} justify="end" wrap="nowrap">
      {flags.map(({ operation, verb, icon: Icon, set, about }) => (
        <ActionIcon
          key={verb}
          aria-label={`${verb} ${text}`}
          title={about}
          aria-pressed={set}
          {...(set && { variant: "filled", color: "indigo" })}
          onClick={() => flag.mutate({ operation, on: !set })}
        >
          <Icon />
        </ActionIcon>
      ))}
    </Group>
  );
}
