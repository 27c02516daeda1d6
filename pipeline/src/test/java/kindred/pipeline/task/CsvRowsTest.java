package kindred.pipeline.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRowsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "+4712345678", "-1+1", "@SUM(A1)", "\tx", "\r=1", "  =1", "\uff1d1", "=\"a\",\"b\""})
    void aCellThatBeginsLikeAFormulaStaysText(String cell) {
        assertThat(readBack(cell)).containsExactly("id", "'" + cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-12.5", "a=b", "Lee, \"Ann\"\n=1", " Åse", "007"})
    void anyOtherCellIsKeptAsItIs(String cell) {
        assertThat(readBack(cell)).containsExactly("id", cell);
    }

    private static List<String> readBack(String cell) {
        return CsvReader.builder()
                .ofCsvRecord(new String(CsvRows.row(List.of("id", cell)), UTF_8))
                .iterator()
                .next()
                .getFields();
    }
}
