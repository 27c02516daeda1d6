package kindred.pipeline.match;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.engine.Phrases;
import kindred.engine.RuleBook;
import kindred.engine.resolve.Resolution;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Flags match groups that cost far more than they should, judged on the latest entities that this replica matched.
 * A flag only reports, unless the tenant has {@code autoBypass} on.
 */
public final class RuleMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(RuleMonitor.class);
    private static final int WINDOW = 10_000;
    private static final int FEWEST_JUDGED = 1_000;
    private static final int MANY_PHRASES = 150;
    private static final int MANY_MATCHES = 100;

    /** What can be wrong with a group, and the share of entities beyond which it is flagged. */
    public enum Symptom {
        TOO_MANY_PHRASES(0.02),
        OVER_COLLISIONED_PHRASES(0.01),
        TOO_MANY_MATCHES(0.01);

        private final double tolerated;

        Symptom(double tolerated) {
            this.tolerated = tolerated;
        }
    }

    public record Finding(String group, Symptom symptom) {}

    /** Where all replicas see the flags, whichever of them matches. */
    public interface Board {
        /** Replaces the type's flags. They last until the tenant's rules change. */
        void post(Tenant tenant, String type, Set<Finding> flags);

        Collection<Finding> read(Tenant tenant);
    }

    private static final class Window {
        @Nullable
        Set<Finding> posted;

        final RuleBook rules;
        final Deque<Set<Finding>> entities = new ArrayDeque<>();
        final Map<Finding, Integer> counts = new HashMap<>();

        Window(RuleBook rules) {
            this.rules = rules;
        }

        void add(Set<Finding> findings) {
            entities.add(findings);
            findings.forEach(finding -> counts.merge(finding, 1, Integer::sum));
            if (entities.size() > WINDOW) {
                entities.remove().forEach(finding -> counts.merge(finding, -1, Integer::sum));
            }
        }

        Stream<Finding> flags() {
            return counts.entrySet().stream()
                    .filter(count -> entities.size() >= FEWEST_JUDGED
                            && count.getValue() > count.getKey().symptom.tolerated * entities.size())
                    .map(Map.Entry::getKey);
        }
    }

    private final Tenants tenants;
    private final @Nullable Board board;
    private final Map<String, Map<String, Window>> byTenantAndType = new HashMap<>();

    public RuleMonitor(Tenants tenants) {
        this(tenants, null);
    }

    public RuleMonitor(Tenants tenants, @Nullable Board board) {
        this.tenants = tenants;
        this.board = board;
    }

    public List<Finding> flags(Tenant tenant) {
        return (board == null ? ownFlags(tenant) : board.read(tenant))
                .stream()
                        .sorted(Comparator.comparing(Finding::group).thenComparing(Finding::symptom))
                        .toList();
    }

    private synchronized List<Finding> ownFlags(Tenant tenant) {
        return byTenantAndType.getOrDefault(tenant.id(), Map.of()).values().stream()
                .filter(window -> window.rules.equals(tenant.rules()))
                .flatMap(Window::flags)
                .toList();
    }

    /** Returns what counts the findings in, and holds nothing else of the resolution. */
    Runnable observe(Tenant tenant, String type, Resolution resolution) {
        Map<ObjectId, Map<String, Integer>> matches = new HashMap<>();
        for (Resolution.Match match : resolution.matches()) {
            Map<String, Integer> own = matches.computeIfAbsent(match.subject().id(), id -> new HashMap<>());
            match.verdict().hits().forEach(hit -> own.merge(hit.rule().uri(), 1, Integer::sum));
        }
        List<Set<Finding>> entities = resolution.settled().stream()
                .map(settled -> findings(
                        type, settled, matches.getOrDefault(settled.entity().id(), Map.of())))
                .toList();
        return () -> judge(tenant, type, entities);
    }

    private void judge(Tenant tenant, String type, List<Set<Finding>> entities) {
        Window window = record(tenant, type, entities);
        if (board != null) {
            Optional<Set<Finding>> news = news(window);
            if (news.isPresent()) {
                board.post(tenant, type, news.get());
                posted(window, news.get());
            }
        }
        if (tenant.settings().matching().autoBypass()) {
            ownFlags(tenant).stream().map(Finding::group).distinct().forEach(group -> {
                LOG.warn("Tenant {} bypasses the match group {}, which was flagged", tenant.id(), group);
                tenants.bypass(tenant.id(), group);
            });
        }
    }

    /** A change of the rules starts the count again. */
    private synchronized Window record(Tenant tenant, String type, List<Set<Finding>> entities) {
        Window window = byTenantAndType
                .computeIfAbsent(tenant.id(), id -> new HashMap<>())
                .compute(
                        type,
                        (name, old) ->
                                old != null && old.rules.equals(tenant.rules()) ? old : new Window(tenant.rules()));
        entities.forEach(window::add);
        return window;
    }

    /** A replica that has matched too little to judge leaves the flags of others alone. */
    private synchronized Optional<Set<Finding>> news(Window window) {
        return Optional.of(window.flags().collect(Collectors.toSet()))
                .filter(flags -> window.entities.size() >= FEWEST_JUDGED && !flags.equals(window.posted));
    }

    private synchronized void posted(Window window, Set<Finding> flags) {
        window.posted = flags;
    }

    private static Set<Finding> findings(String type, Resolution.Settled settled, Map<String, Integer> matches) {
        if (matches.isEmpty()
                && settled.overCollisioned().isEmpty()
                && settled.phrases().hashes().length <= MANY_PHRASES
                && settled.phrases().shortfalls().isEmpty()) {
            return Set.of();
        }
        Set<Finding> findings = new HashSet<>();
        settled.phrases().omittedGroups().forEach(group -> findings.add(new Finding(group, Symptom.TOO_MANY_PHRASES)));
        settled.phrases().byGroup().forEach((group, phrases) -> {
            if (phrases.size() > MANY_PHRASES) {
                findings.add(new Finding(group, Symptom.TOO_MANY_PHRASES));
            }
            if (!settled.overCollisioned().isEmpty()
                    && phrases.stream()
                            .anyMatch(phrase -> settled.overCollisioned().contains(Phrases.hash(type, phrase)))) {
                findings.add(new Finding(group, Symptom.OVER_COLLISIONED_PHRASES));
            }
        });
        matches.forEach((group, count) -> {
            if (count > MANY_MATCHES) {
                findings.add(new Finding(group, Symptom.TOO_MANY_MATCHES));
            }
        });
        return Set.copyOf(findings);
    }
}
