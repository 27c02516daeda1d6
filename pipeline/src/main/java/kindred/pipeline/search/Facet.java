package kindred.pipeline.search;

import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** One page of the values of a property, with the number of entities that have each, largest first. */
public record Facet(String property, int offset, int max) {
    public Facet {
        if ((long) offset + max > Paging.WINDOW) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "A facet can be read up to its value number " + Paging.WINDOW);
        }
    }
}
