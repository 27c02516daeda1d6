package kindred.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kindred.model.json.Json;
import kindred.model.record.Content;
import org.jspecify.annotations.Nullable;

/** Which rules the stored tokens and pairs were made under: a row for each entity type and set of rules. */
public final class TokenBases {
    /**
     * One set of rules.
     *
     * @param fingerprints by match group; null for tokens that were stored before these were kept
     * @param configurationVersion no entity was matched under these rules in a later version
     * @param stamp changes whenever they are used
     */
    public record Basis(
            String type, @Nullable Map<String, String> fingerprints, long configurationVersion, long stamp) {}

    private final Sql sql;

    TokenBases(Sql sql) {
        this.sql = sql;
    }

    /** Notes that this transaction, which holds the type's merge lock, stores tokens made under these rules. */
    public void use(String type, Map<String, String> fingerprints, long configurationVersion) {
        ObjectNode json = Json.object();
        new TreeMap<>(fingerprints).forEach(json::put);
        String rules = json.toString();
        sql.defer("""
                INSERT INTO {t}.token_basis AS b (digest, configuration, type, rules) VALUES (?, ?, ?, ?)
                ON CONFLICT (type, digest)
                DO UPDATE SET stamp = excluded.stamp, configuration = greatest(b.configuration, excluded.configuration)""", List.of(Content.hash(rules), configurationVersion, type, rules));
    }

    public List<Basis> all() {
        return sql.list(
                "SELECT type, rules, configuration, stamp FROM {t}.token_basis ORDER BY type, stamp",
                row -> new Basis(row.getString(1), fingerprints(row.getString(2)), row.getLong(3), row.getLong(4)));
    }

    /** Forgets those that still have one of the stamps, and so have not been used since they were read. */
    public void forget(long[] stamps) {
        sql.update("DELETE FROM {t}.token_basis WHERE stamp = ANY (?)", stamps);
    }

    private static @Nullable Map<String, String> fingerprints(@Nullable String rules) {
        return rules == null
                ? null
                : Json.read(rules)
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().asText()));
    }
}
