package kindred.files.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kindred.files.Cells;
import kindred.files.DateSurvey;
import kindred.files.Fixtures;
import kindred.files.ReadOptions;
import kindred.files.Row;
import kindred.files.RowFile;
import kindred.files.Shop;
import kindred.model.config.BusinessConfiguration;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappingTest {
    private static final ObjectNode DOCUMENT = Shop.configuration();
    private static final BusinessConfiguration CONFIGURATION = LearnedConfiguration.parse(DOCUMENT);

    @TempDir
    Path directory;

    @Test
    void columnsGoToTheAttributesThatTheyAreNamedAfter() {
        String csv =
                "FIRST ,family_name,email,email2,Phone Number,Phone 2 Number,born,shoe\nAnn,Lee,a@x.org,b@x.org,01,02,13/2/1990,38\n";
        assertThat(values(csv, "{}"))
                .containsExactly(
                        "First=Ann",
                        "Last=Lee",
                        "Email=a@x.org",
                        "Email=b@x.org",
                        "Phone={Number=01}",
                        "Phone={Number=02}",
                        "Born=1990-02-13");
        assertThat(resolve(open(csv), "{}").ignoredColumns()).containsExactly("shoe");
    }

    @Test
    void aCellIsSplitIntoValuesOrOverAttributes() {
        assertThat(values("name,tel,kinds,fax,town\n\"Lee, Ann, Dr\",(0)1 / 0-2,home/work,,Ely\n", """
                        {'otherColumns':'ignore','columns':[
                          {'column':'name','split':',','attributes':['Last','First']},
                          {'column':'tel','split':'/','cleansers':['digits'],'attribute':'Phone.Number'},
                          {'column':'kinds','split':'/','attribute':'Phone.Type'},
                          {'column':'fax','attribute':'Phone.2.Number'},
                          {'value':'fax','attribute':'Phone.2.Type'}]}"""))
                .containsExactly(
                        "Last=Lee", "First=Ann, Dr", "Phone={Number=01, Type=home}", "Phone={Number=02, Type=work}");
    }

    @Test
    void cleansersRunInOrder() {
        assertThat(values("a,b,c,d\nANN-MARIE  O'NEIL,None,Lee (née Li),Иван\n", """
                        {'entityType':'Person','columns':[
                          {'column':'a','attribute':'First','cleansers':['singleSpaces','titleCase']},
                          {'column':'b','attribute':'Email','cleansers':[{'drop':['none']}]},
                          {'column':'c','attribute':'Last','cleansers':[{'replace':'(.*) .née (.*).','with':'$2/$1'},'upperCase']},
                          {'column':'d','attribute':'Town','cleansers':[{'class':'TransliterateCleanser'}]}]}"""))
                .containsExactly("First=Ann-Marie O'Neil", "Last=LI/LEE", "Town=ivan");
    }

    @Test
    void typedValuesAreReadAsPeopleWriteThem() {
        assertThat(values("spent;member;born\n1.234,50;Yes;n/a\n", "{}"))
                .containsExactly("Spent=1234.50", "Member=true");
        assertThat(values("spent;member\n1,234.5;0\n", "{}")).containsExactly("Spent=1234.5", "Member=false");
        assertThat(values("spent;member\n1,234;0\n", "{}"))
                .as("left to be refused")
                .contains("Spent=1,234");
    }

    @Test
    void jsonArraysAndObjectsKeepTheirShape() {
        assertThat(values(
                        "{\"email\":[\"a@x.org\",\"b@x.org\"],\"phone\":[{\"number\":\"1\",\"type\":\"home\"},{\"number\":\"2\"}]}",
                        "{}"))
                .containsExactly("Email=a@x.org", "Email=b@x.org", "Phone={Number=1, Type=home}", "Phone={Number=2}");
    }

    @Test
    void ambiguousDatesNeedAFormatOnlyWhereTheyAreStoredAsDates() {
        String csv = "last,born,other\nLee,01/02/1990,03/04/1991\n";
        assertThatThrownBy(resolve(open(csv), "{}")::refuseAmbiguity)
                .message()
                .contains("'born'", "--date-order")
                .doesNotContain("'other'");
        assertThat(values(csv, "{'columns':[{'column':'born','attribute':'Born','dateFormat':'dd/MM/yyyy'}]}"))
                .contains("Born=1990-02-01");
    }

    @Test
    void allFaultsAreReportedWithTheirPlaces() {
        assertThatThrownBy(
                        () -> mapping(
                                "{'colums':[],'columns':[{'attribute':'A','dateFormat':'x','cleansers':['uper',{'class':'Nope'},{'replace':'(','with':''}]}]}"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.detail())
                                .contains(
                                        "'columns'",
                                        "either 'column' or 'value'",
                                        "$.columns[0].dateFormat",
                                        "'upperCase'",
                                        "cleansers[1]",
                                        "cleansers[2]"));
        assertThatThrownBy(() -> resolve(
                        open("last\nLee\n"),
                        "{'columns':[{'column':'lst','attribute':'Lsat'},{'column':'last','attribute':'Phone'}]}"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.detail())
                                .contains("name is 'last'", "name is 'Last'", "not a simple attribute"));
        assertThatThrownBy(() -> resolve(open("town\nEly\n"), "{}"))
                .hasMessageContainingAll("--entity-type", "[Person, Store]");
    }

    @Test
    void aRowsKeyIsPinnedAndIgnoresHowTheFileWasSaved() {
        // The first half of the SHA-256 of "born\0" "1990-02-13\0" "name\0" "Ann\0".
        String key = "fdb34c45acda1a3671ba29034666e2c3";
        assertThat(keys("name,born,note\nAnn,1990-02-13,\nAnn,1990-02-13,\n")).containsExactly(key, key + "-2");
        assertThat(keys("import_line;Born;NAME\n7;13.2.1990; Ann \n")).containsExactly(key);
    }

    @Test
    void manyIdsAreToldApart() {
        RowKeys keys = new RowKeys(List.of("id"), DateSurvey.of(List.of("id"), ReadOptions.DETECT), "id");
        IntStream.rangeClosed(1, 5000).forEach(line -> keys.of(new Row(line, new String[] {"k" + line})));
        assertThatThrownBy(() -> keys.of(new Row(5001, new String[] {"k17"})))
                .hasMessage("The row has the same id as line 17");
    }

    private List<String> keys(String csv) {
        RowFile file = open(csv);
        RowKeys keys = new RowKeys(file.columns(), dates(file), null);
        List<String> made = new ArrayList<>();
        file.forEachSound(row -> made.add(keys.of(row)));
        return made;
    }

    /** Goes through the mapping's JSON, as a task does between its chunks. */
    private List<String> values(String content, String mapping) {
        RowFile file = open(content);
        RecordMaker maker = new RecordMaker(
                Mapping.parse(resolve(file, mapping).mapping().toJson()), file.columns(), CONFIGURATION);
        List<String> values = new ArrayList<>();
        file.forEachSound(row ->
                values.addAll(flat(maker.entity("k", List.of(row.cells())).get("attributes"))));
        return values;
    }

    private static List<String> flat(JsonNode attributes) {
        return attributes
                .propertyStream()
                .flatMap(entry -> entry.getValue()
                        .valueStream()
                        .map(item -> item.get("value"))
                        .map(value -> entry.getKey() + "="
                                + (value.isObject() ? "{" + String.join(", ", flat(value)) + "}" : value.asText())))
                .toList();
    }

    private RowFile open(String content) {
        return RowFile.open(new Fixtures(directory).write(content), ReadOptions.DETECT);
    }

    private static ResolvedMapping resolve(RowFile file, String mapping) {
        return ResolvedMapping.of(mapping(mapping), file, dates(file), DOCUMENT, CONFIGURATION);
    }

    private static Mapping mapping(String json) {
        return Mapping.parse(Json.read(json.replace('\'', '"')));
    }

    private static List<DateSurvey> dates(RowFile file) {
        List<DateSurvey> dates = DateSurvey.of(file.columns(), ReadOptions.DETECT);
        file.forEachSound(row ->
                IntStream.range(0, dates.size()).forEach(i -> dates.get(i).add(Cells.clean(row.cells()[i]))));
        return dates;
    }
}
