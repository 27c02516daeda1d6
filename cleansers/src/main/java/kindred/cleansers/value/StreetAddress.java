package kindred.cleansers.value;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.Words;

/**
 * An address line taken apart. Each part is empty where the line lacks it.
 *
 * @param numbers the house or box number and the number of a numbered street, in their order
 * @param name the street's name without spaces
 * @param unit the flat, floor and building
 */
public record StreetAddress(String numbers, String name, String type, String direction, String unit) {
    private static final Pattern ORDINAL = Pattern.compile("\\d+(?:st|nd|rd|th)");
    private static final Pattern POSSESSIVE = Pattern.compile("['’](?=s\\b)");
    private static final Pattern GERMAN_STREET = Pattern.compile("(?<=[a-z])(?:strasse|str)(?![a-z])");

    public static StreetAddress read(String line) {
        String box = PostOfficeBox.read(line);
        if (box != null) {
            return new StreetAddress(box, "", "", "", "");
        }
        List<String> words = words(line);
        String unit = takeUnit(words);
        String numbers = takeNumbers(words);
        String type = takeType(words);
        // In "12 North St" the direction is the name.
        boolean named =
                numbers.contains("-") || !AddressWords.DIRECTIONS.keySet().containsAll(words);
        StringBuilder direction = new StringBuilder();
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            String compass = AddressWords.DIRECTIONS.get(word);
            if (compass != null) {
                (named ? direction : name).append(compass);
            } else {
                name.append(AddressWords.TYPES.getOrDefault(word, AddressWords.NAME_PARTS.getOrDefault(word, word)));
            }
        }
        return numbers.isEmpty() && name.isEmpty()
                ? new StreetAddress("=" + line, "", "", "", "")
                : new StreetAddress(numbers, name.toString(), type, direction.toString(), unit);
    }

    private static List<String> words(String line) {
        String plain = Latin.fold(line);
        if (plain.indexOf('\'') >= 0 || plain.indexOf('’') >= 0) {
            plain = POSSESSIVE.matcher(plain).replaceAll("");
        }
        plain = plain.replace("#", " unit ");
        if (mayHaveGermanStreet(plain)) {
            plain = GERMAN_STREET.matcher(plain).replaceAll(" st ");
        }
        List<String> words = Words.of(plain);
        List<String> joined = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            int last = joined.size() - 1;
            // The letter in "12 b" belongs to the number, unless it is a direction or, as in "12 K St", the street.
            boolean letter = word.length() == 1 && Character.isLetter(word.charAt(0));
            boolean street = letter && i + 1 < words.size() && AddressWords.TYPES.containsKey(words.get(i + 1));
            boolean ofUnit = letter && last > 0 && AddressWords.UNITS.containsKey(joined.get(last - 1));
            boolean suffix = letter && !street && (ofUnit || !AddressWords.DIRECTIONS.containsKey(word));
            if (suffix && last >= 0 && joined.get(last).chars().allMatch(Character::isDigit)) {
                joined.set(last, joined.get(last) + word);
            } else {
                joined.add(AddressWords.ORDINALS.getOrDefault(word, word));
            }
        }
        return joined;
    }

    /** Spares "street" the search. */
    private static boolean mayHaveGermanStreet(String line) {
        int last = line.lastIndexOf("str");
        return last > 0 && (line.charAt(last - 1) != ' ' || line.indexOf("str") < last);
    }

    private static String takeUnit(List<String> words) {
        SortedSet<String> parts = new TreeSet<>();
        List<String> rest = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            String word = words.get(at++);
            String next = at < words.size() ? words.get(at) : "";
            String kind = AddressWords.UNITS.get(word);
            if (isOrdinal(word) && "floor".equals(AddressWords.UNITS.get(next))) {
                parts.add("floor " + number(word));
                at++;
            } else if (kind != null && isUnitName(next)) {
                parts.add(kind + " " + number(next));
                at++;
            } else if (at == words.size() && isLoneUnitLetter(word, rest)) {
                parts.add("unit " + word);
            } else if (kind == null || !kind.equals(AddressWords.UNITS.get(next))) {
                rest.add(word);
            }
        }
        words.clear();
        words.addAll(rest);
        return parts.isEmpty() ? "" : String.join(", ", parts);
    }

    private static boolean isUnitName(String word) {
        boolean structural = AddressWords.TYPES.containsKey(word) || AddressWords.UNITS.containsKey(word);
        return hasDigit(word) || (!word.isEmpty() && word.length() <= 2 && !structural);
    }

    /** The last letter of "14 Alder Rd B", but not that of "14 Avenue B" or "14 Alder Rd N". */
    private static boolean isLoneUnitLetter(String word, List<String> before) {
        int count = before.size();
        return word.length() == 1
                && !hasDigit(word)
                && !AddressWords.DIRECTIONS.containsKey(word)
                && count > 2
                && AddressWords.TYPES.containsKey(before.get(count - 1));
    }

    private static String takeNumbers(List<String> words) {
        String numbers = "";
        for (int i = words.size() - 1; i >= 0; i--) {
            if (hasDigit(words.get(i))) {
                String number = number(words.remove(i));
                numbers = numbers.isEmpty() ? number : number + "-" + numbers;
            }
        }
        return numbers;
    }

    private static String takeType(List<String> words) {
        for (int i = words.size() - 1; i >= 0; i--) {
            String type = AddressWords.TYPES.get(words.get(i));
            if (type != null) {
                words.remove(i);
                return type;
            }
        }
        return "";
    }

    private static boolean hasDigit(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (Character.isDigit(word.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOrdinal(String word) {
        return isPlainDigit(word.charAt(0))
                && !isPlainDigit(word.charAt(word.length() - 1))
                && ORDINAL.matcher(word).matches();
    }

    private static boolean isPlainDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static String number(String word) {
        String number = isOrdinal(word) ? Words.digits(word) : word;
        int zeros = 0;
        while (zeros + 1 < number.length() && number.charAt(zeros) == '0' && isPlainDigit(number.charAt(zeros + 1))) {
            zeros++;
        }
        return number.substring(zeros);
    }
}
