import "./entity.css";
import { Alert, Button } from "@mantine/core";
import { GitCompareArrows, SearchX } from "lucide-react";
import { Link } from "wouter";
import { useRead } from "../api/cache";
import { failedWith } from "../api/call";
import { type Entity, labelOf, nameOf } from "../api/types";
import { useModel } from "../model/model";
import { fieldsOf, leavesOf } from "../model/values";
import { WHOLE } from "../pair/details";
import { person, plural, when } from "../ui/format";
import { Empty, Loaded } from "../ui/Loaded";
import { Page, PageTabs, Panel } from "../ui/Page";
import { link } from "../ui/useUrl";
import { History } from "./History";
import { MergeTree } from "./MergeTree";
import { Related } from "./Related";
import { Values } from "./Values";

export function EntityPage({ id, tab }: { id: string; tab?: string }) {
  const model = useModel();
  const query = useRead("getEntity", { id, select: WHOLE, options: "explainOv" });
  if (failedWith(query.error, 404)) {
    return (
      <Page title="Entity">
        <Empty icon={SearchX} title={`There is no entity ${id}`}>
          It may have been deleted or erased.
        </Empty>
      </Page>
    );
  }
  return (
    <Loaded query={query}>
      {(entity) => {
        const own = nameOf(entity.uri);
        return (
          <Page
            title={labelOf(entity)}
            tab={`Entity ${own}`}
            about={
              <>
                {model.typeLabel(entity.type)} · <code>{own}</code> · {plural(entity.crosswalks?.length, "record")} ·
                changed {when(entity.updatedTime)} by {person(entity.updatedBy)}
              </>
            }
            actions={
              <Button
                variant="default"
                component={Link}
                href={link("/why", { first: own })}
                leftSection={<GitCompareArrows />}
              >
                Compare with…
              </Button>
            }
          >
            {own !== id && <Alert role="note">The entity {id} has been merged into this one.</Alert>}
            <div className="entity">
              <Golden entity={entity} />
              <PageTabs
                base={`/entities/${own}`}
                tab={tab}
                tabs={[
                  { id: "values", label: "Values", content: <Values entity={entity} /> },
                  { id: "merges", label: "Merges", content: <MergeTree entity={entity} /> },
                  { id: "related", label: "Matches and relations", content: <Related id={own} /> },
                  { id: "history", label: "History", content: <History entity={entity} /> },
                ]}
              />
            </div>
          </Page>
        );
      }}
    </Loaded>
  );
}

function Golden({ entity }: { entity: Entity }) {
  const leaves = leavesOf(entity).filter((leaf) => leaf.golden);
  return (
    <Panel title="Golden record" about={leaves.length === 0 && "No value is operational."}>
      <dl>
        {fieldsOf(useModel(), entity.type, leaves).map(({ path, label }) => (
          <div key={path}>
            <dt className="dim small">{label}</dt>
            {leaves
              .filter((leaf) => leaf.path === path)
              .map(({ text }) => (
                <dd key={text}>
                  <bdi>{text}</bdi>
                </dd>
              ))}
          </div>
        ))}
      </dl>
    </Panel>
  );
}
