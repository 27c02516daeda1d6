package kindred.pipeline.task.upkeep;

import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.Task;

/** Has nothing to do, and says so: a phrase is judged by its live count, so none stays marked as over-collisioned. */
public final class TokenRelief implements Task {
    public static final String TYPE = "kindred.RemoveOvercollisionedTokens";

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Remove over-collisioned tokens";
    }

    @Override
    public Step step(Chunk chunk) {
        chunk.state().put("note", "Nothing to remove: a token is used again as soon as few enough entities share it");
        return Step.DONE;
    }
}
