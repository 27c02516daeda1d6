package kindred.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedKafkaTest {
    @TempDir
    Path directory;

    @Test
    void keepsItsMessagesAndItsAddressAcrossRestarts() throws Exception {
        String address;
        try (EmbeddedKafka kafka = EmbeddedKafka.start(directory)) {
            address = kafka.bootstrapServers();
            assertThat(address).startsWith("127.0.0.1:");
            assertThatThrownBy(() -> EmbeddedKafka.start(directory)).hasMessageContaining("Another Kindred server");
            Topic.send(kafka, "first");
        }
        try (EmbeddedKafka kafka = EmbeddedKafka.start(directory)) {
            assertThat(kafka.bootstrapServers()).isEqualTo(address);
            Topic.send(kafka, "second");
            assertThat(Topic.read(kafka, 2)).containsExactly("first", "second");
        }
    }

    @Test
    void refusesATakenPortAndLetsGoOfTheDirectory() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> EmbeddedKafka.start(directory, taken.getLocalPort()))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageContaining("port " + taken.getLocalPort());
        }
        DirectoryLock.acquire(directory).close();
    }
}
