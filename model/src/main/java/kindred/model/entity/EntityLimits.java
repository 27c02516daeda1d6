package kindred.model.entity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.record.Content;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.model.tenant.SizeLimits;

/** Checks that what an entity's records add up to stays within a tenant's size limits. */
public final class EntityLimits {
    private final SizeLimits limits;

    public EntityLimits(SizeLimits limits) {
        this.limits = limits;
    }

    /** Refuses with 921 if an update would leave an entity with these records. */
    public void require(List<SourceRecord> records) {
        Optional<String> excess = excess(records);
        if (excess.isPresent()) {
            throw new Refusal(ErrorCode.WOULD_BE_TOO_LARGE, "The entity would have " + excess.get());
        }
    }

    /** What would be too large if the two merged; empty if they may. */
    public Optional<String> excess(Entity first, Entity second) {
        List<SourceRecord> records = new ArrayList<>(first.records());
        records.addAll(second.records());
        return excess(records);
    }

    /** Reads like {@code more than 200 crosswalks (maxCrosswalks)}; empty if all is within the limits. */
    public Optional<String> excess(List<SourceRecord> records) {
        if (records.size() > limits.maxCrosswalks()) {
            return Optional.of("more than " + limits.maxCrosswalks() + " crosswalks (maxCrosswalks)");
        }
        return fitsEvenIfAllDiffer(records) ? Optional.empty() : distinctExcess(records);
    }

    private boolean fitsEvenIfAllDiffer(List<SourceRecord> records) {
        long widest = 0;
        long subValues = 0;
        for (SourceRecord record : records) {
            int most = 0;
            for (List<Value> values : record.attributes().byName().values()) {
                most = Math.max(most, values.size());
                for (Value value : values) {
                    subValues += value.subValues();
                }
            }
            widest += most;
        }
        return widest <= limits.maxAttributeValues() && subValues <= limits.maxSubNestedAttributesPerEntity();
    }

    private Optional<String> distinctExcess(List<SourceRecord> records) {
        Map<String, Set<Content>> distinct = new HashMap<>();
        long subValues = 0;
        for (SourceRecord record : records) {
            for (Map.Entry<String, List<Value>> entry :
                    record.attributes().byName().entrySet()) {
                Set<Content> seen = distinct.computeIfAbsent(entry.getKey(), name -> new HashSet<>());
                for (Value value : entry.getValue()) {
                    subValues += seen.add(new Content(value)) ? value.subValues() : 0;
                }
                if (seen.size() > limits.maxAttributeValues()) {
                    return Optional.of("more than " + limits.maxAttributeValues() + " values of " + entry.getKey()
                            + " (maxAttributeValues)");
                }
            }
        }
        return subValues > limits.maxSubNestedAttributesPerEntity()
                ? Optional.of("more than " + limits.maxSubNestedAttributesPerEntity()
                        + " values inside nested attributes (maxSubNestedAttributesPerEntity)")
                : Optional.empty();
    }
}
