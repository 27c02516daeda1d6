package kindred.pipeline.reconcile;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.pipeline.Item;
import kindred.pipeline.names.NameIndexes;
import kindred.pipeline.reconcile.Criterion.Given;
import kindred.pipeline.reconcile.Criterion.Kind;
import kindred.pipeline.reconcile.Criterion.Qualifier;
import kindred.pipeline.reconcile.Criterion.Quantifier;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entities go by their keys in CRM here. */
class ReconciliationTest {
    private static final String PHONE_CLASSES = """
            'comparatorClasses':{'mapping':[{'attribute':@Phone,'class':'PhoneNumberComparator'}]},
            'matchTokenClasses':{'mapping':[{'attribute':@Phone,'class':'PhoneNumberMatchToken'}]}""";
    private static final NameIndexes NAMES = new NameIndexes();
    private static final Bench PEOPLE = new Bench(labelled()
                    .attribute("Born", "Date")
                    .automatic("Email", "{'exact':[@Email]}")
                    .automatic(
                            "PhoneAndName",
                            "{'exact':[@Phone,@First,@Last],'exactOrNull':[@Suffix,@Born]," + PHONE_CLASSES + "}")
                    .suspect("TownAndLast", "{'exact':[@Town,@Last]}"))
            .load(
                    person("jose", "First=José", "Last=Muñoz", "Email=jose@x.org", "Town=Évora", "Secret=s"),
                    person("jr", "First=John", "Last=Smith", "Suffix=Jr", "Phone=2025550111", "Town=Leeds"),
                    person("sr", "First=John", "Last=Smith", "Suffix=Sr", "Phone=2025550111", "Town=York"),
                    person("ann", "First=Ann", "Last=McDonald", "Phone=2025550122", "Born=1980-05-01")
                            .at("home", "Street=1 High St", "City=Bath"),
                    person("bob", "First=Robert", "Last=Oakes", "Email=bob@x.org", "Town=Hull", "Town=Leeds"),
                    person("bob2", "First=Robert", "Last=Oakes-Varga", "Email=bob@x.org"),
                    person("gone", "First=Ottilie", "Last=Ended").edit(json -> json.put("endDate", 1_000)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jose munoz     | jose
            Munoz, Jose    | jose
            Jsoe Munos     | jose
            Ann Mc Donald  | ann
            AnnMcDonald    | ann
            Bob Oakes      | bob
            R. Varga       | bob
            Smith John Sr  | sr
            bob2           | bob
            """)
    void aNameAloneFindsItsEntityAndIsNoMatchWithoutARule(String name, String key) {
        List<Candidate> found = ask(PEOPLE, Criterion.name(name));
        assertThat(found.get(0).entity().id()).isEqualTo(key);
        assertThat(found).noneMatch(Candidate::match).allMatch(one -> one.score() > 0 && one.score() <= 100);
    }

    @Test
    void anInactiveEntityAndAnUnlikeNameAreNoCandidates() {
        assertThat(ask(PEOPLE, Criterion.name("Ottilie Ended"))).isEmpty();
        assertThat(ask(PEOPLE, Criterion.name("Xqzv Wwwk"))).isEmpty();
    }

    @Test
    void rulesReadTheNameInAnyOrderAndCompareValuesInTheirOwnWay() {
        Candidate ann = ask(PEOPLE, Criterion.name("McDonald, Ann"), has("Phone", "(202) 555-0122"))
                .get(0);
        assertThat(ann.match()).isTrue();
        assertThat(ann.features().stream().map(one -> one.id() + "=" + one.value()))
                .containsExactly("name=0.98", "Phone=0.95", "rule/PhoneAndName=1.0");
        assertThat(matches(Criterion.name("McDonald"), has("First", "Ann"), has("Phone", "2025550122")))
                .containsExactly("ann");
    }

    @Test
    void twoEntitiesThatPassAreNoMatchHoweverFewAreShown() {
        List<Criterion> either = List.of(Criterion.name("John Smith"), has("Phone", "2025550111"));
        assertThat(ask(PEOPLE, new Question(List.of(), 1, either)))
                .singleElement()
                .satisfies(one -> {
                    assertThat(one.score()).isGreaterThan(90);
                    assertThat(one.match()).isFalse();
                });
        assertThat(matches(Criterion.name("John Smith Sr"), has("Phone", "2025550111")))
                .containsExactly("sr");
    }

    @Test
    void aWordOrAValueThatDisagreesIsNeverDropped() {
        assertThat(matches(Criterion.name("John Smith III"), has("Phone", "2025550111")))
                .isEmpty();
        assertThat(matches(Criterion.name("Mary McDonald"), has("Phone", "2025550122")))
                .isEmpty();
        assertThat(matches(Criterion.name("Ann McDonald"), has("Phone", "2025550122"), has("Born", "31/31/1990")))
                .isEmpty();
    }

    @Test
    void theEntityThatPassesOutscoresOneWithABetterName() {
        List<Candidate> found = ask(PEOPLE, Criterion.name("Ann McDonald"), has("Email", "JOSE@x.org"));
        assertThat(keys(found)).containsExactly("jose", "ann");
        assertThat(found).extracting(Candidate::match).containsExactly(true, false);
    }

    @Test
    void propertiesAloneFindEntitiesAlsoWhereNoRuleReadsThem() {
        assertThat(matches(has("Email", "bob@x.org"))).containsExactly("bob");
        assertThat(keys(ask(PEOPLE, has("address city", "bath")))).containsExactly("ann");
        assertThat(keys(ask(PEOPLE, has("crosswalks.CRM", "bob2")))).containsExactly("bob");
        Given home = new Given("elsewhere", PEOPLE.id("home").toString());
        Criterion address =
                new Criterion(Kind.PROPERTY, "Address", List.of(home), true, Quantifier.ANY, Qualifier.RULES);
        assertThat(keys(ask(PEOPLE, Criterion.name("Ann Smith"), address))).containsExactly("ann");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ANY  | RULES    | york;paris | sr
            ANY  | RULES    | evora      | jose
            ANY  | EXACT    | evora      |
            ALL  | EXACT    | leeds;hull | bob
            NONE | EXACT    | leeds      | ann;jose;sr
            ANY  | WILDCARD | L*s        | bob;jr
            ANY  | WILDCARD | eed        |
            ANY  | FUZZY    | Yrok       | sr
            """)
    void aRequiredConditionLeavesOutWhatFailsIt(Quantifier quantifier, Qualifier qualifier, String towns, String kept) {
        Criterion names = new Criterion(
                Kind.NAME, "", values("John Smith;Jose;Ann;Robert"), false, Quantifier.ANY, Qualifier.RULES);
        Criterion town = new Criterion(Kind.PROPERTY, "Town", values(towns), true, quantifier, qualifier);
        assertThat(keys(ask(PEOPLE, names, town)))
                .containsExactlyInAnyOrder(kept == null ? new String[0] : kept.split(";", -1));
    }

    @Test
    void anUnusableQueryIsRefusedByItselfAndHiddenAttributesAreNoProperties() {
        List<Item<List<Candidate>>> answers = service(PEOPLE)
                .match(Stream.of(
                                new Question(List.of("Robot"), 3, List.of(Criterion.name("Ann"))),
                                new Question(List.of(), 3, List.of(has("Secret", "s"))),
                                new Question(List.of(), 3, List.of(Criterion.name(" "))),
                                new Question(List.of(), 3, List.of(Criterion.name("a".repeat(1_001)))),
                                new Question(List.of(Model.PERSON), 3, List.of(Criterion.name("Ann\0'\\"))))
                        .<Item<Question>>map(Item.Accepted::new)
                        .toList());
        assertThat(answers.subList(0, 4)).allMatch(answer -> answer instanceof Item.Refused);
        assertThat(keys(Item.accepted(answers).get(0))).containsExactly("ann");
    }

    @Test
    void amongManyNamesakesAPropertyFindsTheOneAndANameAloneMatchesOnlyIfItIsUnique() {
        Bench crowd = new Bench(
                labelled()
                        .group(
                                Model.PERSON,
                                "Name",
                                "'type':'automatic','scope':'EXTERNAL','rule':{'exact':[@First,@Last]}"),
                Bench.limits(20, 200));
        crowd.load(Stream.concat(
                        IntStream.range(0, 60)
                                .mapToObj(i -> person("p" + i, "First=Wei", "Last=Wang", "Town=T" + i / 10)),
                        Stream.of(person("li", "First=Li", "Last=Na")))
                .toArray(Post[]::new));
        assertThat(keys(ask(crowd, Criterion.name("Wang Wei"), has("Town", "T5"))))
                .allMatch(key -> key.matches("p5\\d"));
        assertThat(ask(crowd, Criterion.name("Wang Wei"))).hasSize(10).noneMatch(Candidate::match);
        assertThat(ask(crowd, Criterion.name("Na Li")).get(0).match()).isTrue();
    }

    private static Model labelled() {
        return new Model().with(Model.PERSON, "'dataLabelPattern':'{First} {Last}[ {Suffix}]'");
    }

    private static Reconciliation service(Bench bench) {
        return new Reconciliation(bench, bench.transactions, NAMES, bench.tenant(), "CRM");
    }

    private static List<Candidate> ask(Bench bench, Criterion... criteria) {
        return ask(bench, new Question(List.of(), 10, List.of(criteria)));
    }

    private static List<Candidate> ask(Bench bench, Question question) {
        Item<List<Candidate>> answer =
                service(bench).match(List.of(new Item.Accepted<>(question))).get(0);
        assertThat(answer).isInstanceOf(Item.Accepted.class);
        return Item.accepted(List.of(answer)).get(0);
    }

    private static List<String> matches(Criterion... criteria) {
        return keys(ask(PEOPLE, criteria).stream().filter(Candidate::match).toList());
    }

    private static List<String> keys(List<Candidate> candidates) {
        return candidates.stream().map(candidate -> candidate.entity().id()).toList();
    }

    private static Criterion has(String property, String value) {
        return new Criterion(Kind.PROPERTY, property, values(value), false, Quantifier.ANY, Qualifier.RULES);
    }

    private static List<Given> values(String texts) {
        return Stream.of(texts.split(";", -1))
                .map(text -> new Given(text, null))
                .toList();
    }
}
