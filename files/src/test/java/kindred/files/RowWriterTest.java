package kindred.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RowWriterTest {
    @TempDir
    Path directory;

    @Test
    void aFormulaIsWrittenAsTextAndANumberAsItIs() {
        List<String> cells = List.of("=1+1", " @SUM(A1)", "-2+3", "+cmd", "x;=1", "-5.5", "+44 (20) 7946-0000", "007");
        assertThat(new String(RowWriter.csv(List.of(cells)), UTF_8))
                .isEqualTo("'=1+1,' @SUM(A1),'-2+3,'+cmd,\"x;=1\",-5.5,+44 (20) 7946-0000,007\n");
    }

    @ParameterizedTest
    @EnumSource
    void whatIsWrittenReadsBack(Format format) throws IOException {
        List<String> pieces = List.of(
                "a", "007", ",", ";", "\t", "\"", "\n", " ", "é", "😀", "<", "&", "|", "-", "@", "_x0041_", "#");
        Random dice = new Random(5);
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("one", "two", "three"), List.of("=A1", "0012", "1e5")));
        for (int row = 0; row < 1500; row++) {
            table.add(Stream.generate(() -> dice.ints(dice.nextInt(6), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining("", "", "z"))
                            .strip())
                    .limit(3)
                    .toList());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (RowWriter writer = RowWriter.of(format, table.get(0), bytes)) {
            for (List<String> row : table.subList(1, table.size())) {
                writer.write(row);
            }
        }
        assertThat(Fixtures.read(new Fixtures(directory).write(bytes.toByteArray())))
                .containsExactlyElementsOf(table);
    }
}
