package kindred.benchmarks.baseline;

import java.util.List;
import java.util.Locale;
import kindred.benchmarks.Stopwatch;
import kindred.benchmarks.people.Clusters;
import kindred.benchmarks.people.Field;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Row;
import kindred.learning.Accuracy;
import no.priv.garshol.duke.Comparator;
import no.priv.garshol.duke.ConfigurationImpl;
import no.priv.garshol.duke.Processor;
import no.priv.garshol.duke.Property;
import no.priv.garshol.duke.Property.Lookup;
import no.priv.garshol.duke.PropertyImpl;
import no.priv.garshol.duke.RecordImpl;
import no.priv.garshol.duke.comparators.ExactComparator;
import no.priv.garshol.duke.comparators.Levenshtein;
import no.priv.garshol.duke.databases.LuceneDatabase;
import no.priv.garshol.duke.datasources.InMemoryDataSource;
import no.priv.garshol.duke.matchers.AbstractMatchListener;

/**
 * Duke 1.2 on two threads, with its Lucene index in memory, set up for speed: no fuzzy queries, and the ten best hits of
 * the selective fields. Indexing and matching are timed; reading, cleaning and clustering are not, and nothing is stored.
 */
public record Duke(double seconds, Accuracy accuracy) {
    private static final String ID = "id";
    private static final int BATCH = 40_000;

    public static Duke measure(Population people) {
        InMemoryDataSource source = new InMemoryDataSource();
        for (int i = 0; i < people.size(); i++) {
            source.add(cleaned(i, people.rows().get(i)));
        }
        Clusters clusters = new Clusters(people.size());
        Processor processor = new Processor(configuration(), true);
        processor.setThreads(2);
        processor.addMatchListener(new AbstractMatchListener() {
            @Override
            public void matches(
                    no.priv.garshol.duke.Record first, no.priv.garshol.duke.Record second, double confidence) {
                clusters.join(Integer.parseInt(first.getValue(ID)), Integer.parseInt(second.getValue(ID)));
            }
        });
        Stopwatch watch = new Stopwatch();
        processor.deduplicate(List.of(source), BATCH);
        double seconds = watch.seconds();
        processor.close();
        return new Duke(seconds, people.accuracy(clusters.labels()));
    }

    private static ConfigurationImpl configuration() {
        Comparator exact = new ExactComparator();
        Comparator edits = new Levenshtein();
        ConfigurationImpl configuration = new ConfigurationImpl();
        configuration.setThreshold(0.9);
        configuration.setProperties(List.of(
                new PropertyImpl(ID),
                property(Field.GIVEN_NAME, edits, 0.2, 0.8, Lookup.FALSE),
                property(Field.SURNAME, edits, 0.2, 0.85, Lookup.TRUE),
                property(Field.BIRTH_DATE, exact, 0.2, 0.95, Lookup.TRUE),
                property(Field.STREET, edits, 0.35, 0.9, Lookup.FALSE),
                property(Field.CITY, exact, 0.45, 0.65, Lookup.FALSE),
                property(Field.POSTCODE, exact, 0.4, 0.8, Lookup.TRUE),
                property(Field.PHONE, exact, 0.3, 0.95, Lookup.TRUE),
                property(Field.EMAIL, exact, 0.3, 0.97, Lookup.TRUE),
                property(Field.ID_NUMBER, exact, 0.25, 0.98, Lookup.TRUE)));
        LuceneDatabase database = new LuceneDatabase();
        database.setFuzzySearch(false);
        database.setMaxSearchHits(10);
        configuration.setDatabase(database);
        return configuration;
    }

    private static Property property(Field field, Comparator comparator, double low, double high, Lookup lookup) {
        Property property = new PropertyImpl(field.column(), comparator, low, high);
        property.setLookupBehaviour(lookup);
        return property;
    }

    /** Without punctuation, Lucene takes a date, a phone number or a mailbox as one term. */
    private static RecordImpl cleaned(int position, Row row) {
        RecordImpl record = new RecordImpl();
        record.addValue(ID, Integer.toString(position));
        for (Field field : Field.ALL) {
            String value = row.get(field).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
            if (field != Field.STATE && !value.isEmpty()) {
                record.addValue(field.column(), value);
            }
        }
        return record;
    }
}
