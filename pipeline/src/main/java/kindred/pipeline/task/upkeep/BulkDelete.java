package kindred.pipeline.task.upkeep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.filter.MatchFacts;
import kindred.model.filter.Subjects;
import kindred.model.profile.Profile;
import kindred.pipeline.Change;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.search.EntitySearch;
import kindred.pipeline.search.SearchQuery;
import kindred.pipeline.steward.Deletion;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.pipeline.task.TaskFilter;
import kindred.store.Census.Entry;

/**
 * Deletes the entities of a type, of a list or of a filter. A filter's hits are all listed before the first goes, since
 * deleting one changes what a filter sees of others; one that changes after that is tested again.
 */
public final class BulkDelete implements Task {
    public static final String TYPE = "kindred.DeleteEntities";
    /** The highest id that existed when the task was asked for, so that a load which follows it is spared. */
    public static final String LAST_ID = "lastId";

    private static final int SEARCH_PAGE = 2000;
    private static final String LISTED_TO = "listedTo";
    private static final String LISTED = "listed";
    private static final String SINCE = "listingBegan";

    private final EntitySearch search;
    private final int batchSize;

    public BulkDelete(Tenants tenants, Transactions transactions, int batchSize) {
        this.search = new EntitySearch(tenants, transactions).patient();
        this.batchSize = batchSize;
    }

    /** The value of {@link #LAST_ID} for a task that starts now. */
    public static String lastId(Transactions transactions, Tenant tenant) {
        return Long.toString(
                transactions.read(tenant, session -> session.census().last()));
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Delete entities";
    }

    @Override
    public Step step(Chunk chunk) {
        if (TaskFilter.present(chunk) && chunk.checkpoint().number(LISTED) == 0) {
            listHits(chunk);
            return Step.MORE;
        }
        Change change = chunk.change();
        EntityWalk walk = new EntityWalk(chunk);
        long lastId = chunk.number(LAST_ID, Long.MAX_VALUE);
        List<Entry> entries = walk.next(batchSize).stream()
                .filter(entry -> entry.id().number() <= lastId)
                .toList();
        Set<ObjectId> ids = entries.stream().map(Entry::id).collect(Collectors.toSet());
        change.locks().merging(EntityWalk.byType(entries).keySet());
        change.locks().entities(ids);
        // A loser's id leads to an entity with other records, which nobody has asked to delete.
        List<Entity> doomed = stillWanted(
                chunk,
                change.session().entities().load(ids).stream()
                        .filter(entity -> ids.contains(entity.id()))
                        .toList());
        Deletion.delete(change, doomed);
        chunk.processed(entries.size());
        chunk.count("numberOfDeletedObjects", doomed.size());
        chunk.count("numberOfSkippedObjects", entries.size() - doomed.size());
        return walk.ended() ? Step.DONE : Step.MORE;
    }

    private void listHits(Chunk chunk) {
        Checkpoint checkpoint = chunk.checkpoint();
        if (checkpoint.isEmpty()) {
            checkpoint.set(SINCE, chunk.change().stamp().time());
        }
        List<ObjectId> hits = search
                .scan(chunk.tenant(), TaskFilter.query(chunk), new ObjectId(checkpoint.number(LISTED_TO)), SEARCH_PAGE)
                .stream()
                .map(profile -> profile.entity().id())
                .toList();
        chunk.appendScratch(EntityWalk.LIST, EntityWalk.encode(hits));
        if (hits.size() == SEARCH_PAGE) {
            checkpoint.set(LISTED_TO, hits.get(SEARCH_PAGE - 1).number());
            chunk.state().put("status", "Searching");
        } else {
            checkpoint.set(LISTED, 1);
            chunk.state().remove("status");
        }
    }

    private List<Entity> stillWanted(Chunk chunk, List<Entity> entities) {
        long since = chunk.checkpoint().number(SINCE);
        List<Entity> changed = entities.stream()
                .filter(entity -> entity.updated().time() >= since)
                .toList();
        if (changed.isEmpty() || !TaskFilter.present(chunk)) {
            return entities;
        }
        Tenant tenant = chunk.tenant();
        SearchQuery query = TaskFilter.query(chunk);
        Subjects subjects = tenant.subjects();
        List<Profile> profiles = chunk.load(loader -> loader.profiles(changed));
        Map<ObjectId, MatchFacts> facts = search.matchFacts(tenant, profiles);
        Set<ObjectId> spared = profiles.stream()
                .filter(profile -> !query.activeness().admits(profile.entity().activeAt(profile.now()))
                        || !query.filter()
                                .test(subjects.of(profile)
                                        .withMatches(facts.getOrDefault(
                                                profile.entity().id(), MatchFacts.NONE))
                                        .ovOnly(query.byOv())))
                .map(profile -> profile.entity().id())
                .collect(Collectors.toSet());
        return entities.stream().filter(entity -> !spared.contains(entity.id())).toList();
    }
}
