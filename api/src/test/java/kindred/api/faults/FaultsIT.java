package kindred.api.faults;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Two packaged servers under load lose nothing, whatever befalls them, their database or their broker. */
class FaultsIT {
    private static final long SEED = Long.getLong("kindred.faults.seed", 1);
    private static final Duration LENGTH = Duration.ofMinutes(Long.getLong("kindred.faults.minutes", 10));

    private interface Run {
        void on(Cluster cluster) throws Exception;
    }

    @TempDir
    Path directory;

    /** The first two meet split roles and the others rivals for every role. The kill is last, to save a start. */
    @Test
    void eachFaultOnce() throws Exception {
        run(cluster -> {
            Trial trial = new Trial(cluster, "short", SEED);
            for (Fault fault : List.of(
                    new ConfigurationChange(),
                    new DatabaseRestart(false, true),
                    new RollingRestart(Cluster.ALIKE),
                    new KafkaOutage(false),
                    new DatabaseRestart(true, false),
                    new Kill())) {
                trial.survive(fault);
            }
        });
    }

    @Test
    @EnabledIfSystemProperty(named = "kindred.slow", matches = "true")
    void faultsInRandomOrder() throws Exception {
        run(cluster -> {
            Random random = new Random(SEED);
            long end = System.nanoTime() + LENGTH.toNanos();
            for (int number = 1; System.nanoTime() - end < 0; number++) {
                cluster.replaceTheDead();
                Trial trial = new Trial(cluster, "long-" + number, random.nextLong());
                for (Fault fault : shuffled(random)) {
                    if (System.nanoTime() - end < 0) {
                        trial.survive(fault);
                    }
                }
            }
        });
    }

    private static List<Fault> shuffled(Random random) {
        List<Fault> faults = new ArrayList<>(List.of(
                new ConfigurationChange(),
                new DatabaseRestart(false, true),
                new DatabaseRestart(true, true),
                new RollingRestart(random.nextBoolean() ? Cluster.ALIKE : Cluster.SPLIT),
                new KafkaOutage(random.nextBoolean()),
                new LostConnections(random.nextInt(10, 40)),
                new Kill()));
        Collections.shuffle(faults, random);
        return faults;
    }

    private void run(Run run) throws Exception {
        Logger.getLogger("").setLevel(Level.SEVERE);
        try (Postgres postgres = new Postgres(directory.resolve("postgres"));
                Broker broker = new Broker(directory.resolve("kafka"));
                Cluster cluster = new Cluster(directory, postgres, broker)) {
            boolean passed = false;
            try {
                cluster.start();
                run.on(cluster);
                passed = true;
            } finally {
                if (!passed || Boolean.getBoolean("kindred.faults.logs")) {
                    cluster.everyLife()
                            .forEach(replica -> System.out.println("The log of " + replica + ":\n" + replica.log()));
                }
            }
        }
    }
}
