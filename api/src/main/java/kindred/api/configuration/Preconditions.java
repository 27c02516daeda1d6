package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import io.netty.handler.codec.DateFormatter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Stream;
import kindred.config.SavedConfiguration;
import kindred.config.UpdateGuard;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** The update guard in HTTP's terms: the headers that name a version, and those that demand one. */
final class Preconditions {
    /** Netty's parser throws on anything longer. */
    private static final int LONGEST_DATE = 64;

    private Preconditions() {}

    static UpdateGuard of(HttpHeaders headers) {
        String since = header(headers, HttpHeaders.IF_UNMODIFIED_SINCE);
        List<String> tags = Stream.of(header(headers, HttpHeaders.IF_MATCH).split(",", -1))
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                // A proxy that compresses an answer marks its tag as weak.
                .map(tag -> tag.replaceAll("^W/|\"", ""))
                .toList();
        return new UpdateGuard(since.isEmpty() ? OptionalLong.empty() : OptionalLong.of(time(since)), tags);
    }

    static Response ok(SavedConfiguration saved, JsonNode body) {
        return naming(saved, Response.ok(body));
    }

    static Response noContent(SavedConfiguration saved) {
        return naming(saved, Response.noContent());
    }

    private static Response naming(SavedConfiguration saved, Response.ResponseBuilder response) {
        return response.header(
                        HttpHeaders.LAST_MODIFIED,
                        DateFormatter.format(Date.from(Instant.ofEpochMilli(saved.updatedTime()))))
                .header(HttpHeaders.ETAG, '"' + saved.tag() + '"')
                // Without it a browser guesses a lifetime from Last-Modified, and shows a stale version.
                .header(HttpHeaders.CACHE_CONTROL, "no-cache")
                .build();
    }

    private static String header(HttpHeaders headers, String name) {
        return Objects.requireNonNullElse(headers.getHeaderString(name), "").strip();
    }

    /** HTTP says to ignore an unreadable date, but that would drop a guard which the writer relies on. */
    private static long time(String date) {
        try {
            return DateTimeFormatter.RFC_1123_DATE_TIME
                    .parse(date, Instant::from)
                    .toEpochMilli();
        } catch (DateTimeParseException otherForm) {
            Date parsed = date.length() > LONGEST_DATE ? null : DateFormatter.parseHttpDate(date);
            if (parsed == null) {
                throw new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        "If-Unmodified-Since must be an HTTP date, such as 'Mon, 23 Feb 2026 07:05:48 GMT'");
            }
            return parsed.toInstant().toEpochMilli();
        }
    }
}
