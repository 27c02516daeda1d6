package kindred.pipeline.history;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.filter.Filter;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.PostedActivity;

/** Who did what in a tenant: the activities that clients post, and one for each change and background merge. */
public final class ActivityLog {
    static final String OBJECT_TYPE = "items.objectType";

    private static final int MOST_ITEMS = 200_000;

    private final Transactions transactions;
    private final Duration patience;

    /** {@code patience} is how long one search may read. */
    public ActivityLog(Transactions transactions, Duration patience) {
        this.transactions = transactions;
        this.patience = patience;
    }

    public Activity post(Tenant tenant, String user, PostedActivity.Content content) {
        Stamp stamp = new Stamp(user, transactions.now());
        ObjectId id =
                transactions.keepBooks(tenant, session -> session.activities().add(stamp, content));
        return new Activity.Posted(new PostedActivity(id, stamp, content));
    }

    public Activity byId(Tenant tenant, String id) {
        return transactions.read(tenant, session -> {
            Stream<Activity> posted = ObjectId.parse(id).flatMap(session.activities()::find).stream()
                    .map(Activity.Posted::new);
            Stream<Activity> derived = Derivation.change(id).stream()
                    .boxed()
                    .flatMap(change -> session.commits().find(change).stream())
                    .flatMap(commit -> Derivation.of(commit).stream());
            List<Activity> found = Stream.concat(posted, derived)
                    .filter(activity -> activity.id().equals(id))
                    .toList();
            return Derivation.withObjectTypes(session, found).stream()
                    .findFirst()
                    .orElseThrow(() -> Missing.object("activities/" + Spelling.shortened(id)));
        });
    }

    /** Newest first. The filter's conditions on {@code timestamp} bound what is read; the rest is tested on that. */
    public List<Activity> search(Tenant tenant, Filter filter, int offset, int max) {
        boolean byObjectType =
                filter.conditions().anyMatch(condition -> condition.property().equals(OBJECT_TYPE));
        long start = System.nanoTime();
        return transactions.read(tenant, session -> {
            NewestFirst log = new NewestFirst(session, Stamps.span(filter));
            List<Activity> page = new ArrayList<>();
            int skipped = 0;
            while (!log.ended() && page.size() < max) {
                if (System.nanoTime() - start >= patience.toNanos()) {
                    throw new Refusal(
                            ErrorCode.BAD_FILTER,
                            "The filter needs too much of the activity log read; narrow it with a range of 'timestamp'");
                }
                for (Activity activity : byObjectType ? Derivation.withObjectTypes(session, log.next()) : log.next()) {
                    if (page.size() < max && filter.test(activity) && skipped++ >= offset) {
                        // The types of a whole batch are not worth keeping for one of its activities.
                        page.add(
                                activity instanceof Activity.Derived derived
                                        ? new Activity.Derived(
                                                derived.id(), derived.stamp(), derived.events(), Map.of())
                                        : activity);
                    }
                }
                checkSize(page);
            }
            return Derivation.withObjectTypes(session, page);
        });
    }

    private static void checkSize(List<Activity> page) {
        long items = page.stream()
                .mapToLong(activity -> activity instanceof Activity.Derived derived
                        ? derived.events().size()
                        : 0)
                .sum();
        if (items > MOST_ITEMS && page.size() > 1) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "These activities have more than " + MOST_ITEMS + " items together; ask for fewer with 'max'");
        }
    }
}
