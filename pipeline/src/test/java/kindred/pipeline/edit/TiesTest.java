package kindred.pipeline.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;

class TiesTest {
    @Test
    void tiesBreakTheSameWayInEveryLoadOrderInReadsAndInEvents() {
        List<Post> posts = new ArrayList<>(Stream.of("c", "a", "b")
                .map(key -> Desk.person(
                        key, 2001, "'Email':'e','First':'Of " + key + "','Line':{'value':{'Number':'" + key + "'}}"))
                .toList());
        for (int turn = 0; turn < posts.size(); turn++) {
            Collections.rotate(posts, 1);
            Desk desk = new Desk();
            posts.forEach(desk.bench::load);

            JsonNode read = desk.read("a");
            List<JsonNode> published = desk.bench.events().stream()
                    .map(event -> event.body().path("object"))
                    .filter(object -> object.path("uri").equals(read.path("uri")))
                    .toList();

            assertThat(desk.show("a", "First")).isEqualTo("*Of a Of b Of c");
            assertThat(desk.show("a", "Line")).isEqualTo("*(a) (b) (c)");
            assertThat(published.get(published.size() - 1).path("attributes")).isEqualTo(read.path("attributes"));
        }
    }
}
