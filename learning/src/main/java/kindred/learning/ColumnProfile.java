package kindred.learning;

import org.jspecify.annotations.Nullable;

/**
 * What learning found out about one column, from the rows that it sampled.
 *
 * @param attribute the attribute's name or, for a sub-attribute, its path
 * @param filled the share of rows that have a value
 * @param unused why the group does not compare the column; null if it does
 */
public record ColumnProfile(
        String column,
        String attribute,
        ColumnKind kind,
        double filled,
        int distinct,
        @Nullable String unused) {}
