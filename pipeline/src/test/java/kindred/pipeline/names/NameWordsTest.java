package kindred.pipeline.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.store.IdSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            José Muñoz        | JOSE MUNOZ     | 1
            Seán O'Brien      | Sean OBrien    | 1
            I.B.M.            | IBM            | 1
            Lee, Ann          | Ann Lee        | 0.98
            Ann Mc Donald     | McDonald Ann   | 0.97
            Jonh Smith        | John Smith     | 0.9
            Bob Smith         | Robert Smith   | 0.9
            Acme Ltd          | Acme           | 0.833
            J Smith           | John Smith     | 0.835
            John Brown        | John Smith     | 0.5
            Zenith Ltd        | Acme Ltd       | 0.286
            Иван Петров       | Петров Ивн     | 0.9
            Ann               | Tomas          | 0
            ---               | ---            | 0
            """)
    void likenessIsSymmetricAndAsStated(String one, String other, double expected) {
        assertThat(NameWords.likeness(NameWords.of(one), NameWords.of(other))).isCloseTo(expected, within(0.001));
        assertThat(NameWords.likeness(NameWords.of(other), NameWords.of(one))).isCloseTo(expected, within(0.001));
    }

    @Test
    void theVocabularyFindsExactlyTheWordsThatAreAlike() {
        Random dice = new Random(9);
        Set<String> words = new TreeSet<>(List.of("robert", "bob", "bobby"));
        while (words.size() < 1_500) {
            words.add(dice.ints(1 + dice.nextInt(8), 0, 7)
                    .mapToObj(letter -> "abe1жñz".substring(letter, letter + 1))
                    .collect(Collectors.joining()));
        }
        Vocabulary vocabulary = new Vocabulary(words);
        Stream.concat(Stream.of("bob"), words.stream().filter(word -> dice.nextInt(15) == 0))
                .forEach(sought -> assertThat(vocabulary
                                .like(sought)
                                .mapToObj(vocabulary::word)
                                .collect(Collectors.toSet()))
                        .isEqualTo(words.stream()
                                .filter(word -> NameWords.similarity(sought, word) > 0)
                                .collect(Collectors.toSet())));
    }

    @Test
    void aTableRanksAcrossItsWindowsAndPutsTheOldestOfEqualsFirst() {
        List<ObjectId> all =
                LongStream.rangeClosed(1, 20_000).mapToObj(ObjectId::new).toList();
        NameTable.Builder builder = new NameTable.Builder(Map.of("Person", IdSet.of(all)));
        builder.add(FieldValue.text("John"), IdSet.of(all), Set.of("Person"));
        List<ObjectId> smiths = List.of(all.get(8_191), all.get(8_192), all.get(19_999));
        builder.add(FieldValue.text("Smith"), IdSet.of(smiths), Set.of("Person"));
        Sought sought = new Sought(List.of("smiht", "john"), false, Set.of("Person"), List.of(), 4);
        assertThat(new NameRanking(builder.build(), sought, IdSet.of(List.of(all.get(0))))
                        .find().stream().sorted(NameRanking.BEST_FIRST).map(NameRanking.Ranked::id))
                .containsExactly(smiths.get(0), smiths.get(1), smiths.get(2), all.get(1));
    }
}
