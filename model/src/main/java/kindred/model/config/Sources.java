package kindred.model.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import kindred.model.record.CrosswalkKey;

/** The declared sources and the two that always exist, found by URI, name or abbreviation. */
final class Sources {
    private final Map<String, Source> byName = new LinkedHashMap<>();
    private final Map<String, Source> bySpelling = new HashMap<>();

    Sources(Collection<Source> declared) {
        declared.forEach(source -> byName.putIfAbsent(source.name(), source));
        for (String name : List.of(CrosswalkKey.DEFAULT_SOURCE, Source.CLEANSER)) {
            byName.putIfAbsent(name, new Source(name, null, null));
        }
        for (Source source : byName.values()) {
            bySpelling.put(source.name(), source);
            bySpelling.put(source.uri(), source);
        }
        for (Source source : byName.values()) {
            if (source.abbreviation() != null) {
                bySpelling.putIfAbsent(source.abbreviation(), source);
                bySpelling.putIfAbsent(Uris.SOURCES + source.abbreviation(), source);
            }
        }
    }

    static Sources parse(Section root) {
        List<Source> declared = new ArrayList<>();
        root.named("sources", Uris.SOURCES)
                .forEach((name, source) ->
                        declared.add(new Source(name, source.text("abbreviation"), source.whole("priority"))));
        return new Sources(declared);
    }

    Map<String, Source> byName() {
        return Collections.unmodifiableMap(byName);
    }

    Optional<Source> find(String spelling) {
        return Optional.ofNullable(bySpelling.get(spelling));
    }

    /** The bare name of a source that a configuration mentions. One that is undeclared can only have no effect. */
    String nameOf(Mention mention) {
        return find(mention.text()).map(Source::name).orElseGet(() -> {
            String name = Uris.name(mention.text());
            mention.warn(ErrorCode.UNKNOWN_SOURCE, Spelling.unknown("source", name, byName.keySet()));
            return name;
        });
    }

    List<String> namesOf(List<Mention> mentions) {
        return mentions.stream().map(this::nameOf).distinct().toList();
    }
}
