package kindred.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.files.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kindred.model.error.Refusal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private Fixtures files;

    @BeforeEach
    void directory(@TempDir Path directory) {
        files = new Fixtures(directory);
    }

    @Test
    void cellsReadAsTheSheetShowsThem() throws IOException {
        Path file = workbook();
        assertThat(read(file))
                .containsExactly(
                        List.of("zip", "born", "seen", "phone", "share"),
                        List.of("02134", "1984-03-02", "2024-01-31T14:05:00", "447700900123", "0.3"));
        assertThat(RowFile.open(file, ReadOptions.DETECT).notes())
                .hasSize(2)
                .first()
                .asString()
                .contains("'People'", "--sheet");
    }

    @Test
    void aSheetCanBeNamed() throws IOException {
        Path file = workbook();
        assertThat(read(file, Map.of("sheet", "cover"))).containsExactly(List.of("Read me"));
        assertThatThrownBy(() -> read(file, Map.of("sheet", "Peple")))
                .hasMessageContaining("nearest known name is 'People'");
    }

    @Test
    void bombsAreRefusedBeforeTheyAreRead() throws IOException {
        refuses(zip("xl/worksheets/sheet1.xml", "<row/>".repeat(100_000), 100), "unpacks to more than");
        refuses(zip("xl/sharedStrings.xml", "a".repeat(1 << 20), 40), "unpacks to more than");
        refuses(zip("xl/worksheets/sheet1.xml", "<c/>".repeat(1 << 18), 10), "bounded memory");
        refuses(zip("xl/worksheets/sheet1.xml", "<row><c r=\"ZZZZZZ1\"/></row>", 1), "bounded memory");
    }

    @Test
    void otherAndBrokenArchivesAreRefused() throws IOException {
        refuses(zip("people.csv", "a,b\n", 1), "no whole XLSX workbook");
        refuses(files.write(Arrays.copyOf(Files.readAllBytes(workbook()), 900)), "no whole XLSX workbook");
    }

    private static void refuses(Path file, String cause) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private Path workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            book.newWorksheet("Cover").value(0, 0, "Read me");
            Worksheet sheet = book.newWorksheet("People");
            sheet.value(0, 1, "Our people");
            List<String> header = List.of("zip", "born", "seen", "phone", "share");
            header.forEach(name -> sheet.value(2, 1 + header.indexOf(name), name));
            sheet.value(3, 1, 2134);
            sheet.style(3, 1).format("00000").set();
            sheet.value(3, 2, LocalDate.of(1984, 3, 2));
            sheet.style(3, 2).format("dd/mm/yy").set();
            sheet.value(3, 3, LocalDateTime.of(2024, 1, 31, 14, 5));
            sheet.style(3, 3).format("m/d/yy h:mm").set();
            sheet.value(3, 4, 4.47700900123E11);
            sheet.value(3, 5, 0.1 + 0.2);
            sheet.style(3, 5).format("0.0 \"days\"").set();
        }
        return files.write(bytes.toByteArray());
    }

    private Path zip(String name, String piece, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            for (int i = 0; i < times; i++) {
                zip.write(piece.getBytes(UTF_8));
            }
        }
        return files.write(bytes.toByteArray());
    }
}
