package kindred.learning;

import java.util.Arrays;
import java.util.function.IntFunction;
import kindred.engine.FlatRules;
import kindred.engine.MatchDocument;
import kindred.model.entity.EntityLimits;
import kindred.model.tenant.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Makes the match documents of entities that consist of a table's rows. Thread-safe. */
interface Documents {
    MatchDocument of(int[] rows);

    /** For the entity of these rows, whose two parts have those documents. */
    MatchDocument joined(MatchDocument first, MatchDocument second, int[] rows);

    /** A number for each phrase, sorted and distinct. */
    long[] hashes(MatchDocument document);

    /** False for each that is sure to match nothing. */
    default boolean[] comparable(MatchDocument[] documents) {
        boolean[] all = new boolean[documents.length];
        Arrays.fill(all, true);
        return all;
    }

    /** Whether one entity may have all these rows. */
    boolean fit(int[] rows);

    /** A generous guess at a document's size in memory. */
    int bytesEach();

    static Documents of(Rows rows) {
        return rows.rules()
                .flat()
                .<Documents>map(rules -> new Flat(rules, rows.reader(rules.attributes())))
                .orElseGet(() -> new ByProfile(rows));
    }

    /** As the server makes them. */
    record ByProfile(Rows table) implements Documents {
        private static final EntityLimits LIMITS = new EntityLimits(SizeLimits.DEFAULTS);

        @Override
        public MatchDocument of(int[] rows) {
            return table.rules().document(table.profile(table.entity(rows)));
        }

        @Override
        public MatchDocument joined(MatchDocument first, MatchDocument second, int[] rows) {
            return of(rows);
        }

        @Override
        public long[] hashes(MatchDocument document) {
            return table.rules().phrases(document).hashes();
        }

        @Override
        public boolean fit(int[] rows) {
            return rows.length <= SizeLimits.DEFAULTS.maxCrosswalks()
                    && LIMITS.excess(table.entity(rows).records()).isEmpty();
        }

        @Override
        public int bytesEach() {
            return 6_000;
        }
    }

    /** Straight from the cells, where the rules allow it, as all learned ones do. */
    record Flat(FlatRules rules, IntFunction<@Nullable String[]> texts) implements Documents {
        @Override
        public MatchDocument of(int[] rows) {
            MatchDocument document = rules.document(texts.apply(rows[0]));
            for (int i = 1; i < rows.length; i++) {
                document = rules.joined(document, rules.document(texts.apply(rows[i])));
            }
            return document;
        }

        @Override
        public MatchDocument joined(MatchDocument first, MatchDocument second, int[] rows) {
            return rules.joined(first, second);
        }

        @Override
        public long[] hashes(MatchDocument document) {
            return rules.digests(document);
        }

        @Override
        public boolean[] comparable(MatchDocument[] documents) {
            return rules.filled(documents);
        }

        /** A row has one crosswalk, and at most one value for each attribute. */
        @Override
        public boolean fit(int[] rows) {
            return rows.length
                    <= Math.min(SizeLimits.DEFAULTS.maxCrosswalks(), SizeLimits.DEFAULTS.maxAttributeValues());
        }

        @Override
        public int bytesEach() {
            return 150 * rules.attributes().size() + 100;
        }
    }
}
