package kindred.pipeline.match;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import kindred.model.entity.Hold;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.store.Pair;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AmbiguityTest {
    private final Bench bench = new Bench(
            new Model().automatic("Name", "{'exact':[@First,@Last],'exactOrNull':[@Suffix]}"),
            Bench.holdingAmbiguous());

    private static Post smith(String key, String... more) {
        return person(
                key,
                Stream.concat(Stream.of("First=John", "Last=Smith"), Stream.of(more))
                        .toArray(String[]::new));
    }

    @BeforeEach
    void loadThreeSmiths() {
        bench.load(smith("jr", "Suffix=Jr"), smith("sr", "Suffix=Sr"), smith("plain"));
    }

    @Test
    void aRecordThatMatchesTwoWhoDoNotMatchWaits() {
        assertThat(bench.review()).containsOnly("jr~plain", "plain~sr");
        assertThat(bench.<List<Pair>>read(session -> session.pairs().of(List.of(bench.id("plain")))))
                .extracting(Pair::hold)
                .containsOnly(Hold.AMBIGUOUS);
    }

    @Test
    void itStillWaitsWhenOneOfTheTwoIsMatchedAgain() {
        bench.load(smith("jr", "Suffix=Jr", "Town=Leeds"));

        assertThat(bench.review()).containsOnly("jr~plain", "plain~sr");
    }

    @Test
    void itMergesOnceAStewardHasRuledOneOut() {
        bench.notAMatch("sr", "plain");

        assertThat(bench.settle().entities("jr", "sr")).containsOnly("jr+plain", "sr");
        assertThat(bench.review()).isEmpty();
    }

    @Test
    void recordsThatAllMatchEachOtherMergeAsEver() {
        bench.load(person("a", "First=Ann", "Last=Lee"));

        bench.load(person("b", "First=Ann", "Last=Lee"), person("c", "First=Ann", "Last=Lee", "Suffix=PhD"));

        assertThat(bench.entities("a")).containsOnly("a+b+c");
    }
}
