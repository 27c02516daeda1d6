import { Group, NativeSelect, TextInput } from "@mantine/core";
import type { Input } from "../api/call";

export type ReadOptions = Pick<Input<"previewImport">, "encoding" | "separator" | "headerLine" | "sheet">;

const DETECT = { value: "", label: "Detect" };

/** For the file that was not read as it should be. */
export function Reading({
  options,
  onChange,
  open,
  notes,
}: {
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
  open: boolean;
  notes: string[];
}) {
  const set = (change: ReadOptions) => onChange({ ...options, ...change });
  return (
    <>
      {notes.map((note) => (
        <div key={note} className="small" data-tone="warn">
          {note}
        </div>
      ))}
      <details open={open || undefined}>
        <summary className="dim small">Is it read wrongly?</summary>
        <Group grow mt="xs">
          <NativeSelect
            size="xs"
            label="Separator"
            data={[DETECT, ",", ";", "|", "tab"]}
            onChange={({ target }) => set({ separator: target.value })}
          />
          <TextInput
            size="xs"
            label="Encoding"
            placeholder="Detect, or such as windows-1251"
            onBlur={({ target }) => set({ encoding: target.value })}
          />
          <TextInput
            size="xs"
            label="Line of the header"
            placeholder="Detect, or 0 for none"
            type="number"
            min={0}
            onChange={({ target }) => set({ headerLine: target.value ? Number(target.value) : undefined })}
          />
          <TextInput
            size="xs"
            label="Sheet"
            placeholder="Detect"
            onBlur={({ target }) => set({ sheet: target.value })}
          />
        </Group>
      </details>
    </>
  );
}
