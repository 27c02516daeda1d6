package kindred.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import kindred.model.config.SurrogateKey;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/** Derives crosswalk values from the content of one posted entity. */
record SurrogateKeys(Map<String, SurrogateKey> bySource, Attributes attributes, List<ReferenceInput> references) {
    static final SurrogateKeys NONE = new SurrogateKeys(Map.of(), Attributes.NONE, List.of());

    private record Texts(List<String> operational, List<String> all) {}

    /** The key for a crosswalk that was posted without one; null if the source has no surrogate key. */
    @Nullable
    String requested(String source) {
        SurrogateKey key = bySource.get(source);
        if (key == null) {
            return null;
        }
        List<Texts> texts = texts(key);
        return isRandom(key.logic(), texts) ? UUID.randomUUID().toString() : digest(key.logic(), texts);
    }

    /** The key to add next to a supplied one, if the source enforces one and it would identify something. */
    @Nullable
    String enforced(String source) {
        SurrogateKey key = bySource.get(source);
        return key != null && key.enforce() ? ofContent(source) : null;
    }

    /** The crosswalk, if the source has a surrogate key, of an entity that was posted without any. */
    List<CrosswalkInput> implied(String source) {
        String value = ofContent(source);
        return value == null ? List.of() : List.of(CrosswalkInput.of(new CrosswalkKey(source, "", value)));
    }

    /** The source's key, unless it would be random or made of nothing. */
    @Nullable
    String ofContent(String source) {
        SurrogateKey key = bySource.get(source);
        if (key == null) {
            return null;
        }
        List<Texts> texts = texts(key);
        boolean empty = texts.stream().allMatch(text -> used(key.logic(), text).isEmpty());
        return empty || isRandom(key.logic(), texts) ? null : digest(key.logic(), texts);
    }

    private static boolean isRandom(SurrogateKey.Logic logic, List<Texts> texts) {
        return switch (logic) {
            case OV_ONLY, USE_FIRST_NON_OV_WHEN_OV_MISSING -> false;
            case GENERATE_UID_WHEN_OV_MISSING ->
                texts.stream().anyMatch(text -> text.operational().isEmpty());
            case GENERATE_UID_WHEN_OV_AND_NON_OV_MISSING ->
                texts.stream().anyMatch(text -> text.all().isEmpty());
            case GENERATE_UID_WHEN_ALL_OV_MISSING ->
                texts.stream().allMatch(text -> text.operational().isEmpty());
        };
    }

    private static List<String> used(SurrogateKey.Logic logic, Texts texts) {
        boolean takesNonOv = logic == SurrogateKey.Logic.USE_FIRST_NON_OV_WHEN_OV_MISSING
                || logic == SurrogateKey.Logic.GENERATE_UID_WHEN_OV_AND_NON_OV_MISSING;
        return takesNonOv && texts.operational().isEmpty() && !texts.all().isEmpty()
                ? texts.all().subList(0, 1)
                : texts.operational();
    }

    private static String digest(SurrogateKey.Logic logic, List<Texts> texts) {
        StringBuilder content = new StringBuilder();
        for (Texts ofAttribute : texts) {
            List<String> used = used(logic, ofAttribute);
            content.append(used.isEmpty() ? "null" : String.join("", used));
        }
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("MD5")
                            .digest(content.toString().getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<Texts> texts(SurrogateKey key) {
        List<Texts> all = new ArrayList<>();
        for (List<String> names : key.attributes()) {
            Texts texts = new Texts(new ArrayList<>(), new ArrayList<>());
            collect(attributes, names, 0, true, texts);
            for (ReferenceInput reference : references) {
                if (names.size() > 1 && reference.attribute().equals(names.get(0))) {
                    collect(reference.target().attributes(), names, 1, true, texts);
                    collect(reference.relationAttributes(), names, 1, true, texts);
                }
            }
            Collections.sort(texts.operational());
            all.add(texts);
        }
        return all;
    }

    /** Within one record, the operational values are the pinned ones or else all that are not ignored. */
    private static void collect(Attributes from, List<String> names, int depth, boolean parentIsOv, Texts into) {
        List<Value> values = depth < names.size()
                ? from.get(names.get(depth))
                : from.byName().values().stream().flatMap(List::stream).toList();
        boolean anyPinned = values.stream().anyMatch(value -> postedFlag(value) == Flag.PINNED);
        for (Value value : values) {
            boolean ov = parentIsOv && postedFlag(value) == (anyPinned ? Flag.PINNED : Flag.NEUTRAL);
            if (value instanceof Value.Nested nested) {
                collect(nested.attributes(), names, depth + 1, ov, into);
            } else if (value instanceof Value.Simple simple) {
                String text = simple.text().toLowerCase(Locale.ROOT);
                into.all().add(text);
                if (ov) {
                    into.operational().add(text);
                }
            }
        }
    }

    /** A key says what the source supplied, so no steward's flag changes it. */
    private static Flag postedFlag(Value value) {
        return value.note().stewarded() ? Flag.NEUTRAL : value.flag();
    }
}
