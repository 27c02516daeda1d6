package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import kindred.learning.Accuracy;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;

/** Scores entities against what a {@link TruthFile} wrote, over the pairs of records that both know. */
final class Truth {
    static final String FILE = "truth";

    private static final int LINES_SHOWN = 10;

    private final Roster roster;
    private final Scratch scratch;
    private final boolean bySource;
    private final boolean byTable;
    private final Chains lines;
    private final Longs clusters;
    private final Ints entities;
    private final Ints parts;

    private Truth(Overlay overlay, DataInputStream in) throws IOException {
        this.roster = overlay.roster;
        this.scratch = overlay.study.scratch;
        this.lines = new Chains(scratch);
        this.clusters = new Longs(scratch);
        this.entities = new Ints(scratch);
        this.parts = new Ints(scratch);
        this.bySource = in.readBoolean();
        this.byTable = in.readBoolean();
        for (int left = in.readInt(); left > 0; left--) {
            long key = in.readLong();
            long cluster = in.readLong();
            clusters.set(lines.add(key, in.readInt()), cluster);
        }
    }

    /** Empty if the task has none. */
    static Optional<Truth> of(Overlay overlay) {
        try (PushbackInputStream in = new PushbackInputStream(overlay.study.open(FILE))) {
            int first = in.read();
            if (first < 0) {
                return Optional.empty();
            }
            in.unread(first);
            return Optional.of(new Truth(overlay, new DataInputStream(in)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Finds the records of some of today's entities, of which the draft would not hold the given parts. */
    void locate(List<Entity> today, List<Set<ObjectId>> lostParts) {
        Map<ObjectId, Integer> leaving = new HashMap<>();
        lostParts.forEach(part -> part.forEach(id -> leaving.put(id, roster.number(Collections.min(part)))));
        for (Entity entity : today) {
            for (Contributor contributor : entity.contributors()) {
                for (SourceRecord record : contributor.records()) {
                    CrosswalkKey key = record.key();
                    int row = lines.first(
                            TruthFile.key(key.value(), bySource ? key.source() : "", byTable ? key.table() : ""));
                    if (row != 0) {
                        place(row, roster.number(entity.id()));
                        parts.set(row, leaving.getOrDefault(contributor.id(), 0));
                    }
                }
            }
        }
    }

    /** Counts only the pairs that have a record in one of the subjects. */
    ObjectNode score(IntPredicate subjects) {
        long found = rows().count();
        if (found == 0) {
            throw TruthFile.fault("names no record of the tenant; its ids must be the values of crosswalks");
        }
        ObjectNode json = Json.object().put("records", found).put("recordsNotFound", lines.size() - found);
        IntStream.rangeClosed(1, lines.size())
                .filter(row -> entities.get(row) == 0)
                .limit(LINES_SHOWN)
                .map(lines::value)
                .forEach(json.putArray("linesNotFound")::add);
        IntPredicate others = row -> !subjects.test(entities.get(row));
        IntUnaryOperator rebuilt = row -> roster.holder(entities.get(row));
        json.set("current", score(entities::get, others));
        json.set("draft", score(rebuilt, others));
        json.set(
                "draftWithoutLostMerges",
                score(row -> parts.get(row) == 0 ? rebuilt.applyAsInt(row) : parts.get(row), others));
        return json;
    }

    private void place(int row, int entity) {
        if (entities.get(row) != 0 && entities.get(row) != entity) {
            throw TruthFile.fault("fits several records on line " + lines.value(row) + "; add a column named "
                    + (bySource ? "sourceTable" : "source"));
        }
        entities.set(row, entity);
    }

    private IntStream rows() {
        return IntStream.rangeClosed(1, lines.size()).filter(row -> entities.get(row) != 0);
    }

    private ObjectNode score(IntUnaryOperator entity, IntPredicate others) {
        Accuracy all = pairs(rows(), entity);
        Accuracy unseen = pairs(rows().filter(others), entity);
        Accuracy accuracy = new Accuracy(
                all.foundPairs() - unseen.foundPairs(),
                all.truePairs() - unseen.truePairs(),
                all.correctPairs() - unseen.correctPairs());
        return Json.object()
                .put("precision", accuracy.precision())
                .put("recall", accuracy.recall())
                .put("f1", accuracy.f1())
                .put("foundPairs", accuracy.foundPairs())
                .put("truePairs", accuracy.truePairs())
                .put("correctPairs", accuracy.correctPairs());
    }

    /** Each record pairs with those of its group that came before it. */
    private Accuracy pairs(IntStream rows, IntUnaryOperator entity) {
        Chains found = new Chains(scratch);
        Chains real = new Chains(scratch);
        Chains both = new Chains(scratch);
        long[] sums = new long[3];
        rows.forEach(row -> {
            sums[0] += found.count(entity.applyAsInt(row));
            sums[1] += real.count(clusters.get(row));
            sums[2] += both.count(((long) real.first(clusters.get(row)) << Integer.SIZE) | entity.applyAsInt(row));
        });
        return new Accuracy(sums[0], sums[1], sums[2]);
    }
}
