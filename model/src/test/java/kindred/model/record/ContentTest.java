package kindred.model.record;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ContentTest {
    @Property(seed = "1", tries = 1000)
    void aValueIdIsItsUnsignedDigestInBase36(@ForAll long hash) {
        assertThat(Content.id(hash)).isEqualTo(Long.toUnsignedString(hash, 36));
    }
}
