package kindred.model.entity;

import static kindred.model.Shop.record;
import static kindred.model.Shop.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kindred.model.Shop;
import kindred.model.record.SourceRecord;
import kindred.model.tenant.SizeLimits;
import org.junit.jupiter.api.Test;

class EntityTest {
    private static final Stamp LATER = new Stamp("steward", 2_000_000);

    @Test
    void absorbingKeepsEveryRecordAndTheLosersOwnMerges() {
        Entity winner =
                decorated(Shop.entity("Person", 1, List.of(record("CRM:1", 1, ""))), List.of("a"), Period.ALWAYS);
        Entity loser = decorated(
                Shop.entity("Person", 5, List.of(record("ERP:1", 1, ""), record("ERP:2", 1, ""))),
                List.of("b", "a"),
                new Period(3L, null));
        List<RuleScore> rules = List.of(new RuleScore("rule", null, null));

        Entity merged = winner.absorb(loser, LATER, MergeReason.BY_RULES, rules, 9);

        assertThat(merged.contributorIds()).extracting(ObjectId::number).containsExactly(1L, 5L, 6L);
        assertThat(merged.records()).hasSize(3).containsAll(loser.records());
        assertThat(merged.contributors())
                .extracting(Contributor::merge)
                .containsExactly(
                        null,
                        new Merge(winner.id(), LATER, MergeReason.BY_RULES, rules, 9, 1, 2),
                        loser.contributors().get(1).merge());
        assertThat(merged.version()).isEqualTo(2);
        assertThat(merged.updated()).isEqualTo(LATER);
        assertThat(merged.created()).isEqualTo(winner.created());
        assertThat(merged.tags()).containsExactly("a", "b");
        assertThat(merged.roles()).containsExactly("a", "b");
        assertThat(merged.period()).isEqualTo(loser.period());
    }

    @Test
    void limitsCountDistinctValues() {
        EntityLimits limits = new EntityLimits(new SizeLimits(2, 3, 100, 2));
        SourceRecord two = record("CRM:1", 1, "'Name':['a','b'],'Phone':{'value':{'Number':'1','Type':'x'}}");
        SourceRecord same = record("CRM:2", 1, "'Name':['b','a'],'Phone':{'value':{'Type':'x','Number':'1'}}");

        assertThat(limits.excess(Shop.entity(two), Shop.entity(same))).isEmpty();
        assertThat(limits.excess(Shop.entity(two), Shop.entity(record("CRM:3", 1, "'Name':'c'"))))
                .contains("more than 2 values of Name (maxAttributeValues)");
        assertThat(limits.excess(List.of(two, record("CRM:3", 1, "'Phone':{'value':{'Number':'2'}}")))
                        .orElseThrow())
                .contains("maxSubNestedAttributesPerEntity");
        assertThat(refusal(() -> limits.require(List.of(two, same, two, same))))
                .isEqualTo("921 The entity would have more than 3 crosswalks (maxCrosswalks)");
    }

    private static Entity decorated(Entity entity, List<String> words, Period period) {
        return new Entity(
                entity.type(), entity.version(), entity.updated(), entity.contributors(), words, words, period);
    }
}
