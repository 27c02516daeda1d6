package kindred.pipeline.history;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import kindred.store.Commits.Commit;
import kindred.store.PostedActivity;
import kindred.store.Session;
import org.jspecify.annotations.Nullable;

/** The posted and the derived activities of a span, in one order. */
final class NewestFirst {
    private static final int TRANSACTIONS = 100;
    private static final int EVENTS = 5000;

    private final Iterator<Commit> commits;
    private final Iterator<PostedActivity> posts;
    private @Nullable Commit commit;
    private @Nullable PostedActivity post;

    NewestFirst(Session session, Stamps.Span span) {
        commits = session.commits().between(span.from(), span.to());
        posts = session.activities().between(span.from(), span.to());
        commit = take(commits);
        post = take(posts);
    }

    boolean ended() {
        return commit == null && post == null;
    }

    /** Reads a bounded number of transactions, which may yield no activity. */
    List<Activity> next() {
        List<Activity> batch = new ArrayList<>();
        int events = 0;
        for (int read = 0; read < TRANSACTIONS && events < EVENTS; read++) {
            if (post != null
                    && (commit == null || post.stamp().time() >= commit.stamp().time())) {
                batch.add(new Activity.Posted(post));
                post = take(posts);
            } else if (commit != null) {
                batch.addAll(Derivation.of(commit));
                events += commit.events().size();
                commit = take(commits);
            }
        }
        return batch;
    }

    private static <T> @Nullable T take(Iterator<T> items) {
        return items.hasNext() ? items.next() : null;
    }
}
