package kindred.benchmarks.people;

import java.util.List;
import java.util.Random;

/** What happens to a person's values on their way into another source system. */
final class Damage {
    private static final List<Field> ADDRESS = List.of(Field.STREET, Field.CITY, Field.STATE, Field.POSTCODE);

    private final Random random;

    Damage(Random random) {
        this.random = random;
    }

    /** Each source lacks values of its own. */
    Row withGaps(Row row) {
        return new Row(
                row.id(),
                row.person(),
                Field.ALL.stream()
                        .map(field -> chance(field.gaps) ? "" : row.get(field))
                        .toList());
    }

    /**
     * One to three faults; besides, 8% have moved house and 3% have their names exchanged.
     *
     * @param stranger supplies the values that replace the person's
     */
    Row corrupted(Row person, Row stranger) {
        Row row = person;
        if (chance(8)) {
            for (Field field : ADDRESS) {
                row = row.with(field, stranger.get(field));
            }
        }
        for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
            Field field = Words.any(Field.ALL, random);
            row = row.with(field, fault(field, row.get(field), stranger.get(field)));
        }
        return chance(3)
                ? row.with(Field.GIVEN_NAME, row.get(Field.SURNAME)).with(Field.SURNAME, row.get(Field.GIVEN_NAME))
                : row;
    }

    private String fault(Field field, String value, String other) {
        if (value.isEmpty() || chance(15)) {
            return "";
        }
        if (chance(15)) {
            return other;
        }
        return switch (field) {
            case GIVEN_NAME -> chance(50) ? Words.SHORT_FORMS.getOrDefault(value, mistyped(value)) : mistyped(value);
            case STREET -> chance(50) ? abbreviated(value) : mistyped(value);
            case SURNAME, CITY, EMAIL -> mistyped(value);
            case STATE -> other;
            case BIRTH_DATE -> misdated(value);
            case PHONE -> chance(50) ? value.replaceFirst("^(...)-", "($1) ") : wrongDigit(value, value.length() - 4);
            case POSTCODE, ID_NUMBER -> wrongDigit(value, 1);
        };
    }

    /** A letter is dropped, doubled, replaced, or exchanged with the next. */
    private String mistyped(String text) {
        if (text.length() < 3) {
            return text;
        }
        int at = chance(10) ? 0 : 1 + random.nextInt(text.length() - 2);
        StringBuilder letters = new StringBuilder(text);
        switch (random.nextInt(4)) {
            case 0 -> letters.deleteCharAt(at);
            case 1 -> letters.insert(at, text.charAt(at));
            case 2 -> letters.setCharAt(at, (char) ('a' + random.nextInt(26)));
            default -> letters.deleteCharAt(at).insert(at + 1, text.charAt(at));
        }
        return letters.toString().strip();
    }

    private static String abbreviated(String street) {
        int start = street.lastIndexOf(' ') + 1;
        int kind = Words.STREET_KINDS.indexOf(street.substring(start));
        return kind < 0 ? street : street.substring(0, start) + Words.SHORT_STREET_KINDS.get(kind);
    }

    /** The result is still a date, as it would be in a source that checks its input. */
    private String misdated(String date) {
        String year = date.substring(0, 4);
        String month = date.substring(5, 7);
        String day = date.substring(8);
        if (day.compareTo("12") <= 0 && chance(50)) {
            return year + "-" + day + "-" + month;
        }
        return chance(50) && !day.equals("29")
                ? wrongDigit(year, 3) + date.substring(4)
                : date.substring(0, 8) + (day.charAt(0) == '1' ? '0' : '1') + (1 + random.nextInt(9));
    }

    private String wrongDigit(String number, int from) {
        StringBuilder digits = new StringBuilder(number);
        int at = from + random.nextInt(number.length() - from);
        digits.setCharAt(at, (char) ('0' + (number.charAt(at) - '0' + 1 + random.nextInt(9)) % 10));
        return digits.toString();
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
