package kindred.events.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.ingest.IngestOptions;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/** What a message's header may ask for, under the names of a post's {@code options}. */
enum Option {
    PARTIAL_OVERRIDE("partialOverride"),
    PARTIAL_OVERRIDE_FOR_REFERENCE("partialOverrideForReference"),
    PRESERVE_HIDDEN("preserveHidden"),
    UPDATE_DATES("updateAttributeUpdateDates"),
    PRESERVE_URIS("preserveURIs");

    private static final String HEADER = "kindred.options";

    private final String word;

    Option(String word) {
        this.word = word;
    }

    /** An unknown word is refused: under a misspelt {@code partialOverride} the message would remove values. */
    static Set<Option> of(Headers headers) {
        Header header = headers.lastHeader(HEADER);
        if (header == null || header.value() == null) {
            return Set.of();
        }
        return Stream.of(new String(header.value(), UTF_8).split(",", -1))
                .map(String::strip)
                .filter(given -> !given.isEmpty())
                .map(given -> Stream.of(values())
                        .filter(option -> option.word.equalsIgnoreCase(given))
                        .findFirst()
                        .orElseThrow(Option::unknown))
                .collect(Collectors.toSet());
    }

    static IngestOptions forIngest(Set<Option> options) {
        return new IngestOptions(
                options.contains(PARTIAL_OVERRIDE),
                options.contains(PARTIAL_OVERRIDE_FOR_REFERENCE),
                options.contains(PRESERVE_HIDDEN),
                options.contains(UPDATE_DATES));
    }

    private static Refusal unknown() {
        return new Refusal(
                ErrorCode.BAD_PARAMETER,
                "The header " + HEADER + " may only list "
                        + Stream.of(values()).map(option -> option.word).collect(Collectors.joining(", ")));
    }
}
