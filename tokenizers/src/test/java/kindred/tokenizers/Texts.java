package kindred.tokenizers;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded awkward text. */
final class Texts {
    static final int LONGEST_VALUE = 10_240;

    private static final List<String> PIECES = List.of(
            "ann",
            "lee",
            "smith",
            "schwarz",
            "inc",
            "the",
            "st",
            "north",
            "apt",
            "#",
            "floor",
            "2nd",
            "po box",
            "b",
            "h",
            "w",
            "0",
            "7",
            "12",
            "-3.5",
            "1e9",
            "1e-999999999",
            "404 555 0142",
            "+44",
            "1984-03-07",
            "1,5 l",
            "ml",
            "a@example.org",
            "null",
            " ",
            " ",
            " ",
            "-",
            ".",
            "'",
            "$1",
            "\\",
            "\n",
            "\0",
            "é",
            "ß",
            "İ",
            "ǆ",
            "иван",
            "李",
            "राम",
            "٣",
            "😀",
            "𐐀",
            String.valueOf((char) 0x301),
            String.valueOf((char) 0xd800));

    private Texts() {}

    static String random(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(7); i > 0; i--) {
            switch (random.nextInt(8)) {
                case 0 -> text.appendCodePoint(random.nextInt(Character.MAX_CODE_POINT));
                case 1 -> text.appendCodePoint(random.nextInt(0x3000));
                default -> text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }

    static String from(String alphabet, int length, Random random) {
        return random.ints(length, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    /** Up to {@code most} insertions, deletions, replacements and swaps. */
    static String edited(String text, String alphabet, int most, Random random) {
        StringBuilder result = new StringBuilder(text);
        for (int i = random.nextInt(most + 1); i > 0 && result.length() > 1; i--) {
            int at = random.nextInt(result.length() - 1);
            switch (random.nextInt(4)) {
                case 0 -> result.insert(at, from(alphabet, 1, random));
                case 1 -> result.deleteCharAt(at);
                case 2 -> result.replace(at + 1, at + 2, from(alphabet, 1, random));
                default -> result.insert(at, result.charAt(at + 1)).deleteCharAt(at + 2);
            }
        }
        return result.toString();
    }

    /** Values of the greatest length: one word, many words, digits, another script, and repeats. */
    static List<String> longest(long seed) {
        Random random = new Random(seed);
        return Stream.of("abcdefghijklmnopqrstuvwxyz", "abcdefgh  ", "0123456789", "09 .,", "李王张刘 ив", "a", "chjrsz")
                .map(alphabet -> from(alphabet, LONGEST_VALUE, random))
                .toList();
    }
}
