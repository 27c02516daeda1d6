package kindred.cleansers.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The lists that ship with Kindred, each read from its resources when first asked for. */
final class BuiltInDictionaries {
    private static final Map<String, List<String>> FILES = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

    static {
        List<String> international = List.of("organization-words", "foreign-legal-forms", "business-words");
        List<String> givenNames = List.of("given-names-en", "given-names-es", "given-names-fr", "given-names-de");
        FILES.put("addressLine", List.of("address-words"));
        FILES.put("organizationName", List.of("organization-words"));
        FILES.put("internationalOrganizationName", international);
        FILES.put("eqfOrganizationName", international);
        FILES.put("foodOrganizationName", international);
        FILES.put("SynonymFirstNamesNA_2012-06-01", givenNames);
        FILES.put("SynonymFirstNamesNA_2020-09-01", givenNames);
        FILES.put("phonenumber", List.of("junk-phone-numbers"));
    }

    private BuiltInDictionaries() {}

    static List<String> names() {
        return List.copyOf(FILES.keySet());
    }

    static Optional<String> text(String key) {
        return Optional.ofNullable(FILES.get(key))
                .map(files -> TEXTS.computeIfAbsent(
                        key,
                        unused -> files.stream().map(BuiltInDictionaries::read).collect(Collectors.joining())));
    }

    private static String read(String file) {
        try (InputStream in = requireNonNull(BuiltInDictionaries.class.getResourceAsStream(file + ".txt"), file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
