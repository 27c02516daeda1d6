import {
  Alert,
  Autocomplete,
  Button,
  Checkbox,
  Group,
  NativeSelect,
  Progress,
  Radio,
  SimpleGrid,
  Stack,
  TextInput,
} from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useChange } from "../api/cache";
import { call, type Input, send } from "../api/call";
import { nameOf, type Schemas } from "../api/types";
import { useMay } from "../auth/caller";
import { useModel } from "../model/model";
import { plural } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Page";
import { Reading, type ReadOptions } from "./Reading";
import { identifier, likelyId, sampleOf, typeFor, unused, upload } from "./upload";

type Preview = Schemas["ImportPreview"];

interface Props {
  file: File;
  /** `learn` is set where the rules have yet to be learned, once the rows are stored. */
  onStarted: (task: string, learn: boolean) => void;
  onCancel: () => void;
}

const SHOWN_ROWS = 6;

export function Columns({ file, onStarted, onCancel }: Props) {
  const [reading, setReading] = useState<ReadOptions>({});
  const [entityType, setEntityType] = useState<string>();
  const query = useQuery({
    queryKey: ["preview", reading, entityType],
    queryFn: async () => {
      const body = await sampleOf(file);
      return { preview: await call("previewImport", { ...reading, entityType, body }), whole: body === file };
    },
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const { preview, whole } = query.data ?? {};
  return (
    <>
      <Panel
        title={file.name}
        about={
          preview &&
          `${preview.format} · ${whole ? "" : "more than "}${plural(preview.rowCount, "row")} · ${plural(preview.columns.length, "column")}`
        }
        actions={
          <Button variant="default" size="xs" onClick={onCancel}>
            Choose another file
          </Button>
        }
      >
        <Reading options={reading} onChange={setReading} open={query.isError} notes={preview?.notes ?? []} />
      </Panel>
      <Loaded query={query}>
        {({ preview }) => (
          <Plan
            key={preview.columns.join()}
            file={file}
            preview={preview}
            reading={reading}
            stale={query.isPlaceholderData}
            onType={setEntityType}
            onStarted={onStarted}
          />
        )}
      </Loaded>
    </>
  );
}

interface PlanProps extends Pick<Props, "file" | "onStarted"> {
  preview: Preview;
  reading: ReadOptions;
  stale: boolean;
  onType: (type: string) => void;
}

function Plan({ file, preview, reading, stale, onType, onStarted }: PlanProps) {
  const model = useModel();
  const admin = useMay("admin");
  const fresh = model.types.length === 0;
  const stem = identifier(file.name.replace(/\..*/, "")) || "File";
  const found = preview.mapping?.columns ?? [];
  const fits =
    found.filter(({ attribute }) => attribute).length >= 0.75 * (preview.columns.length - 1) &&
    preview.mapping !== undefined;
  const [learn, setLearn] = useState(admin && !fits);
  const [newType, setNewType] = useState(
    unused(
      stem,
      model.types.map(({ uri }) => nameOf(uri)),
    ),
  );
  const [id, setId] = useState(likelyId(preview) ?? "");
  const [source, setSource] = useState(admin ? unused(stem, model.sources) : (preview.mapping?.source ?? ""));
  const [dateOrder, setDateOrder] = useState<Input<"importFile">["dateOrder"]>();
  const [targets, setTargets] = useState(new Map<string, string>());
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const [sent, setSent] = useState(0);
  const type = preview.mapping?.entityType;
  const targetOf = (column: string) =>
    targets.get(column) ?? found.find((entry) => entry.column === column)?.attribute ?? "";
  const used = preview.columns.filter(
    (column) => column !== id && (learn ? !leftOut.includes(column) : targetOf(column)),
  );
  const undated = preview.ambiguousDates.filter((column) => used.includes(column));

  async function mapping(): Promise<Schemas["Mapping"]> {
    if (fresh) return { columns: leftOut.filter((column) => column !== id).map((column) => ({ column })) };
    if (admin && !model.sources.includes(source)) {
      await call("addDefinition", {
        objectType: "sources",
        name: source,
        body: { uri: `configuration/sources/${source}`, label: source },
      });
    }
    if (!learn) {
      const unchanged = (column: string) =>
        targets.has(column) ? undefined : found.find((entry) => entry.column === column);
      return {
        entityType: type,
        otherColumns: "ignore",
        columns: used.map((column) => unchanged(column) ?? { column, attribute: targetOf(column) }),
      };
    }
    const { definition, mapped } = typeFor(newType, used);
    await call("addDefinition", { objectType: "entityTypes", name: newType, body: definition });
    return { entityType: newType, otherColumns: "ignore", columns: mapped };
  }
  const start = useChange(async () => {
    const options = { ...reading, id, source, dateOrder, learn: fresh, mapping: JSON.stringify(await mapping()) };
    const ownType = learn && !fresh;
    try {
      onStarted(await upload(file, options, setSent), ownType);
    } catch (error) {
      // It is empty, and would be in the way of the next try.
      if (ownType) await send("deleteDefinition", { objectType: "entityTypes", name: newType });
      throw error;
    }
  });

  const name = {
    required: true,
    withAsterisk: false,
    pattern: "[A-Za-z]\\w*",
    title: "A letter, then letters, digits and underscores",
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        start.mutate();
      }}
    >
      <Stack>
        <Panel
          title="Rules"
          about={
            fresh && "Kindred will learn them from the file: which columns matter, and how much. It needs no examples."
          }
        >
          <Stack gap="sm">
            {admin && !fresh && (
              <Radio.Group aria-label="Rules" value={`${learn}`} onChange={(value) => setLearn(value === "true")}>
                <SimpleGrid cols={2}>
                  <Radio
                    value="true"
                    label="Learn rules from this file"
                    description="The rows become a new entity type. What the tenant has stays as it is."
                  />
                  <Radio
                    value="false"
                    label="Use the tenant's rules"
                    description="The rows join an entity type, and are matched with its entities."
                  />
                </SimpleGrid>
              </Radio.Group>
            )}
            <Group grow align="start">
              {learn && !fresh && (
                <TextInput
                  label="New entity type"
                  description="What the rows are"
                  {...name}
                  value={newType}
                  onChange={(event) => setNewType(event.target.value)}
                />
              )}
              {!learn && (
                <NativeSelect
                  label="Entity type"
                  description="What the rows are"
                  data={type ? model.typeChoices() : ["", ...model.typeChoices()]}
                  value={type ?? ""}
                  onChange={(event) => {
                    setTargets(new Map());
                    onType(event.target.value);
                  }}
                />
              )}
              <Autocomplete
                label="Source"
                description="Shown beside each of the file's values"
                {...name}
                data={model.sources}
                filter={({ options }) => options}
                value={source}
                onChange={setSource}
              />
              <NativeSelect
                label="Id column"
                description="A row replaces the source's record of that id"
                data={[{ value: "", label: "None" }, ...preview.columns]}
                value={id}
                onChange={(event) => setId(event.target.value)}
              />
              {undated.length > 0 && (
                <NativeSelect
                  label="Order of dates"
                  description={`It is unclear in ${undated.join(", ")}`}
                  required
                  data={[
                    "",
                    { value: "day-first", label: "Day first: 31/01/2024" },
                    { value: "month-first", label: "Month first: 01/31/2024" },
                  ]}
                  onChange={(event) => setDateOrder(event.target.value as typeof dateOrder)}
                />
              )}
            </Group>
            {!learn && preview.mappingError && <Alert color="yellow">{preview.mappingError}</Alert>}
          </Stack>
        </Panel>
        <div className="panel flush" tabIndex={0} role="group" aria-label="Columns">
          <table className="grid sample">
            <thead>
              <tr>
                {preview.columns.map((column) => (
                  <th key={column}>
                    <Stack gap={6}>
                      <bdi>{column}</bdi>
                      {column === id ? (
                        <span className="dim small">The id</span>
                      ) : learn ? (
                        <Checkbox
                          size="xs"
                          fw={400}
                          label="Load"
                          aria-label={`Load ${column}`}
                          checked={!leftOut.includes(column)}
                          onChange={({ target }) =>
                            setLeftOut(
                              target.checked ? leftOut.filter((other) => other !== column) : [...leftOut, column],
                            )
                          }
                        />
                      ) : (
                        <Target
                          column={column}
                          type={type}
                          value={targetOf(column)}
                          onChange={(path) => setTargets(new Map(targets).set(column, path))}
                        />
                      )}
                    </Stack>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {preview.rows.slice(0, SHOWN_ROWS).map(({ line, cells = [], fault }) => (
                <tr key={line} data-tone={fault && "bad"} title={fault}>
                  {preview.columns.map((column, index) => (
                    <td key={column} className={used.includes(column) ? "clipped" : "clipped dim"}>
                      <bdi>{cells[index]}</bdi>
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <Group className="launch">
          <Button type="submit" loading={start.isPending} disabled={stale || used.length === 0}>
            Load and match
          </Button>
          <span className="dim">
            {used.length} of {plural(preview.columns.length, "column")} will be loaded as values.
          </span>
          {start.isPending && sent > 0 && <Progress aria-label="Sending the file" flex={1} value={100 * sent} />}
        </Group>
      </Stack>
    </form>
  );
}

function Target({
  column,
  type,
  value,
  onChange,
}: {
  column: string;
  type?: string;
  value: string;
  onChange: (path: string) => void;
}) {
  const choices = [{ path: "", label: "Leave out" }, ...useModel().fields(type)];
  if (!choices.some(({ path }) => path === value)) choices.push({ path: value, label: value });
  return (
    <NativeSelect
      size="xs"
      aria-label={`Attribute for ${column}`}
      data={choices.map(({ path, label }) => ({ value: path, label }))}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
