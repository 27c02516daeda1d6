package kindred.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.RecordComponent;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.LabelPattern;
import kindred.model.rule.MatchGroup;
import org.jspecify.annotations.Nullable;

/**
 * Digests parts of a parsed configuration by their content, alike in every process. Records are read through their
 * components, so one that is added later counts without anyone having to remember it.
 */
final class Digest {
    private static final int BYTES = 12;

    private Digest() {}

    static String of(Object value) {
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(text(value).getBytes(UTF_8));
            return HexFormat.of().formatHex(hash, 0, BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof String string) {
            return string.length() + ":" + string;
        }
        if (value == null || value instanceof Number || value instanceof Boolean || value instanceof Enum<?>) {
            return String.valueOf(value);
        }
        if (value instanceof Map<?, ?> map) {
            return joined(map.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + "=" + text(entry.getValue()))
                    .sorted());
        }
        if (value instanceof Collection<?> items) {
            Stream<String> texts = items.stream().map(Digest::text);
            return joined(items instanceof Set ? texts.sorted() : texts);
        }
        if (value instanceof Record) {
            return value.getClass().getSimpleName()
                    + joined(Stream.of(value.getClass().getRecordComponents())
                            .filter(component -> !cosmetic(component))
                            .map(component -> text(read(component, value))));
        }
        throw new IllegalArgumentException("No digest is defined for " + value.getClass());
    }

    /** Places in the JSON, and what only people read. */
    private static boolean cosmetic(RecordComponent component) {
        Class<?> owner = component.getDeclaringRecord();
        String name = component.getName();
        return component.getType() == LabelPattern.class
                || (name.equals("path") && component.getType() == String.class)
                || (name.equals("label") && owner == MatchGroup.class)
                || (name.equals("hidden") && owner == Attribute.class);
    }

    private static @Nullable Object read(RecordComponent component, Object owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("Cannot read " + component, failure);
        }
    }

    private static String joined(Stream<String> texts) {
        return texts.collect(Collectors.joining(",", "[", "]"));
    }
}
