package kindred.benchmarks.people;

import java.util.List;
import java.util.Locale;

/** The columns of a record, which are also the attributes of the configuration. */
public enum Field {
    GIVEN_NAME(1),
    SURNAME(1),
    BIRTH_DATE(4),
    STREET(3),
    CITY(2),
    STATE(2),
    POSTCODE(3),
    PHONE(25),
    EMAIL(35),
    ID_NUMBER(40);

    public static final List<Field> ALL = List.of(values());

    /** The share of records, in percent, whose source lacks the value. */
    final int gaps;

    private final String column = name().toLowerCase(Locale.ROOT);

    Field(int gaps) {
        this.gaps = gaps;
    }

    public String column() {
        return column;
    }
}
