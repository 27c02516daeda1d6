package kindred.pipeline.task.export;

import java.util.List;
import kindred.model.entity.ObjectId;
import kindred.model.wire.EntityView;
import kindred.model.wire.RelationWriter;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.RelationReads.Linked;
import kindred.pipeline.search.RelationSearch;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.Task;
import kindred.pipeline.task.TaskFilter;

/** Exports relations, each as it stands when its turn comes. */
public final class RelationExport implements Task {
    public static final String TYPE = "kindred.ExportRelations";
    /** Bare names, comma-separated. */
    public static final String RELATION_TYPE = "relationType";

    private static final List<String> FIELDS = List.of("uri", "type", "startObject", "endObject");
    private static final String AFTER = "after";

    private final RelationSearch search;
    private final int batchSize;

    public RelationExport(Tenants tenants, Transactions transactions, int batchSize) {
        this.search = new RelationSearch(tenants, transactions).patient();
        this.batchSize = batchSize;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Export relations";
    }

    @Override
    public Step step(Chunk chunk) {
        Tenant tenant = chunk.tenant();
        List<String> types = chunk.list(RELATION_TYPE);
        if (chunk.checkpoint().isEmpty() && !TaskFilter.present(chunk)) {
            chunk.expect(chunk.change().session().census().countRelations(types));
        }
        List<Linked> hits = search.scan(
                tenant, TaskFilter.query(chunk), new ObjectId(chunk.checkpoint().number(AFTER)), batchSize);
        hits.forEach(hit -> chunk.checkpoint().set(AFTER, hit.relation().id().number()));
        List<Linked> wanted = hits.stream()
                .filter(hit -> types.isEmpty() || types.contains(hit.relation().type()))
                .filter(hit -> Export.inTime(chunk, hit.relation().updated()))
                .toList();

        Layout layout = Export.csv(chunk)
                ? Layout.csv(
                        new CsvColumns(chunk, FIELDS, tenant.configuration().relationTypes(), types))
                : Layout.JSON_ARRAY;
        RelationWriter writer = new RelationWriter(tenant.configuration(), tenant.lookups());
        EntityView view = Export.view(chunk, "uri,type,startObject,endObject,attributes");
        long now = chunk.change().stamp().time();
        return new Export(chunk, "relations", layout)
                .write(
                        wanted,
                        hit -> writer.write(hit.relation(), hit.start(), hit.end(), now, view),
                        hits.size() < batchSize);
    }
}
