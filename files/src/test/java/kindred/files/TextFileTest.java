package kindred.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.files.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextFileTest {
    private static final String CLEAN = """
            name,zip,street,note
            Zoë Müller,02134,"1 High St, Flat 2",
            Ann O’Neil,10115,"Mill Lane
            North","says ""hi"" twice"
            Bo Li,00501,Elm Road,5 €
            """;
    private static final List<List<String>> TABLE = List.of(
            List.of("name", "zip", "street", "note"),
            List.of("Zoë Müller", "02134", "1 High St, Flat 2", ""),
            List.of("Ann O’Neil", "10115", "Mill Lane\nNorth", "says \"hi\" twice"),
            List.of("Bo Li", "00501", "Elm Road", "5 €"));

    private Fixtures files;

    @BeforeEach
    void directory(@TempDir Path directory) {
        files = new Fixtures(directory);
    }

    static Stream<Named<byte[]>> saved() throws IOException {
        return Stream.of(
                text("clean", CLEAN),
                text("BOM", "\uFEFF" + CLEAN),
                named("UTF-16", ("\uFEFF" + separated("\t")).getBytes(StandardCharsets.UTF_16LE)),
                named("UTF-16 without a mark", CLEAN.getBytes(StandardCharsets.UTF_16BE)),
                named("UTF-32", ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-32LE"))),
                named("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
                named(
                        "a stray byte",
                        new String(CLEAN.getBytes(UTF_8), StandardCharsets.ISO_8859_1)
                                .replace("Ã«", "ë")
                                .getBytes(StandardCharsets.ISO_8859_1)),
                named("gzip", gzip(CLEAN.getBytes(UTF_8), 1)),
                text("decomposed accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
                text("CRLF", CLEAN.replace("\n", "\r\n")),
                text("CR", CLEAN.replace("\n", "\r")),
                text("semicolons", separated(";")),
                text("bars", separated("|")),
                text("spaces after commas", separated(", ")),
                text("sep line", "sep=~\r\n" + separated("~")),
                text("title", "Customers, March\n\n" + CLEAN),
                text("title over semicolons", "Customers, March, all regions\n" + separated(";")),
                text("padded title", "Customers,,,\n,,,\n" + CLEAN),
                text("export details", "Exported:,2024-01-31\nBy:,ops\n\n" + CLEAN),
                text("group names", "Who,Where,,\n" + CLEAN),
                text("padded header", CLEAN.replace("name,zip,", " name\u00A0,zip ,")),
                text("empty rows", CLEAN.replace("Bo Li", "\n  \n,,,\nBo Li") + ",,,\n\n\u001A"),
                text("many blank lines", separated(";") + "  \n".repeat(50)),
                text("short row", CLEAN.replace("2\",\n", "2\"\n")),
                text("trailing separators", CLEAN.replace("note\n", "note,,\n").replace("€", "€,,")),
                text("two files joined", CLEAN.replace("Bo Li", "\uFEFFname,zip,street,note\nBo Li")),
                text("forced text", CLEAN.replace("02134", "=\"02134\"")),
                text("code fence", "```csv\n" + CLEAN + "```\n"));
    }

    @ParameterizedTest
    @MethodSource("saved")
    void readsAsTheCleanFileDoes(byte[] content) {
        assertThat(read(files.write(content))).isEqualTo(TABLE);
    }

    @Test
    void rowsKnowTheLineOnWhichTheyStart() {
        RowFile file = RowFile.open(files.write("Title\n\n" + CLEAN), ReadOptions.DETECT);
        List<Long> lines = new ArrayList<>();
        file.forEach(row -> lines.add(row.line()));
        assertThat(lines).containsExactly(4L, 5L, 7L);
        assertThat(file.notes()).singleElement().asString().contains("Line 3", "--header-line");
    }

    @Test
    void everyColumnGetsADistinctName() {
        assertThat(read(files.write(",phone,Phone,,town\n0,1,2,x,Ely\n1,3,4,y,Rye\n"))
                        .get(0))
                .containsExactly("column_1", "phone", "Phone_2", "column_4", "town");
    }

    @Test
    void narrowTablesKeepTheirFirstRow() {
        assertThat(read(files.write("name\nAnn\n\"Li, Bo\"\n")))
                .containsExactly(List.of("name"), List.of("Ann"), List.of("Li, Bo"));
        assertThat(read(files.write("id,name\n\n1,Ann\n"))).containsExactly(List.of("id", "name"), List.of("1", "Ann"));
        assertThat(read(files.write("name;price\nAnn;1,5\nBo;2,5\n")).get(1)).containsExactly("Ann", "1,5");
        assertThat(read(files.write("name\ttown\n\"Big\" Jim\tEly\n")).get(1)).containsExactly("\"Big\" Jim", "Ely");
    }

    @Test
    void aMissingHeaderIsNoticedAndCanBeDeclared() {
        Path file = files.write("Ann,ann@example.org\nBo,bo@example.org\n");
        refuses(file, "Line 1", "--header-line");
        assertThat(read(file, Map.of("headerLine", "0"))).hasSize(3).first().isEqualTo(List.of("column_1", "column_2"));
    }

    @Test
    void anotherCodePageMustBeNamed() {
        Path file = files.write("name,town\nИван Петров,Тверь\n".getBytes(Charset.forName("windows-1251")));
        refuses(file, "Line 2", "--encoding");
        assertThat(read(file, Map.of("encoding", "windows-1251")).get(1)).containsExactly("Иван Петров", "Тверь");
    }

    @Test
    void aFaultNamesItsLineAndNoValue() {
        refuses(files.write("a,b\n1,2\n3,\"secret\n4,5\n"), "Line 3", "quote");
        refuses(files.write("a,b\n1,2\n3,\"secret\n4,\"five\"\n"), "Line 3", "quote");
        refuses(files.write("a,b\n1,2\n3,secret,4\n5,6\n"), "Line 3 has 3 cells, but the header has 2");
        refuses(files.write("a,b\n1," + "secret".repeat(200_000)), "Line 2");
        refuses(files.write("a,b\n1,2\n" + "x,".repeat(2000)), "Line 3", "1000 columns");
        refuses(files.write("{\"a\":1}\n\n{\"a\":secret}\n"), "Line 3 is not valid JSON");
    }

    @Test
    void whatIsNoTableIsRefusedByName() throws IOException {
        refuses(files.write(" \n"), "empty");
        refuses(files.write("%PDF-1.7\n"), "not CSV");
        refuses(files.write("[\n {\"a\":1}]"), "JSON array");
        refuses(files.write(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0}), "XLS");
        refuses(files.write(Arrays.copyOf(gzip(CLEAN.getBytes(UTF_8), 1), 30)), "cut off");
        refuses(files.write(gzip("a,b\n".repeat(1 << 18).getBytes(UTF_8), 40)), "unpacks to more than");
    }

    @Test
    void jsonLinesAreFlattened() {
        Path file = files.write("""
                {"id":7,"name":"Ann","home":{"zip":"02134"},"tags":["a","b"]}

                {"name":null,"id":1.50,"phones":[{"n":"1"},{"n":"2"}],"ok":true}
                """);
        assertThat(read(file))
                .containsExactly(
                        List.of("id", "name", "home.zip", "tags", "phones.1.n", "phones.2.n", "ok"),
                        List.of("7", "Ann", "02134", "a|b", "", "", ""),
                        List.of("1.50", "", "", "", "1", "2", "true"));
    }

    private static void refuses(Path file, String... parts) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(Refusal.class)
                .message()
                .contains(parts)
                .doesNotContain("secret");
    }

    private static Named<byte[]> text(String name, String text) {
        return named(name, text.getBytes(UTF_8));
    }

    private static String separated(String separator) {
        return CLEAN.replaceAll(",(?! Flat)", separator);
    }

    private static byte[] gzip(byte[] content, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            for (int i = 0; i < times; i++) {
                out.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
