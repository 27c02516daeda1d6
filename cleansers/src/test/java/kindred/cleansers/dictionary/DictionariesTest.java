package kindred.cleansers.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DictionariesTest {
    @Test
    void everyBuiltInListIsThereAndNamesIgnoreCase() {
        assertThat(Dictionaries.builtInNames())
                .hasSize(8)
                .allSatisfy(name -> assertThat(Dictionaries.BUILT_IN
                                .entries(name.toUpperCase(Locale.ROOT))
                                .orElseThrow())
                        .isNotEmpty());
        assertThat(Dictionaries.BUILT_IN.entries("addressLine").orElseThrow())
                .contains("blvd", "ste")
                .doesNotContain("north", "n");
    }

    @Test
    void theGivenNamesHaveOver1200BasesEachWithASynonym() {
        List<String> rows =
                Dictionaries.BUILT_IN.entries("SynonymFirstNamesNA_2020-09-01").orElseThrow();
        assertThat(rows).allMatch(row -> row.matches("[a-z -]+(,[a-z -]+)+"));
        assertThat(rows.stream().map(row -> row.substring(0, row.indexOf(','))).distinct())
                .hasSizeGreaterThan(1_200);
    }

    @Test
    void anUploadReplacesABuiltInListForItsTenantOnly() {
        Dictionaries tenant = Dictionaries.of(Map.of("ADDRESSLINE", (char) 0xfeff + " Rue \r\n\r\nrue\nChemin"));
        assertThat(tenant.entries("addressLine")).contains(List.of("rue", "chemin"));
        assertThat(tenant.parsed(
                        "addressLine", Long.class, "lines", text -> text.lines().count()))
                .contains(4L);
        assertThat(Dictionaries.of(Map.of())
                        .parsed(
                                "addressLine",
                                Long.class,
                                "lines",
                                text -> text.lines().count())
                        .orElseThrow())
                .isGreaterThan(500);
    }

    @Test
    void aUrlIsOnlyAKey() {
        Dictionaries tenant = Dictionaries.of(Map.of("https://files.example/a/noise.txt", "x"));
        assertThat(tenant.text("https://files.example/a/noise.txt")).contains("x");
        assertThat(tenant.text("https://files.example/b/noise.txt")).isEmpty();
    }

    @Test
    void aDictionaryIsCutAtTheLastWholeLine() {
        String text = "abcdef\n".repeat(Dictionaries.MAX_CHARACTERS / 7 + 1) + "late";
        assertThat(Dictionaries.of(Map.of("big", text)).entries("big")).contains(List.of("abcdef"));
    }
}
