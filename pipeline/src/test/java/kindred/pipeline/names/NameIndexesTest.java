package kindred.pipeline.names;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.pipeline.search.IndexReads;
import kindred.pipeline.steward.Erasure;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameIndexesTest {
    private final Bench bench = new Bench(model("{First} {Last}"));

    /** With no changes allowed, each is found by reading the search index again. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1_000})
    void everyReplicaFollowsWritesMergesAndErasure(int mostChanges) {
        NameIndexes names = new NameIndexes(mostChanges, 0);
        bench.load(person("a", "First=Ann", "Last=Lee", "Email=a@x"), person("b", "First=Rui", "Last=Matos"));
        assertThat(find(names, "Lee Anne")).containsExactly(bench.id("a"));

        bench.load(person("b", "First=Rui", "Last=Pereira"), person("c", "First=Ann", "Last=Okafor", "Email=a@x"));
        assertThat(find(names, "Matos")).isEmpty();
        assertThat(find(names, "Perreira")).containsExactly(bench.id("b"));
        assertThat(find(names, "Okafor")).containsExactly(bench.id("a"));
        assertThat(find(names, "Lee")).containsExactly(bench.id("a"));

        new Erasure(bench.transactions).erase(bench.tenant(), "steward", bench.id("b"));
        assertThat(find(names, "Rui Pereira")).isEmpty();
    }

    @Test
    void aNewLabelPatternMakesNewNames() {
        NameIndexes names = new NameIndexes();
        bench.load(person("a", "First=Ann", "Last=Lee", "Town=Leiria"));
        assertThat(find(names, "Liria")).isEmpty();
        bench.configure(model("{Town}"));
        assertThat(find(names, "Liria")).containsExactly(bench.id("a"));
        assertThat(find(names, "Ann")).isEmpty();
    }

    private List<ObjectId> find(NameIndexes names, String name) {
        new IndexReads(bench, bench.transactions).catchUp(bench.tenant());
        return bench.transactions.load(
                bench.tenant(),
                loader -> names.of(bench.tenant(), loader)
                        .find(new Sought(NameWords.of(name), false, Set.of("Person"), List.of(), 10)));
    }

    private static Model model(String label) {
        return new Model()
                .with(Model.PERSON, "'dataLabelPattern':'" + label + "'")
                .automatic("Email", "{'exact':[@Email]}");
    }
}
