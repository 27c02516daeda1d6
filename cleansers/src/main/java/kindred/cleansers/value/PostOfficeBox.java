package kindred.cleansers.value;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.text.Words;
import org.jspecify.annotations.Nullable;

/** Recognises an address line that is a PO box. */
public final class PostOfficeBox {
    private static final List<List<String>> SPELLINGS =
            List.of(List.of("po", "box"), List.of("p", "o", "box"), List.of("pobox"));

    private PostOfficeBox() {}

    /** The line's words joined by hyphens and starting with {@code po-box}, or null for any other line. */
    public static @Nullable String read(String line) {
        if (!line.contains("box")) {
            return null;
        }
        List<String> words = Words.of(line);
        for (List<String> spelling : SPELLINGS) {
            if (words.size() >= spelling.size()
                    && words.subList(0, spelling.size()).equals(spelling)) {
                return Stream.concat(Stream.of("po", "box"), words.stream().skip(spelling.size()))
                        .collect(Collectors.joining("-"));
            }
        }
        return null;
    }
}
