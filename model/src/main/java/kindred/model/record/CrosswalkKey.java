package kindred.model.record;

import java.util.Comparator;

/**
 * The identity of a source record, unique in a tenant and case-sensitive.
 *
 * @param source the source's bare name, such as {@code CRM}
 * @param table the source table; empty when there is none
 */
public record CrosswalkKey(String source, String table, String value) implements Comparable<CrosswalkKey> {
    /** The source of records that name none. */
    public static final String DEFAULT_SOURCE = "Reltio";

    private static final Comparator<CrosswalkKey> ORDER = Comparator.comparing(CrosswalkKey::source)
            .thenComparing(CrosswalkKey::table)
            .thenComparing(CrosswalkKey::value);

    @Override
    public int compareTo(CrosswalkKey other) {
        return ORDER.compare(this, other);
    }
}
