package kindred.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.work.Parallel;

/** Reads relations. */
public final class Relations {
    /** An end of a relation. */
    public enum Side {
        START("start_id"),
        END("end_id");

        final String column;

        Side(String column) {
            this.column = column;
        }

        public ObjectId of(Relation relation) {
            return this == START ? relation.start() : relation.end();
        }

        public Side opposite() {
            return this == START ? END : START;
        }
    }

    private static final String SELECT = "SELECT " + StoredState.COLUMNS + " FROM {t}.relation_version v ";

    private final Sql sql;

    Relations(Sql sql) {
        this.sql = sql;
    }

    public List<Relation> load(Collection<ObjectId> ids) {
        return ids.isEmpty() ? List.of() : query("WHERE id = ANY (?) AND until_change IS NULL", Sql.numbers(ids));
    }

    /** The relations of any type that have one of these contributors at either end. */
    public List<Relation> touching(Collection<ObjectId> contributors) {
        Map<ObjectId, Relation> found = new TreeMap<>();
        for (Side side : Side.values()) {
            query("WHERE " + side.column + " = ANY (?) AND until_change IS NULL", Sql.numbers(contributors))
                    .forEach(relation -> found.put(relation.id(), relation));
        }
        return List.copyOf(found.values());
    }

    /** The relations of these types that have one of these contributors on the given side, oldest first. */
    public List<Relation> from(Side side, Collection<ObjectId> contributors, Collection<String> types) {
        return query(
                "WHERE " + side.column + " = ANY (?) AND type = ANY (?) AND until_change IS NULL ORDER BY id",
                Sql.numbers(contributors),
                types.toArray(String[]::new));
    }

    /** The same, for each contributor as of its moment. */
    public Map<AsOf, List<Relation>> from(
            Side side, Timeline clock, Collection<AsOf> contributors, Collection<String> types) {
        Map<AsOf, List<Relation>> found = new HashMap<>();
        Object[] wanted = AsOf.columns(Set.copyOf(contributors));
        sql.each(
                "SELECT " + StoredState.COLUMNS + """
                , wanted.id, wanted.moment
                FROM unnest(?, ?) AS wanted (id, moment) JOIN {t}.relation_version v ON v.%1$s = wanted.id
                WHERE v.type = ANY (?) AND v.%2$s <= moment AND coalesce(v.until_%2$s > moment, true)
                ORDER BY v.id""".formatted(side.column, clock),
                row -> {
                    StoredState state = StoredState.read(row);
                    if (state.whole()) {
                        found.computeIfAbsent(new AsOf(Sql.id(row, 5), row.getLong(6)), key -> new ArrayList<>())
                                .add(state.relation());
                    }
                },
                wanted[0],
                wanted[1],
                types.toArray(String[]::new));
        return found;
    }

    public Map<VersionKey, Relation> versions(Collection<VersionKey> keys) {
        if (keys.isEmpty()) {
            return Map.of();
        }
        return query(
                        "JOIN unnest(?, ?) AS wanted (id, version) USING (id, version)",
                        VersionKey.columns(Set.copyOf(keys)))
                .stream()
                .collect(Collectors.toMap(
                        relation -> new VersionKey(relation.id(), relation.version()), relation -> relation));
    }

    private List<Relation> query(String clause, Object... parameters) {
        List<StoredState> states = sql.list(SELECT + clause, StoredState::read, parameters);
        return Parallel.map(states.stream().filter(StoredState::whole).toList(), StoredState::relation);
    }
}
