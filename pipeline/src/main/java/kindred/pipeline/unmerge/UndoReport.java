package kindred.pipeline.unmerge;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kindred.model.entity.ObjectId;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.CsvRows;

/** Keeps an undo's counts and examples in its task's state, and every split in a file. */
final class UndoReport {
    private static final String UNDONE = "mergesUndone";
    private static final String SPLIT = "entitiesSplit";
    private static final String DEPENDENT = "dependentMergesUndone";
    private static final String IN_FORCE = "mergesStillInForce";
    private static final String RULES_IN_FORCE = "rulesStillInForce";
    private static final String AGAIN = "mergedAgain";
    private static final String FILE = "splits.csv";
    private static final int EXAMPLES = 20;

    private final Chunk chunk;
    private final ObjectNode state;
    private final ArrayNode examples;
    private final Set<String> rulesInForce = new TreeSet<>();
    private final ByteArrayOutputStream rows = new ByteArrayOutputStream();

    UndoReport(Chunk chunk) {
        this.chunk = chunk;
        this.state = chunk.state();
        List.of(UNDONE, SPLIT, DEPENDENT, IN_FORCE, AGAIN).forEach(key -> chunk.count(key, 0));
        this.examples = state.withArrayProperty("examples");
        state.path(RULES_IN_FORCE).forEach(uri -> rulesInForce.add(uri.asText()));
    }

    /** {@code dependent} of the parts leave although their own merge was not selected. */
    void split(ObjectId entity, List<ObjectId> parts, long dependent) {
        if (state.path(SPLIT).asLong() == 0) {
            rows.writeBytes(CsvRows.row(List.of("entity", "part")));
        }
        chunk.count(SPLIT, 1);
        chunk.count(UNDONE, parts.size() - 1L);
        chunk.count(DEPENDENT, dependent);
        parts.forEach(part -> rows.writeBytes(CsvRows.row(List.of(entity.entityUri(), part.entityUri()))));
        if (examples.size() < EXAMPLES) {
            ArrayNode uris =
                    examples.addObject().put("entity", entity.entityUri()).putArray("parts");
            parts.forEach(part -> uris.add(part.entityUri()));
        }
    }

    void stillInForce(List<String> rules) {
        chunk.count(IN_FORCE, 1);
        rulesInForce.addAll(rules);
    }

    void mergedAgain(long parts) {
        chunk.count(AGAIN, parts);
    }

    /** Ends the chunk's report. */
    void close(boolean last) {
        rulesInForce.forEach(state.putArray(RULES_IN_FORCE)::add);
        if (rows.size() > 0) {
            chunk.appendResult(FILE, "text/csv", rows.toByteArray());
        }
        if (!rulesInForce.isEmpty()) {
            state.put(
                    "note",
                    "Some merges stay, because the rules under " + RULES_IN_FORCE
                            + " would make them again; change or bypass those, and undo again");
        } else if (state.path(AGAIN).asLong() > 0) {
            state.put("note", "Today's rules have joined some parts again, through other entities");
        } else if (last && state.path(UNDONE).asLong() == 0) {
            state.put("note", "No entity rests on an automatic merge of that version or of those rules alone");
        }
    }
}
