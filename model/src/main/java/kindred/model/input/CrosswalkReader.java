package kindred.model.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.Uris;
import kindred.model.entity.Period;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.record.CrosswalkKey;
import kindred.model.tenant.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Reads posted crosswalks, and the periods that go with them. */
final class CrosswalkReader {
    private static final String SURROGATE = "Surrogate";

    private final BusinessConfiguration configuration;
    private final SizeLimits limits;

    CrosswalkReader(BusinessConfiguration configuration, SizeLimits limits) {
        this.configuration = configuration;
        this.limits = limits;
    }

    /** Distinct by key. A lone crosswalk of the default source without a value asks for the default crosswalk. */
    List<CrosswalkInput> read(Field array, SurrogateKeys surrogates) {
        if (array.size() == 1 && surrogates.bySource().isEmpty()) {
            CrosswalkInput only = crosswalk(array.element(0), surrogates, true);
            return only == null ? List.of() : List.of(only);
        }
        Map<CrosswalkKey, CrosswalkInput> distinct = new LinkedHashMap<>();
        for (int i = 0; i < array.size(); i++) {
            add(array, crosswalk(array.element(i), surrogates, array.size() == 1), distinct);
        }
        for (CrosswalkInput supplied : List.copyOf(distinct.values())) {
            String source = supplied.key().source();
            String derived = supplied.dataProvider() ? surrogates.enforced(source) : null;
            if (derived != null) {
                // It only identifies: many records share it, and as a provider it would tie their contributors
                // together.
                CrosswalkKey key = new CrosswalkKey(source, supplied.key().table(), derived);
                add(array, CrosswalkInput.identifying(key), distinct);
            }
        }
        return List.copyOf(distinct.values());
    }

    /** A reference's relation is known by its two ends, so a crosswalk that asks for a derived key is left out. */
    List<CrosswalkInput> readOfReference(Field array) {
        Map<CrosswalkKey, CrosswalkInput> distinct = new LinkedHashMap<>();
        for (int i = 0; i < array.size(); i++) {
            Field crosswalk = array.element(i).object(ErrorCode.BAD_PARAMETER);
            if (!asksForSurrogate(crosswalk.at("value").text(ErrorCode.BAD_PARAMETER))) {
                add(array, crosswalk(crosswalk, SurrogateKeys.NONE, false), distinct);
            }
        }
        return List.copyOf(distinct.values());
    }

    /** A crosswalk that may lack its value, and so may be absent altogether. */
    CrosswalkInput ofEdit(Field json) {
        return crosswalk(json, source(json.at("type")), text(json, "value"));
    }

    /** Values need a crosswalk to own them; an object without any gets the default one. */
    static boolean lacksProvider(List<CrosswalkInput> crosswalks) {
        for (CrosswalkInput crosswalk : crosswalks) {
            if (crosswalk.dataProvider()) {
                return false;
            }
        }
        return !crosswalks.isEmpty();
    }

    static Refusal withoutProvider(Field array, ErrorCode code) {
        return array.refusal(code, "every crosswalk has dataProvider false, so none can own the values");
    }

    /** The object's active period. An end that only repeats what its ended crosswalks imply is not kept as its own. */
    static Period period(Field object, List<CrosswalkInput> crosswalks) {
        Field dates = object.json.path("activeness").isObject() ? object.at("activeness") : object;
        Long start = dates.time("startDate");
        Long end = dates.time("endDate");
        if (end != null && end.equals(impliedEnd(crosswalks))) {
            end = null;
        }
        if (start != null && end != null && end < start) {
            throw dates.at("endDate").refusal(ErrorCode.BAD_PARAMETER, "lies before startDate");
        }
        return start == null && end == null ? Period.ALWAYS : new Period(start, end);
    }

    private static @Nullable Long impliedEnd(List<CrosswalkInput> crosswalks) {
        Long latest = null;
        for (CrosswalkInput crosswalk : crosswalks) {
            Long end = crosswalk.deleteDate();
            if (end == null) {
                return null;
            }
            latest = latest == null || end > latest ? end : latest;
        }
        return latest;
    }

    private void add(Field array, @Nullable CrosswalkInput crosswalk, Map<CrosswalkKey, CrosswalkInput> distinct) {
        if (crosswalk != null) {
            distinct.merge(crosswalk.key(), crosswalk, (a, b) -> a.dataProvider() || !b.dataProvider() ? a : b);
        }
        if (distinct.size() > limits.maxCrosswalks()) {
            throw array.refusal(
                    ErrorCode.OBJECT_TOO_LARGE,
                    "has more than " + limits.maxCrosswalks() + " crosswalks (maxCrosswalks)");
        }
    }

    private @Nullable CrosswalkInput crosswalk(Field json, SurrogateKeys surrogates, boolean alone) {
        if (!json.json.isObject()) {
            throw json.refusal(ErrorCode.BAD_PARAMETER, "must be an object");
        }
        String source = source(json.at("type"));
        String posted = text(json, "value");
        String value = asksForSurrogate(posted) ? surrogates.requested(source) : posted;
        if (value == null) {
            if (alone && posted.isEmpty() && source.equals(CrosswalkKey.DEFAULT_SOURCE)) {
                return null;
            }
            throw json.at("value")
                    .refusal(
                            ErrorCode.BAD_PARAMETER,
                            "needs the record's key, because the type has no surrogate key for source " + source);
        }
        return crosswalk(json, source, value);
    }

    private CrosswalkInput crosswalk(Field json, String source, String value) {
        boolean dataProvider = json.isSet("dataProvider", true);
        boolean contributorProvider = json.isSet("contributorProvider", false);
        if (dataProvider && contributorProvider) {
            throw json.at("contributorProvider").refusal(ErrorCode.BAD_PARAMETER, "needs dataProvider false");
        }
        String url = text(json, "url");
        return new CrosswalkInput(
                new CrosswalkKey(source, text(json, "sourceTable"), value),
                url.isEmpty() ? null : url,
                dataProvider,
                contributorProvider,
                json.time("createDate"),
                json.time("updateDate"),
                json.time("sourcePublishDate"),
                json.time("deleteDate"));
    }

    private String source(Field type) {
        if (type.absent()) {
            return CrosswalkKey.DEFAULT_SOURCE;
        }
        String spelling = type.text(ErrorCode.UNKNOWN_SOURCE);
        return configuration
                .findSource(spelling)
                .orElseThrow(() -> type.refusal(
                        ErrorCode.UNKNOWN_SOURCE,
                        Spelling.unknown(
                                "source",
                                spelling.replace(Uris.SOURCES, ""),
                                configuration.sources().keySet())))
                .name();
    }

    private String text(Field json, String key) {
        return json.at(key).text(ErrorCode.BAD_PARAMETER, limits);
    }

    static boolean asksForSurrogate(String value) {
        return value.isEmpty() || value.equals(SURROGATE);
    }
}
