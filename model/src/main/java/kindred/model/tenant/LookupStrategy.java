package kindred.model.tenant;

/** What matching sees of a lookup attribute: the code, the display value or the raw text. */
public enum LookupStrategy {
    LOOKUP_CODE,
    LOOKUP_VALUE,
    NONE
}
