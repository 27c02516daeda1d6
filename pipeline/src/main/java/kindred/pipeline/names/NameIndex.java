package kindred.pipeline.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.config.Uris;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.model.filter.ObjectSubject;
import kindred.model.filter.Subjects;
import kindred.model.profile.Profile;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.names.NameRanking.Ranked;
import kindred.store.IdSet;
import kindred.store.SearchField;
import kindred.store.Terms;

/**
 * A tenant's names in memory: a table that is read from the search index, and a small one for the entities that have
 * changed since. It stores nothing, so it costs a load nothing. Immutable.
 */
public final class NameIndex {
    private static final int LOADED_AT_ONCE = 1_000;
    private static final int MOST_SPELLINGS = 4;

    private record Named(String type, List<FieldValue> values) {}

    private final NameTable base;
    private final IdSet outdated;
    private final Map<ObjectId, Named> changed;
    private final NameTable recent;

    private NameIndex(NameTable base, IdSet outdated, Map<ObjectId, Named> changed) {
        this.base = base;
        this.outdated = outdated;
        this.changed = changed;
        Map<String, IdSet> byType = new HashMap<>();
        changed.forEach((id, named) ->
                byType.computeIfAbsent(named.type, type -> new IdSet()).add(id));
        NameTable.Builder builder = new NameTable.Builder(byType);
        changed.forEach((id, named) ->
                named.values.forEach(value -> builder.add(value, IdSet.of(List.of(id)), byType.keySet())));
        recent = builder.build();
    }

    /** Reads the distinct values of the name attributes; no entity is loaded. */
    static NameIndex read(Tenant tenant, Terms terms) {
        Map<String, IdSet> byType = new HashMap<>();
        terms.read(ranges(terms, Subjects.TYPE), (value, holders) -> {
            if (!value.alias()) {
                byType.computeIfAbsent(Uris.name(value.text()), type -> new IdSet())
                        .addAll(holders);
            }
            return true;
        });
        Map<String, Set<String>> naming = new HashMap<>();
        for (EntityType type : tenant.configuration().entityTypes().values()) {
            NameParts.of(type)
                    .forEach(part -> naming.computeIfAbsent(NameParts.property(part), property -> new HashSet<>())
                            .add(type.name()));
        }
        NameTable.Builder builder = new NameTable.Builder(byType);
        naming.forEach((property, types) -> terms.read(ranges(terms, property), (value, holders) -> {
            builder.add(value, holders, types);
            return true;
        }));
        return new NameIndex(builder.build(), new IdSet(), Map.of());
    }

    /** The index with these objects as they stand now, be they changed, merged away or gone. */
    NameIndex updated(Tenant tenant, Loader loader, List<ObjectId> ids) {
        Map<ObjectId, Named> now = new HashMap<>(changed);
        ids.forEach(now::remove);
        IdSet stale = outdated.or(IdSet.of(ids));
        Subjects subjects = tenant.subjects();
        Map<String, List<String>> properties = new HashMap<>();
        tenant.configuration()
                .entityTypes()
                .forEach((name, type) -> properties.put(
                        name,
                        NameParts.of(type).stream().map(NameParts::property).toList()));
        for (int from = 0; from < ids.size(); from += LOADED_AT_ONCE) {
            List<ObjectId> some = ids.subList(from, Math.min(ids.size(), from + LOADED_AT_ONCE));
            for (Profile profile : loader.profiles(loader.session().entities().load(some))) {
                Entity entity = profile.entity();
                ObjectSubject subject = subjects.of(profile);
                stale.add(entity.id());
                now.put(
                        entity.id(),
                        new Named(
                                entity.type(),
                                properties.getOrDefault(entity.type(), List.of()).stream()
                                        .flatMap(property -> subject.values(property).stream())
                                        .toList()));
            }
        }
        return new NameIndex(base, stale, now);
    }

    /** How many objects have changed since the search index was read. */
    long changes() {
        return outdated.size();
    }

    /** The best first; of equals, the oldest. */
    public List<ObjectId> find(Sought sought) {
        List<Ranked> found = new ArrayList<>();
        spellings(sought.words()).limit(MOST_SPELLINGS).map(sought::spelt).forEach(spelling -> {
            found.addAll(new NameRanking(base, spelling, outdated).find());
            found.addAll(new NameRanking(recent, spelling, new IdSet()).find());
        });
        return found.stream()
                .sorted(NameRanking.BEST_FIRST)
                .map(Ranked::id)
                .distinct()
                .limit(sought.max())
                .toList();
    }

    /** The words as given; with two neighbours as one, if that is a known word; with an unknown one as two known. */
    private Stream<List<String>> spellings(List<String> words) {
        Stream.Builder<List<String>> spellings = Stream.<List<String>>builder().add(words);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (i + 1 < words.size() && knows(word + words.get(i + 1))) {
                spellings.add(replaced(words, i, i + 2, List.of(word + words.get(i + 1))));
            }
            for (int cut = knows(word) ? 0 : word.length() - 1; cut > 0; cut--) {
                if (knows(word.substring(0, cut)) && knows(word.substring(cut))) {
                    spellings.add(replaced(words, i, i + 1, List.of(word.substring(0, cut), word.substring(cut))));
                }
            }
        }
        return spellings.build();
    }

    private boolean knows(String word) {
        return base.vocabulary().has(word) || recent.vocabulary().has(word);
    }

    private static List<String> replaced(List<String> words, int from, int to, List<String> others) {
        return Stream.of(words.subList(0, from), others, words.subList(to, words.size()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static List<Terms.Range> ranges(Terms terms, String property) {
        List<SearchField> fields = terms.fields();
        return IntStream.range(0, fields.size())
                .filter(number -> fields.get(number).property().equals(property)
                        && !fields.get(number).relations()
                        && !fields.get(number).words())
                .mapToObj(Terms.Range::all)
                .toList();
    }
}
