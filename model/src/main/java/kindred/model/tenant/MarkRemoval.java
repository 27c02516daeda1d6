package kindred.model.tenant;

/** Which update of an entity lifts its manual marks. */
public enum MarkRemoval {
    NONE,
    ANY,
    ANY_ATTRIBUTE,
    ANY_MATCHING_ATTRIBUTE
}
