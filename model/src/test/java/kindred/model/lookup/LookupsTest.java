package kindred.model.lookup;

import static kindred.model.Shop.json;
import static kindred.model.Shop.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LookupsTest {
    private final JsonNode table = json(
            "{'R':{'ON':{'displayName':'Ontario','parent':'C.CA'},'on':{'displayName':'X'},'X':{'displayName':'Y'}}}");
    private final Lookups lookups = Lookups.parse(table);

    @Test
    void resolvesByExactCodeThenAnyCaseThenDisplayName() {
        assertThat(Stream.of("on", "On", "x", "ONTARIO")
                        .map(raw -> lookups.resolve("R", raw).orElseThrow().code()))
                .containsExactly("on", "ON", "X", "ON");
        assertThat(lookups.resolve("R", "Quebec")).isEmpty();
        assertThat(lookups.resolve("C", "ON")).isEmpty();
    }

    @Test
    void writesWhatItReadAndTakesUpdates() {
        assertThat(lookups.toJson()).isEqualTo(table);
        Lookups updated = lookups.updatedWith(Lookups.parse(json("{'R':{'X':{'displayName':'Z'}}}")));
        assertThat(updated.types().get("R").values())
                .extracting(Lookup::displayName)
                .containsExactly("Ontario", "X", "Z");
    }

    @Test
    void refusesTheWrongShape() {
        assertThat(refusal(() -> Lookups.parse(json("{'R':{'A':7,'B':{'parent':[]}},'S':[]}"))))
                .isEqualTo("9001 The lookup table has 3 errors, the first: $.R.A: must be an object");
    }
}
