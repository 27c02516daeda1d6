package kindred.cleansers.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes all of a regex's work countable. Steps are counted when the matcher looks at the text, yet {@code (|)(|)(|)…}
 * backtracks without reading a character. So an empty lookahead, which matches anywhere and makes a matcher with
 * transparent bounds ask for the text's length, is put wherever nothing need be read.
 */
final class Probes {
    private static final String PROBE = "(?=)";
    private static final Pattern GROUP_START = Pattern.compile("\\((?:\\?(?:<?[=!]|>|<\\w+>|([a-zA-Z-]*)[:)]))?");
    private static final Pattern QUANTIFIER = Pattern.compile("(?:[?*+]|\\{[\\d,]+})[?+]?");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:[pPxN]\\{[^}]*}|b\\{g}|k<\\w+>|[1-9]\\d?|c.|.)", Pattern.DOTALL);

    private Probes() {}

    /** {@code regex} must be valid. Throws {@link IllegalArgumentException} for the comments flag. */
    static String insertInto(String regex) {
        String source = withoutQuoting(regex);
        StringBuilder probed = new StringBuilder();
        boolean afterAtom = false;
        for (int at = 0; at < source.length(); ) {
            String piece = pieceAt(source, at);
            at += piece.length();
            char first = piece.charAt(0);
            if (first == ')' || first == '|' || (first == '{' && !afterAtom)) {
                probed.append(PROBE).append(piece);
            } else if (mayReadNothing(piece)) {
                probed.append("(?:").append(PROBE).append(piece).append(')');
            } else {
                probed.append(piece);
            }
            afterAtom = "(|?*+{".indexOf(first) < 0;
        }
        return probed.toString();
    }

    private static boolean mayReadNothing(String piece) {
        return piece.equals("^")
                || piece.equals("$")
                || piece.equals("\\b{g}")
                || (piece.charAt(0) == '\\' && "AGZzk123456789".indexOf(piece.charAt(1)) >= 0);
    }

    private static String pieceAt(String source, int at) {
        return switch (source.charAt(at)) {
            case '\\' -> read(ESCAPE, source, at).group();
            case '?', '*', '+', '{' -> read(QUANTIFIER, source, at).group();
            case '[' -> source.substring(at, endOfClass(source, at));
            case '(' -> {
                Matcher start = read(GROUP_START, source, at);
                if (start.group(1) != null && start.group(1).contains("x")) {
                    throw new IllegalArgumentException("the comments flag (?x) is not supported");
                }
                yield start.group();
            }
            default -> source.substring(at, at + 1);
        };
    }

    private static int endOfClass(String source, int open) {
        int first = source.startsWith("[^", open) ? open + 2 : open + 1;
        int at = first;
        while (at == first || source.charAt(at) != ']') {
            at += source.charAt(at) == '[' || source.charAt(at) == '\\'
                    ? pieceAt(source, at).length()
                    : 1;
        }
        return at + 1;
    }

    /** Spells out {@code \Q…\E}, as the JDK does before it parses. */
    private static String withoutQuoting(String regex) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < regex.length(); ) {
            int next = Math.min(regex.length(), at + (regex.charAt(at) == '\\' ? 2 : 1));
            if (regex.startsWith("\\Q", at)) {
                int end = regex.indexOf("\\E", next);
                regex.substring(next, end < 0 ? regex.length() : end)
                        .codePoints()
                        .forEach(c -> plain.append("\\x{")
                                .append(Integer.toHexString(c))
                                .append('}'));
                next = end < 0 ? regex.length() : end + 2;
            } else {
                plain.append(regex, at, next);
            }
            at = next;
        }
        return plain.toString();
    }

    private static Matcher read(Pattern piece, String source, int at) {
        Matcher matcher = piece.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            throw new IllegalArgumentException("unsupported syntax near index " + at);
        }
        return matcher;
    }
}
