package kindred.cleansers.dictionary;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import kindred.cleansers.text.TextNormalizer;

/**
 * A tenant's dictionaries over the built-in ones. A name or URL is only a key, matched ignoring case: nothing is ever
 * fetched. Immutable and thread-safe.
 */
public final class Dictionaries {
    /** What lies beyond this many characters of a dictionary is skipped. */
    public static final int MAX_CHARACTERS = 10_000_000;

    public static final Dictionaries BUILT_IN = of(Map.of());

    private final Map<String, String> uploads;
    private final Map<List<Object>, Object> parsed;
    private final Consumer<String> watcher;

    private Dictionaries(Map<String, String> uploads, Map<List<Object>, Object> parsed, Consumer<String> watcher) {
        this.uploads = uploads;
        this.parsed = parsed;
        this.watcher = watcher;
    }

    /** From name or URL to text. An upload under a built-in name replaces that list. */
    public static Dictionaries of(Map<String, String> uploads) {
        Map<String, String> byKey = new HashMap<>();
        new TreeMap<>(uploads).forEach((name, text) -> byKey.put(key(name), clip(text)));
        return new Dictionaries(byKey, new ConcurrentHashMap<>(), name -> {});
    }

    /** The same dictionaries, which tell {@code asked} the key of each that is looked for. */
    public Dictionaries watchedBy(Consumer<String> asked) {
        return new Dictionaries(uploads, parsed, asked);
    }

    public static List<String> builtInNames() {
        return BuiltInDictionaries.names();
    }

    public Optional<String> text(String nameOrUrl) {
        String key = key(nameOrUrl);
        watcher.accept(key);
        return Optional.ofNullable(uploads.get(key)).or(() -> BuiltInDictionaries.text(key));
    }

    /** The lines that are not blank, trimmed, in lower case and each once. */
    public Optional<List<String>> entries(String nameOrUrl) {
        return text(nameOrUrl)
                .map(text -> text.lines()
                        .map(TextNormalizer.KEEP_DIACRITICS::normalize)
                        .filter(line -> !line.isEmpty())
                        .distinct()
                        .toList());
    }

    /**
     * A dictionary parsed once, however many rules name it. Calls with equal {@code type} and {@code variant} must parse
     * alike, and the result must be immutable.
     */
    public <T> Optional<T> parsed(String nameOrUrl, Class<T> type, Object variant, Function<String, T> parser) {
        String key = key(nameOrUrl);
        Map<List<Object>, Object> cache = uploads.containsKey(key) ? parsed : BUILT_IN.parsed;
        return text(key)
                .map(text ->
                        type.cast(cache.computeIfAbsent(List.of(key, type, variant), unused -> parser.apply(text))));
    }

    private static String key(String nameOrUrl) {
        return nameOrUrl.strip().toLowerCase(Locale.ROOT);
    }

    private static String clip(String text) {
        // Half a line would be another entry, or another regex.
        String kept =
                text.length() <= MAX_CHARACTERS ? text : text.substring(0, text.lastIndexOf('\n', MAX_CHARACTERS) + 1);
        return kept.startsWith("\uFEFF") ? kept.substring(1) : kept;
    }
}
