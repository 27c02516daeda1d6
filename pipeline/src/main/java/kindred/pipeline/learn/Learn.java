package kindred.pipeline.learn;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kindred.learning.ColumnProfile;
import kindred.learning.Learner;
import kindred.learning.Progress;
import kindred.learning.Proposal;
import kindred.learning.Sample;
import kindred.model.config.EntityType;
import kindred.model.entity.ObjectId;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.store.Census;

/**
 * Proposes a probabilistic group for one entity type, and changes nothing. Early chunks draw the ids of a sample; the
 * last one loads it and learns, so that no value is written anywhere.
 */
public final class Learn implements Task {
    public static final String TYPE = "LearnMatchGroupTask";
    /** Attribute paths, comma-separated; without it, all. */
    public static final String ATTRIBUTES = "attributes";

    private static final int IDS_PER_CHUNK = 20_000;
    private static final String DRAWN = "drawn";
    private static final String ENTITIES = "entities";
    private static final String SHARE = "share";

    private final int sampleSize;

    /** Leaves a step that has been told to pause or stop. */
    private static final class Interrupted extends RuntimeException {
        Interrupted() {
            super(null, null, false, false);
        }
    }

    /** {@code sampleSize} is the number of entities to aim for. */
    public Learn(int sampleSize) {
        this.sampleSize = sampleSize;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Learn a match group";
    }

    @Override
    public Step step(Chunk chunk) {
        EntityType type = chunk.tenant()
                .configuration()
                .entityType(chunk.parameter(EntityWalk.TYPE).orElseThrow());
        EntityWalk walk = new EntityWalk(chunk);
        if (!walk.ended()) {
            draw(chunk, walk, type);
            return Step.MORE;
        }
        try {
            learn(chunk, type);
            return Step.DONE;
        } catch (Interrupted interrupted) {
            return Step.MORE;
        }
    }

    private void draw(Chunk chunk, EntityWalk walk, EntityType type) {
        Checkpoint checkpoint = chunk.checkpoint();
        if (checkpoint.text(SHARE).isEmpty()) {
            long all = chunk.change().session().census().count(List.of(type.name()), Long.MIN_VALUE, Long.MAX_VALUE);
            checkpoint.set(SHARE, Double.toString((double) sampleSize / Math.max(1, all)));
        }
        double share = Double.parseDouble(checkpoint.text(SHARE).orElseThrow());
        List<ObjectId> seen =
                walk.next(IDS_PER_CHUNK).stream().map(Census.Entry::id).toList();
        List<ObjectId> drawn = seen.stream().filter(id -> lot(id) < share).toList();
        if (!drawn.isEmpty()) {
            chunk.appendScratch(DRAWN, EntityWalk.encode(drawn));
        }
        checkpoint.add(ENTITIES, seen.size());
        chunk.processed(seen.size());
        chunk.state().put("status", walk.ended() ? "Learning" : "Sampling");
    }

    private static void learn(Chunk chunk, EntityType type) {
        ByteBuffer bytes = ByteBuffer.wrap(
                chunk.read(DRAWN, 0, Math.toIntExact(chunk.size(DRAWN).orElse(0))));
        // In the order of their lots, so that a sample which fills up early is still a random one.
        List<ObjectId> drawn = Stream.generate(() -> new ObjectId(bytes.getLong()))
                .limit(bytes.limit() / Long.BYTES)
                .sorted(Comparator.comparingDouble(Learn::lot))
                .toList();
        Progress progress = (stage, done) -> {
            if (chunk.interrupted()) {
                throw new Interrupted();
            }
        };
        Sample sample =
                new TenantSample(chunk, type).load(drawn, chunk.checkpoint().number(ENTITIES), progress);
        Proposal proposal = Learner.propose(sample, type.uri(), progress);
        ObjectNode state = chunk.state()
                .put("sampledRecords", sample.table().size())
                .put("stewardDecisions", sample.decisions().size());
        state.set("matchGroup", proposal.matchGroup());
        proposal.keys().forEach(state.putArray("keys")::add);
        ArrayNode attributes = state.putArray("attributes");
        for (ColumnProfile column : proposal.columns()) {
            ObjectNode entry = attributes
                    .addObject()
                    .put("attribute", column.attribute())
                    .put("kind", column.kind().name())
                    .put("filled", column.filled())
                    .put("distinct", column.distinct());
            Optional.ofNullable(column.unused()).ifPresent(reason -> entry.put("unused", reason));
        }
    }

    /** A fixed number from 0 to 1 for each id. */
    private static double lot(ObjectId id) {
        return new SplittableRandom(id.number()).nextDouble();
    }
}
