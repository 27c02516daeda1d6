package kindred.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class PopulationTest {
    private final Population population = Population.invent();

    @Test
    void isTheSameEveryTimeWithAKeyPerRecord() {
        assertThat(Population.invent()).isEqualTo(population);
        assertThat(population.records()).hasSizeBetween(2_500, 4_000);
        assertThat(population.records().stream().map(DemoRecord::key).distinct())
                .hasSameSizeAs(population.records());
    }

    @Test
    void holdsNoContactThatCouldBeReal() {
        assertThat(values("Email")).isNotEmpty().allMatch(email -> email.matches("(?i).+@example\\.(com|org|net)"));
        assertThat(values("Website")).isNotEmpty().allMatch(site -> site.matches("(?i).+\\.example"));
        assertThat(values("Phone.Number"))
                .isNotEmpty()
                .allMatch(phone -> phone.replaceAll("\\D", "").matches("1?\\d{3}55501\\d\\d"));
        assertThat(values("TaxId")).isNotEmpty().allMatch(id -> id.matches("00-?\\d{7}"));
    }

    @Test
    void subAttributesShareOneNestedValue() {
        JsonNode entity = DemoRecord.entity("Individual", Map.of("Address.City", "Rushlow", "Address.Street", "1 Elm"));

        assertThat(entity.at("/attributes/Address")).hasSize(1);
        assertThat(entity.at("/attributes/Address/0/value/City/0/value").asText())
                .isEqualTo("Rushlow");
        assertThat(entity.at("/attributes/Address/0/value/Street/0/value").asText())
                .isEqualTo("1 Elm");
    }

    @Test
    void theShellGetsAQuotedWordBackUnchanged() throws IOException {
        String word = "O'Connell \"$HOME\" `id` \\ !";
        Process shell = new ProcessBuilder("sh", "-c", "printf %s " + NextSteps.quoted(word)).start();

        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo(word);
    }

    private List<String> values(String path) {
        return population.records().stream()
                .map(record -> record.values().get(path))
                .filter(Objects::nonNull)
                .toList();
    }
}
