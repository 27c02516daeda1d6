package kindred.model.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.model.error.ErrorCode;

/** Reads an entity type's {@code surrogateCrosswalks}. */
final class SurrogateParser {
    private SurrogateParser() {}

    static Map<String, SurrogateKey> parse(Section type, Map<String, Attribute> attributes, Sources sources) {
        Map<String, SurrogateKey> bySource = new LinkedHashMap<>();
        for (Section section : type.objects("surrogateCrosswalks")) {
            List<Mention> uris = section.mentions("attributes");
            if (uris.isEmpty()) {
                section.missing(ErrorCode.INVALID_CONFIGURATION, "attributes", "a surrogate key needs attributes");
            }
            SurrogateKey key = new SurrogateKey(
                    section.isSet("enforce"),
                    uris.stream().map(uri -> names(uri, attributes)).toList(),
                    section.mention("generationLogic")
                            .flatMap(name -> name.choice(SurrogateKey.Logic.class))
                            .orElse(SurrogateKey.Logic.OV_ONLY));
            section.required("source").ifPresent(source -> {
                if (!uris.isEmpty() && bySource.putIfAbsent(sources.nameOf(source), key) != null) {
                    source.warn(ErrorCode.INVALID_CONFIGURATION, "is ignored: an earlier entry has this source");
                }
            });
        }
        return Collections.unmodifiableMap(bySource);
    }

    private static List<String> names(Mention uri, Map<String, Attribute> attributes) {
        Optional<List<Attribute>> path = AttributePaths.find(attributes, 0, uri.text());
        if (path.isEmpty()) {
            uri.missing(ErrorCode.UNKNOWN_ATTRIBUTE, AttributePaths.unknown(attributes, 0, uri.text()));
        }
        return path.map(AttributePaths::names).orElse(List.of(uri.text()));
    }
}
