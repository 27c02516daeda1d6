package kindred.learning;

/** What a column holds. */
public enum ColumnKind {
    GIVEN_NAME,
    MIDDLE_NAME,
    FAMILY_NAME,
    PERSON_NAME,
    COMPANY,
    ADDRESS,
    POSTCODE,
    PLACE,
    DATE,
    PHONE,
    EMAIL,
    URL,
    IDENTIFIER,
    NUMBER,
    CATEGORY,
    LIST,
    TEXT,
    EMPTY
}
