package kindred.model.entity;

/** What caused a merge. */
public enum MergeReason {
    BY_RULES,
    ON_THE_FLY,
    BY_CROSSWALKS,
    BY_HAND
}
