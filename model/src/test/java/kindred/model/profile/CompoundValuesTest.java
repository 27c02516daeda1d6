package kindred.model.profile;

import static kindred.model.Shop.NOW;
import static kindred.model.Shop.address;
import static kindred.model.Shop.mapping;
import static kindred.model.Shop.record;
import static kindred.model.profile.SurvivorshipTest.profiles;
import static kindred.model.profile.SurvivorshipTest.shown;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.model.Shop;
import kindred.model.entity.Entity;
import kindred.model.entity.Reference;
import kindred.model.lookup.Lookups;
import kindred.model.record.SourceRecord;
import org.junit.jupiter.api.Test;

class CompoundValuesTest {
    private static final String ALL_PHONES = "{'attribute':'P/Phone','survivorshipStrategy':'Aggregation'}";

    private final Profiles aggregating = profiles(
            "",
            mapping(ALL_PHONES + ",{'attribute':'P/Degree','survivorshipStrategy':'Aggregation'},"
                    + "{'attribute':'P/Address','survivorshipStrategy':'Aggregation'}"));

    @Test
    void valuesThatAgreeOnTheMatchFieldsPoolTheirSubValuesOldestFirst() {
        assertThat(shown(
                        aggregating,
                        "Phone",
                        phone(4, "'Number':1,'Extension':7"),
                        phone(3, "'Number':1,'Type':'work'"),
                        phone(2, "'Number':1,'Type':'home','Rank':2"),
                        phone(1, "'Number':1,'Rank':1")))
                .isEqualTo("*{Extension=*7, Number=*1} *{Number=*1, Type=*work} *{Number=*1, Rank=*2 1, Type=*home}");
    }

    @Test
    void withoutARequiredFieldOnlyIdenticalValuesAreOne() {
        assertThat(shown(aggregating, "Phone", phone(1, "'Rank':1"), phone(2, "'Rank':2"), phone(3, "'Rank':1")))
                .isEqualTo("*{Rank=*1} *{Rank=*2}");
    }

    @Test
    void matchOvOnlyComparesOperationalSubValues() {
        SourceRecord[] records = {phone(1, "'Number':[1,{'value':2,'pin':true}]"), phone(2, "'Number':1")};
        assertThat(shown(aggregating, "Phone", records)).isEqualTo("*{Number=*2 1}");

        ObjectNode document = Shop.document("", mapping(ALL_PHONES));
        ((ObjectNode) document.at("/entityTypes/1/attributes/8")).put("matchOvOnly", true);
        assertThat(shown(new Profiles(Shop.valid(document), Lookups.NONE), "Phone", records))
                .isEqualTo("*{Number=*1} *{Number=*2 1}");
    }

    @Test
    void eachFilteredSubsetAndTheRestHaveTheirOwnWinners() {
        Profiles profiles = profiles("", mapping("""
                {'attribute':'P/Phone','survivorshipStrategy':'MinValue','comparisonAttributeUri':'P/Phone/attributes/Rank',
                 'filter':{'equals':[{'uri':'P/Phone/attributes/Type','value':'m'}]}}"""));
        assertThat(shown(
                        profiles,
                        "Phone",
                        phone(1, "'Type':'m','Rank':9"),
                        phone(2, "'Type':'m','Rank':10"),
                        phone(3, "'Type':'m'"),
                        phone(4, "'Type':'a'"),
                        phone(5, "'Type':'b'")))
                .isEqualTo("*{Type=*b} *{Rank=*9, Type=*m} {Type=*a} {Type=*m} {Rank=*10, Type=*m}");
    }

    @Test
    void aSubAttributeCanFollowASiblingOrAHigherAttribute() {
        SourceRecord[] records = {
            record("CRM:1", 1, "'Name':'Ann','Phone':{'value':{'Number':1,'Rank':1,'Type':'a'}}"),
            record("CRM:2", 2, "'Phone':{'value':{'Number':1,'Rank':2}}")
        };
        for (String primary : List.of("P/Name", "P/Phone/attributes/Type")) {
            Profiles profiles = profiles(
                    "",
                    mapping("{'attribute':'P/Phone/attributes/Rank',"
                            + "'survivorshipStrategy':'OtherAttributeWinnerCrosswalk','primaryAttributeUri':'" + primary
                            + "'}"));
            assertThat(shown(profiles, "Phone", records)).isEqualTo("*{Number=*1, Rank=*1 2, Type=*a}");
        }
    }

    @Test
    void fieldOrderingGoesByTypeAndPutsGapsLast() {
        assertThat(shown(
                        aggregating,
                        "Degree",
                        record(
                                "CRM:1",
                                1,
                                "'Degree':[{'value':{'Title':'x'}},{'value':{'Year':999}},{'value':{'Year':2001}}]")))
                .isEqualTo("*{Year=*2001} *{Year=*999} *{Title=*x}");
    }

    @Test
    void aReferenceIsJudgedByTheOwnersCrosswalksOrElseTheRelations() {
        SourceRecord old = record("CRM:1", 10, "");
        SourceRecord recent = record("ERP:1", 20, "");
        Reference leeds = address(31, 41, "{'value':{'City':'Leeds','Note':'unlisted'}}", recent);
        Reference york = address(32, 42, "{'value':{'City':'York','Rank':1}}", old);
        Entity owner = Shop.entity(old, recent);

        assertThat(addresses(profiles("", ""), owner, leeds, york)).isEqualTo("*{City=*Leeds} {City=*York, Rank=*1}");
        assertThat(addresses(aggregating, owner, leeds, york)).isEqualTo("*{City=*York, Rank=*1} *{City=*Leeds}");
        assertThat(addresses(profiles("", ""), owner, leeds, address(33, 43, "{'value':{'City':'Hull'}}")))
                .isEqualTo("*{City=*Hull} {City=*Leeds}");
    }

    @Test
    void referencesToOneEntityWithEqualRelationValuesAreOne() {
        SourceRecord first = record("CRM:1", 10, "");
        SourceRecord second = record("ERP:1", 20, "");
        assertThat(addresses(
                        aggregating,
                        Shop.entity(first, second),
                        address(31, 41, "{'value':{'City':'Leeds','Rank':1}}", first),
                        address(32, 41, "{'value':{'City':'Leeds','Rank':1}}", second),
                        address(33, 41, "{'value':{'City':'Leeds','Rank':2}}", second)))
                .isEqualTo("*{City=*Leeds, Rank=*1} *{City=*Leeds, Rank=*2}");
    }

    @Test
    void referencesCanBePinnedIgnoredAndEnded() {
        SourceRecord record = record("CRM:1", 10, "");
        Entity owner = Shop.entity(record);
        Reference plain = address(31, 41, "{'value':{'City':'Leeds'}}", record);
        for (String keys :
                List.of("'ignored':true", "'refRelation':{'startRefIgnored':true}", "'refRelation':{'endDate':5}")) {
            assertThat(addresses(
                            aggregating,
                            owner,
                            plain,
                            address(30, 42, "{'value':{'City':'York'}," + keys + "}", record)))
                    .isEqualTo("*{City=*Leeds} {City=*York}");
        }
        assertThat(addresses(
                        aggregating, owner, plain, address(32, 42, "{'value':{'City':'York'},'pin':true}", record)))
                .isEqualTo("*{City=*York} {City=*Leeds}");
    }

    private static String addresses(Profiles profiles, Entity owner, Reference... references) {
        return Shop.show(
                profiles.of(owner, List.of(references), NOW).attributes().get("Address"));
    }

    private static SourceRecord phone(long time, String subValues) {
        return record("CRM:" + time, time, "'Phone':{'value':{" + subValues + "}}");
    }
}
