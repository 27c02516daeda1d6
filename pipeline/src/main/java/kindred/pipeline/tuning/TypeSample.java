package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kindred.engine.GroupStatus;
import kindred.engine.LoneGroup;
import kindred.engine.MatchDocument;
import kindred.engine.Phrases;
import kindred.engine.TypeRules;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import kindred.model.work.Parallel;
import kindred.pipeline.Tenant;
import kindred.pipeline.match.StoredPopulation;

/** Entities of one type under its groups: their tokens, the groups that apply to each, and the first ones' documents. */
final class TypeSample {
    /** Every one is compared with every other. */
    static final int MOST_COMPARED = 20_000;

    final TypeRules rules;
    final List<GroupStatus> groups;
    final List<Projection> projections;
    final List<LoneGroup> lone;
    final List<BitSet> applicable = new ArrayList<>();
    final List<MatchDocument> documents = new ArrayList<>();
    final List<ObjectId> omitting = new ArrayList<>();

    /** Entities are numbered from 1 in it. */
    final TokenTable tokens;

    private final Study study;
    private final Tenant tenant;
    private final List<ObjectId> ids = new ArrayList<>();
    private final IdentityHashMap<List<RuleTally>, BitSet> places = new IdentityHashMap<>();

    private record Read(ObjectId id, MatchDocument document, Phrases phrases, BitSet applicable) {}

    TypeSample(Study study, Tenant tenant, TypeRules rules, ProfilingRequest request) {
        this.study = study;
        this.tenant = tenant;
        this.rules = rules;
        this.groups = rules.groups().stream()
                .filter(group -> group.active()
                        && !group.definition().negative()
                        && request.scopes().contains(group.definition().scope()))
                .toList();
        this.lone =
                groups.stream().map(group -> rules.alone(group).orElseThrow()).toList();
        this.projections = Projection.of(groups);
        this.tokens = new TokenTable(study.scratch, new RuleSets());
    }

    int size() {
        return ids.size();
    }

    ObjectId id(int entity) {
        return ids.get(entity - 1);
    }

    int collisionLimit() {
        return tenant.collisionLimit();
    }

    void add(List<ObjectId> more) {
        for (Read read : read(more)) {
            ids.add(read.id);
            applicable.add(read.applicable);
            tokens.replace(ids.size(), rules.type(), read.phrases, lost -> {});
            if (!read.phrases.omittedGroups().isEmpty()) {
                omitting.add(read.id);
            }
            if (documents.size() < MOST_COMPARED) {
                documents.add(read.document);
            }
        }
    }

    /** The measured groups that make a token's entry. */
    BitSet groupsOf(int entry) {
        return places.computeIfAbsent(
                tokens.groups(entry),
                making -> where(group -> making.stream()
                        .anyMatch(rule -> rule.uri.equals(groups.get(group).uri()))));
    }

    String text(int entry) {
        return read(List.of(id(tokens.entries.value(entry)))).get(0).phrases.text(tokens.entries.key(entry));
    }

    ArrayNode uris(IntStream some) {
        ArrayNode uris = Json.array();
        some.forEach(group -> uris.add(groups.get(group).uri()));
        return uris;
    }

    private List<Read> read(List<ObjectId> wanted) {
        StoredPopulation population = new StoredPopulation(tenant, study.stamp, study.session, rules);
        return Parallel.map(population.load(wanted), member -> {
            MatchDocument document = rules.document(population.profile(member));
            return new Read(
                    member.entity().id(),
                    document,
                    rules.phrases(document),
                    where(group -> lone.get(group).applicable(document)));
        });
    }

    private BitSet where(IntPredicate holds) {
        return IntStream.range(0, groups.size()).filter(holds).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
