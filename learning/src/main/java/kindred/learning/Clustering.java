package kindred.learning;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import kindred.engine.Evidence;
import org.jspecify.annotations.Nullable;

/** A table's rows, resolved into entities. Rows are numbered from 0. */
public final class Clustering {
    private final Rows rows;
    private final int[] clusters;
    private final int[] next;
    private final int count;
    private final List<Link> merges;
    private final List<Link> reviews;
    private final int overCollisioned;

    /**
     * A verdict on two entities as they then stood, each given by its first row and its number of rows.
     *
     * @param probability the highest probability or relevance of the groups that held; null under boolean rules
     * @param rules the URIs of those groups
     */
    public record Link(
            int first,
            int firstSize,
            int second,
            int secondSize,
            @Nullable Double probability,
            List<String> rules) {}

    Clustering(Rows rows, int[] roots, int[] next, List<Link> merges, List<Link> reviews, int overCollisioned) {
        this.rows = rows;
        this.next = next;
        this.merges = Collections.unmodifiableList(merges);
        this.reviews = Collections.unmodifiableList(reviews);
        this.overCollisioned = overCollisioned;
        this.clusters = new int[roots.length];
        int numbered = 0;
        for (int row = 0; row < roots.length; row++) {
            clusters[row] = roots[row] == row ? numbered++ : clusters[roots[row]];
        }
        this.count = numbered;
    }

    /** Clusters are numbered from 0, in the order of their first rows. */
    public int cluster(int row) {
        return clusters[row];
    }

    /** The cluster of every row. */
    public List<Integer> labels() {
        return Arrays.stream(clusters).boxed().toList();
    }

    public int clusterCount() {
        return count;
    }

    /** In the order in which they were made. */
    public List<Link> merges() {
        return merges;
    }

    /** The pairs of final clusters that a steward would be asked about. */
    public List<Link> reviews() {
        return reviews;
    }

    /** The number of phrases that found no candidates because too many entities held them. */
    public int overCollisionedPhrases() {
        return overCollisioned;
    }

    /** The rules' warnings, and the attributes that they read but no column supplies. */
    public List<String> warnings() {
        return rows.warnings();
    }

    /** Worked out on demand, by the evaluator that made the link. Empty unless a probabilistic group held. */
    public List<Evidence> evidence(Link link) {
        return rows.evidence(
                rows.entity(Entities.rows(link.first(), link.firstSize(), next)),
                rows.entity(Entities.rows(link.second(), link.secondSize(), next)),
                link.rules());
    }
}
