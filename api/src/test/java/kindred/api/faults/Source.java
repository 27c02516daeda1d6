package kindred.api.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * One writer's endless, seeded records. The n-th record of every writer is of the same family and may match the others
 * there, so writers race for the same entities while each record has one writer. An update replaces the note and may
 * add a value, but takes none away.
 */
final class Source {
    private static final int CREATED = 7;
    private static final int UPDATED = 3;
    private static final int RECENT = 30;
    private static final List<String> MATCHED = List.of("Email", "Phone", "Zip", "Badge", "Surname");

    /** The third matches neither of the others, only the two merged. */
    private static final List<List<String>> CASCADE =
            List.of(List.of("Email", "Phone"), List.of("Email", "Zip"), List.of("Phone", "Zip"));

    private final int writer;
    private final Random random;
    private final List<Posting> latest = new ArrayList<>();
    private int notes;

    Source(long seed, int writer) {
        this.writer = writer;
        random = new Random(31 * seed + writer);
    }

    List<Posting> next() {
        List<Posting> batch = new ArrayList<>();
        int known = latest.size();
        if (known > 0) {
            random.ints(Math.max(0, known - RECENT), known)
                    .distinct()
                    .limit(UPDATED)
                    .forEach(family -> batch.add(update(family)));
        }
        for (int family = known; family < known + CREATED; family++) {
            batch.add(create(family));
        }
        return batch;
    }

    private Posting create(int family) {
        Map<String, String> values = new TreeMap<>();
        if (family % 5 == 0 && writer < CASCADE.size()) {
            CASCADE.get(writer).forEach(name -> values.put(name, value(name, family, 0)));
        } else {
            MATCHED.stream()
                    .filter(name -> random.nextInt(5) < 2)
                    .forEach(name -> values.put(name, value(name, family, random.nextInt(2))));
        }
        latest.add(noted(Posting.MARK + family + "w" + writer, values));
        return latest.get(family);
    }

    private Posting update(int family) {
        Map<String, String> values = new TreeMap<>(latest.get(family).values());
        String name = MATCHED.get(random.nextInt(MATCHED.size()));
        values.putIfAbsent(name, value(name, family, random.nextInt(2)));
        latest.set(family, noted(latest.get(family).key(), values));
        return latest.get(family);
    }

    private Posting noted(String key, Map<String, String> values) {
        values.put(Posting.NOTE, key + "n" + notes++);
        return new Posting(key, values);
    }

    /** Neighbouring families share surnames, which make potential matches. */
    private static String value(String name, int family, int choice) {
        return Posting.MARK + (name.equals("Surname") ? family / 2 : family) + name + choice;
    }
}
