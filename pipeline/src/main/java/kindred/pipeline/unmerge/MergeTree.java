package kindred.pipeline.unmerge;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.engine.GroupStatus;
import kindred.model.config.Uris;
import kindred.model.entity.Contributor;
import kindred.model.entity.Contributors;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.entity.RuleScore;
import kindred.model.json.Json;
import kindred.model.record.SourceRecord;
import kindred.model.wire.ValueIds;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.store.Session;

/** Writes an entity's contributors as the tree of its merges. */
public final class MergeTree {
    private final Tenant tenant;
    private final Entity entity;
    private final Contributors contributors;
    private final List<Relation> relations;

    private MergeTree(Tenant tenant, Entity entity, List<Reference> references) {
        this.tenant = tenant;
        this.entity = entity;
        this.contributors = new Contributors(entity);
        this.relations = references.stream().map(Reference::relation).distinct().toList();
    }

    /** One tree for each entity, in their order. */
    public static List<ObjectNode> of(Tenant tenant, Session session, List<Entity> entities) {
        List<List<Reference>> references = new References(tenant, session).of(entities);
        return IntStream.range(0, entities.size())
                .mapToObj(i -> new MergeTree(tenant, entities.get(i), references.get(i))
                        .node(entities.get(i).contributors().get(0)))
                .toList();
    }

    /** When, by whom, and under which rules and configuration. A rule that has since gone is named by its URI. */
    static ObjectNode describe(Tenant tenant, String type, Merge merge) {
        ObjectNode json = Json.object()
                .put("time", merge.stamp().time())
                .put("user", merge.stamp().user())
                .put(
                        "mergeReason",
                        switch (merge.reason()) {
                            case BY_HAND -> "Merge by hand";
                            case BY_CROSSWALKS -> "Merge by crosswalks";
                            case ON_THE_FLY -> "Merge on the fly";
                            case BY_RULES -> "Merges found by background merge process";
                        })
                .put("configurationVersion", merge.configurationVersion());
        if (!merge.rules().isEmpty()) {
            Map<String, String> labels = tenant.rules().forType(type).groups().stream()
                    .collect(Collectors.toMap(
                            GroupStatus::uri, group -> group.definition().label()));
            json.put(
                    "mergeRules",
                    merge.rules().stream()
                            .map(rule -> labels.getOrDefault(rule.uri(), rule.uri()))
                            .collect(Collectors.joining(", ")));
        }
        for (RuleScore rule : merge.rules()) {
            json.withArrayProperty("mergeRulesUris").add(rule.uri());
            if (rule.relevance() != null) {
                json.withObjectProperty("relevance").put(rule.uri(), rule.relevance());
            }
        }
        return json;
    }

    private ObjectNode node(Contributor contributor) {
        ObjectNode json = Json.object().put("uri", contributor.id().entityUri());
        if (contributor.merge() != null && contributor.merge().phantom()) {
            json.put("phantomEntity", true);
        }
        ArrayNode crosswalks = json.putArray("crosswalks");
        contributor
                .records()
                .forEach(record -> crosswalk(crosswalks, entity.id().entityUri(), "entity", record));
        relations.stream()
                .filter(relation -> relation.start().equals(contributor.id())
                        || relation.end().equals(contributor.id()))
                .forEach(relation -> relation.records()
                        .forEach(record -> crosswalk(crosswalks, relation.id().relationUri(), "relation", record)));
        for (Contributor child : contributors.children(contributor.id())) {
            ObjectNode merge = describe(tenant, entity.type(), requireNonNull(child.merge()));
            merge.putArray("losers").add(node(child));
            json.withArrayProperty("merges").add(merge);
        }
        return json;
    }

    private static void crosswalk(ArrayNode into, String ownerUri, String ownerType, SourceRecord record) {
        ObjectNode json = into.addObject()
                .put("uri", ownerUri + "/crosswalks/" + ValueIds.of(record))
                .put("type", Uris.SOURCES + record.key().source())
                .put("ownerType", ownerType)
                .put("value", record.key().value());
        if (!record.key().table().isEmpty()) {
            json.put("sourceTable", record.key().table());
        }
    }
}
