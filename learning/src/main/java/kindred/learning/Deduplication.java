package kindred.learning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kindred.engine.Hit;
import kindred.engine.Outcome;
import kindred.engine.Verdict;
import kindred.engine.resolve.BatchTooLarge;
import kindred.engine.resolve.Resolution;
import kindred.engine.resolve.Resolver;
import kindred.learning.Clustering.Link;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import org.jspecify.annotations.Nullable;

/** Resolves a table's rows as the server would if they were loaded in order: same compiled rules, same resolver. */
public final class Deduplication {
    private static final int LARGEST_BATCH = 8_192;

    private final Rows rows;
    private final Options options;
    private final RowPopulation population;
    private final List<Link> merges = new ArrayList<>();
    private final List<Link> reviews = new ArrayList<>();
    private final Set<Long> overCollisioned = new HashSet<>();

    /**
     * How to read the table.
     *
     * @param entityType null for the type with match groups that has attributes for the most columns
     * @param secondFileStart to link two files, the number of rows of the first, which the second follows in the table.
     *     Two entities whose rows all come from one and the same file are then never paired. Otherwise 0.
     */
    public record Options(@Nullable String entityType, int secondFileStart) {
        public static final Options DEFAULTS = new Options(null, 0);
    }

    private Deduplication(Rows rows, Options options) {
        this.rows = rows;
        this.options = options;
        this.population = new RowPopulation(rows, this::comparable);
    }

    public static Clustering run(Table table, ObjectNode configuration, Progress progress) {
        return run(table, configuration, Options.DEFAULTS, progress);
    }

    /**
     * A column supplies the attribute that has its name as label, name or path ({@code Phone.Number}), whatever the case
     * and punctuation. Refuses a faulty configuration, and one whose rules read none of the columns.
     */
    public static Clustering run(Table table, ObjectNode configuration, Options options, Progress progress) {
        return new Deduplication(new Rows(table, configuration, options.entityType()), options).run(progress);
    }

    private Clustering run(Progress progress) {
        int batch = LARGEST_BATCH;
        for (int from = 0; from < rows.size(); ) {
            progress.at("Matching", (double) from / rows.size());
            int to = Math.min(rows.size(), from + batch);
            try {
                resolve(IntStream.range(from, to).mapToObj(ObjectId::new).toList());
                from = to;
                batch = Math.min(LARGEST_BATCH, batch + batch / 16 + 1);
            } catch (BatchTooLarge e) {
                batch = Math.max(1, (to - from) / 2);
            }
        }
        progress.at("Matching", 1);
        List<Link> standing = reviews.stream()
                .filter(link -> population.size(link.first()) == link.firstSize()
                        && population.size(link.second()) == link.secondSize())
                .distinct()
                .sorted(Comparator.comparingInt(Link::first).thenComparingInt(Link::second))
                .toList();
        return new Clustering(rows, population.roots(), population.next(), merges, standing, overCollisioned.size());
    }

    /** Resolves the entities, and then those whose over-collisioned phrases have become usable. */
    private void resolve(List<ObjectId> ids) {
        Deque<ObjectId> again = new ArrayDeque<>(resolveOnce(ids));
        while (!again.isEmpty()) {
            ObjectId id = again.remove();
            if (population.size((int) id.number()) > 0) {
                again.addAll(resolveOnce(List.of(id)));
            }
        }
    }

    private List<ObjectId> resolveOnce(List<ObjectId> ids) {
        Resolution resolution = Resolver.resolve(
                rows.rules(), population, RowPopulation.COLLISION_LIMIT, population.load(ids), Set.of());
        List<ObjectId> relieved = population.store(resolution);
        resolution.merges().forEach(step -> merges.add(link(step.winner(), step.loser(), step.verdict())));
        resolution.settled().forEach(settled -> overCollisioned.addAll(settled.overCollisioned()));
        for (Resolution.Match match : resolution.matches()) {
            if (match.verdict().outcome() != Outcome.NONE && comparable(match.subject(), match.other())) {
                reviews.add(link(match.subject(), match.other(), match.verdict()));
            }
        }
        return relieved;
    }

    private boolean comparable(Entity one, Entity other) {
        return options.secondFileStart() == 0 || (files(one) | files(other)) == 0b11;
    }

    private int files(Entity entity) {
        int files = 0;
        for (Contributor contributor : entity.contributors()) {
            files |= contributor.id().number() < options.secondFileStart() ? 0b01 : 0b10;
        }
        return files;
    }

    private static Link link(Entity one, Entity other, Verdict verdict) {
        if (one.id().compareTo(other.id()) > 0) {
            return link(other, one, verdict);
        }
        Double probability = null;
        for (Hit hit : verdict.hits()) {
            Double relevance = hit.rule().relevance();
            if (relevance != null && (probability == null || relevance > probability)) {
                probability = relevance;
            }
        }
        return new Link(
                (int) one.id().number(),
                one.contributors().size(),
                (int) other.id().number(),
                other.contributors().size(),
                probability,
                verdict.hits().stream().map(hit -> hit.rule().uri()).toList());
    }
}
