package kindred.pipeline.task.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.Task;
import kindred.pipeline.unmerge.MergeTree;

/** Exports each entity's merge tree as it stood at the start. */
public final class MergeTreeExport implements Task {
    public static final String TYPE = "kindred.ExportMergeTrees";
    public static final String AS_ARRAY = "outputAsJsonArray";

    private final int batchSize;

    public MergeTreeExport(int batchSize) {
        this.batchSize = batchSize;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Export merge trees";
    }

    @Override
    public Step step(Chunk chunk) {
        FrozenWalk walk = new FrozenWalk(chunk);
        List<ObjectNode> trees = chunk.load(
                loader -> MergeTree.of(chunk.tenant(), loader.session(), walk.next(loader.session(), batchSize)));
        return new Export(chunk, "merge-trees", chunk.flag(AS_ARRAY, false) ? Layout.JSON_ARRAY : Layout.JSON_LINES)
                .write(trees, tree -> tree, walk.ended());
    }
}
