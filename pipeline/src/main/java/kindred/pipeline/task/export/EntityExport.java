package kindred.pipeline.task.export;

import java.util.List;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.search.EntitySearch;
import kindred.pipeline.search.SearchQuery;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.pipeline.task.TaskFilter;

/** Exports entities: all as they stood at the start, or a filter's hits as they stand when their turn comes. */
public final class EntityExport implements Task {
    public static final String TYPE = "kindred.ExportEntities";

    private static final List<String> FIELDS = List.of("uri", "type", "label");
    private static final String AFTER = "after";

    private record Page(List<Profile> profiles, boolean last) {}

    private final EntitySearch search;
    private final int batchSize;

    public EntityExport(Tenants tenants, Transactions transactions, int batchSize) {
        this.search = new EntitySearch(tenants, transactions).patient();
        this.batchSize = batchSize;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Export entities";
    }

    @Override
    public Step step(Chunk chunk) {
        SearchQuery query = TaskFilter.query(chunk);
        Page page = TaskFilter.present(chunk) ? hits(chunk, query) : everything(chunk, query);
        EntityWriter writer = chunk.tenant().writer();
        EntityView view = Export.view(chunk, "uri,type,label,attributes");
        return new Export(chunk, "entities", layout(chunk))
                .write(page.profiles, profile -> writer.write(profile, view), page.last);
    }

    private Page everything(Chunk chunk, SearchQuery query) {
        FrozenWalk walk = new FrozenWalk(chunk);
        long now = chunk.change().stamp().time();
        List<Profile> profiles = chunk.load(loader -> loader.profiles(walk.next(loader.session(), batchSize).stream()
                .filter(entity -> query.activeness().admits(entity.activeAt(now)))
                .toList()));
        return new Page(profiles, walk.ended());
    }

    private Page hits(Chunk chunk, SearchQuery query) {
        if (chunk.checkpoint().isEmpty()) {
            chunk.expect(search.total(chunk.tenant(), query));
        }
        List<Profile> hits = search.scan(
                chunk.tenant(), query, new ObjectId(chunk.checkpoint().number(AFTER)), batchSize);
        hits.forEach(hit -> chunk.checkpoint().set(AFTER, hit.entity().id().number()));
        List<String> types = chunk.list(EntityWalk.TYPE);
        return new Page(
                hits.stream()
                        .filter(hit ->
                                types.isEmpty() || types.contains(hit.entity().type()))
                        .filter(hit -> Export.inTime(chunk, hit.entity().updated()))
                        .toList(),
                hits.size() < batchSize);
    }

    private static Layout layout(Chunk chunk) {
        return Export.csv(chunk)
                ? Layout.csv(new CsvColumns(
                        chunk, FIELDS, chunk.tenant().configuration().entityTypes(), chunk.list(EntityWalk.TYPE)))
                : Layout.JSON_ARRAY;
    }
}
