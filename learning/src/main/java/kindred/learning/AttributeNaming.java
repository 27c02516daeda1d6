package kindred.learning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.Words;

/** Makes attribute names of column names: {@code date of birth} becomes {@code DateOfBirth}. */
final class AttributeNaming {
    private static final int LONGEST = 60;

    private AttributeNaming() {}

    /** One distinct name per column, of ASCII letters and digits. */
    static List<String> of(List<String> columns) {
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String column : columns) {
            StringBuilder name = new StringBuilder();
            for (String word : Words.of(Latin.fold(spaced(column).toLowerCase(Locale.ROOT)))) {
                if (word.chars().allMatch(c -> c < 0x80) && name.length() + word.length() <= LONGEST) {
                    name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
                }
            }
            if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
                name.insert(0, name.isEmpty() ? "Column" + (names.size() + 1) : "Column");
            }
            String unique = name.toString();
            for (int number = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); number++) {
                unique = name.toString() + number;
            }
            names.add(unique);
        }
        return names;
    }

    /** With a space wherever camel case starts a word. */
    static String spaced(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})", " ");
    }
}
