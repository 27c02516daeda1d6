package kindred.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** No labels, no settings. The truth is used for scoring only. */
class PublicDataTest {
    @Test
    void febrl3() throws IOException {
        assertThat(learnAndScore("febrl3").f1()).isGreaterThanOrEqualTo(0.998);
    }

    @Test
    void chicagoSites() throws IOException {
        assertThat(learnAndScore("chicago-sites").f1()).isGreaterThanOrEqualTo(0.90);
    }

    @Test
    void historical50k() throws IOException {
        Accuracy accuracy = learnAndScore("historical50k");
        assertThat(accuracy.f1()).isGreaterThanOrEqualTo(0.92);
        assertThat(accuracy.precision()).isGreaterThanOrEqualTo(0.99);
        assertThat(accuracy.recall()).isGreaterThanOrEqualTo(0.80);
    }

    private static Accuracy learnAndScore(String name) throws IOException {
        Labelled data = Labelled.read(name);
        Accuracy accuracy =
                data.deduplicated(Learner.learn(data.table(), Progress.NONE).configuration());
        System.out.printf(
                Locale.ROOT,
                "%s: precision %.4f, recall %.4f, F1 %.4f%n",
                name,
                accuracy.precision(),
                accuracy.recall(),
                accuracy.f1());
        return accuracy;
    }
}
