package kindred.pipeline.steward;

import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchStrategy;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.read.PotentialMatches;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.store.Mark;
import org.junit.jupiter.api.Test;

class StewardTest {
    private static final Model MODEL = new Model()
            .automatic("Email", "{'exact':[@Email]}")
            .automatic("PhoneAndLast", "{'exact':[@Phone,@Last]}")
            .suspect("Town", "{'exact':[@Town]}");

    private final Bench bench = new Bench(MODEL);
    private final Marking marking = new Marking(bench.transactions);

    private Entity merge(String one, String other, ObjectId winner) {
        return new ManualMerge(bench.transactions)
                .merge(bench.tenant(), "steward", List.of(bench.id(one), bench.id(other)), winner);
    }

    @Test
    void noAutomaticMergeJoinsAMarkedPairThroughAThird() {
        bench.load(person("a", "Email=x", "Town=Leeds"), person("b", "Email=y", "Town=Leeds"));
        bench.notAMatch("a", "b");
        assertThat(bench.review()).isEmpty();

        bench.load(person("bridge", "Email=x", "Email=y"));

        assertThat(bench.entities("a", "b")).containsOnly("a+bridge", "b");
        assertThat(bench.review()).isEmpty();

        marking.lift(bench.tenant(), "steward", bench.id("b"), bench.id("bridge"), Mark.Kind.NOT_A_MATCH);

        assertThat(bench.entities("a", "b")).containsOnly("a+b+bridge");
    }

    @Test
    void aManualMergeOverridesAMarkMovesThePairsAndCascadesAtOnce() {
        bench.load(
                person("a", "Phone=1"),
                person("b", "Last=Okafor", "Town=Leeds"),
                person("c", "Phone=1", "Last=Okafor"),
                person("d", "Town=Leeds"));
        bench.notAMatch("a", "b");
        ObjectId oldest = bench.id("a");

        Entity merged = merge("b", "a", null);

        assertThat(merged.id()).isEqualTo(oldest);
        assertThat(Bench.name(merged)).isEqualTo("a+b+c");
        assertThat(bench.review()).containsOnly("a+b+c~d");
        assertThat(new PotentialMatches(bench.transactions).marked(bench.tenant(), oldest, Mark.Kind.NOT_A_MATCH))
                .isEmpty();
    }

    @Test
    void anExplicitWinnerKeepsItsId() {
        bench.load(person("a", "First=Ann"), person("b", "First=Anne"));
        ObjectId younger = bench.id("b");

        assertThat(merge("a", "b", younger).id()).isEqualTo(younger);
        assertThat(merge("a", "b", null).version())
                .as("a second merge changes nothing")
                .isEqualTo(2);
    }

    @Test
    void entitiesOfDifferentTypesNeitherMergeNorAreMarked() {
        bench.load(person("a", "First=Ann"), location("l", "City=Leeds"));

        assertThatThrownBy(() -> merge("a", "l", null)).hasFieldOrPropertyWithValue("code", ErrorCode.TYPES_DIFFER);
        assertThatThrownBy(() -> bench.notAMatch("a", "l")).hasFieldOrPropertyWithValue("code", ErrorCode.TYPES_DIFFER);
    }

    @Test
    void aManualMatchOutlastsUpdatesAndMergesUntilItIsRejected() {
        bench.load(person("old", "Email=x"), person("a", "First=Ann"), person("b", "First=Bea"));
        marking.set(bench.tenant(), "steward", bench.id("a"), bench.id("b"), Mark.Kind.A_MATCH);

        bench.load(person("a", "Email=x"));
        assertThat(bench.review()).containsOnly("a+old~b");
        bench.events();

        bench.notAMatch("b", "old");
        bench.notAMatch("old", "b");

        assertThat(bench.review()).isEmpty();
        assertThat(bench.eventTypes())
                .startsWith("AS_MATCHES_RESET", "NOT_MATCHES_SET")
                .containsOnlyOnce("NOT_MATCHES_SET");
    }

    @Test
    void aTenantMayLetUpdatesLiftMarks() {
        Bench lenient = new Bench(
                MODEL,
                Bench.settings(MatchStrategy.INCREMENTAL_V2, 300, 200, MarkRemoval.ANY_MATCHING_ATTRIBUTE, false));
        lenient.load(person("a", "Town=Leeds"), person("b", "Town=Leeds"));
        lenient.notAMatch("a", "b");

        assertThat(lenient.load(person("a", "Town=Leeds", "First=Ann")).review())
                .isEmpty();
        assertThat(lenient.load(person("a", "Town=Leeds", "Phone=1")).review()).containsOnly("a~b");
    }

    @Test
    void aDeletionTakesLoserIdsAndPairsAndFreesTheCrosswalks() {
        ObjectId loser = bench.post(List.of(
                        person("a", "Email=x", "Town=Leeds"), person("b", "Email=x"), person("c", "Town=Leeds")))
                .get(1)
                .id();
        ObjectId winner = bench.settle().id("a");
        Deletion deletion = new Deletion(bench.transactions);
        assertThatThrownBy(() -> deletion.delete(bench.tenant(), "loader", loser))
                .hasFieldOrPropertyWithValue("code", ErrorCode.BAD_PARAMETER);

        deletion.delete(bench.tenant(), "loader", winner);

        assertThat(new EntityReads(bench.transactions).holding(bench.tenant(), List.of(winner, loser)))
                .isEmpty();
        assertThat(bench.review()).isEmpty();
        assertThat(bench.load(person("b", "Email=x")).entities("b")).containsOnly("b");
        assertThat(bench.id("b")).isNotIn(winner, loser);
    }
}
