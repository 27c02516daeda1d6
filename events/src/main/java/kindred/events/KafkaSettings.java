package kindred.events;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.NamedFile;
import kindred.model.setting.Pem;
import kindred.model.setting.Variables;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;

/** Turns the {@code KINDRED_KAFKA_} settings into the properties of every Kafka client. No complaint has a value. */
public final class KafkaSettings {
    private static final String SERVERS = "KINDRED_KAFKA_BOOTSTRAP_SERVERS";
    private static final String PROTOCOL = "KINDRED_KAFKA_SECURITY_PROTOCOL";
    private static final String MECHANISM = "KINDRED_KAFKA_SASL_MECHANISM";
    private static final String USERNAME = "KINDRED_KAFKA_SASL_USERNAME";
    private static final String PASSWORD = "KINDRED_KAFKA_SASL_PASSWORD";
    private static final String CA = "KINDRED_KAFKA_TLS_CA";
    private static final String CERTIFICATE = "KINDRED_KAFKA_TLS_CERTIFICATE";
    private static final String KEY = "KINDRED_KAFKA_TLS_KEY";
    private static final String PROPERTIES = "KINDRED_KAFKA_PROPERTIES";
    private static final String JAAS = "sasl.jaas.config";
    private static final String PLAINTEXT = "PLAINTEXT";
    private static final List<String> PROTOCOLS = List.of(PLAINTEXT, "SSL", "SASL_PLAINTEXT", "SASL_SSL");
    private static final List<String> BY_PASSWORD = List.of("PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512");
    private static final List<String> MECHANISMS = Stream.concat(
                    BY_PASSWORD.stream(), Stream.of("OAUTHBEARER", "GSSAPI"))
            .toList();

    /** The guarantees of delivery rest on these. */
    private static final Set<String> RESERVED = Set.of(
            "bootstrap.servers",
            "acks",
            "enable.idempotence",
            "transactional.id",
            "group.id",
            "group.instance.id",
            "group.protocol",
            "enable.auto.commit",
            "auto.offset.reset",
            "isolation.level",
            "partitioner.ignore.keys");

    private KafkaSettings() {}

    /** Refuses settings that cannot work, without asking a broker. */
    public static void check(Variables variables) {
        if (variables.text(SERVERS).isEmpty()) {
            String complaint = "is for an outside Kafka, but " + SERVERS + " is not set";
            variables.refuseAny(List.of(MECHANISM, USERNAME, PASSWORD, CA, CERTIFICATE, KEY, PROPERTIES), complaint);
            if (!variables.word(PROTOCOL, PROTOCOLS).orElse(PLAINTEXT).equals(PLAINTEXT)) {
                throw Variables.bad(PROTOCOL, complaint);
            }
        }
        security(variables);
    }

    /** Reads the files again for each client that is made, so one that replaces a failed one has renewed credentials. */
    public static Supplier<Map<String, String>> clients(String bootstrapServers, Variables variables) {
        return () -> {
            Map<String, String> properties = security(variables);
            properties.put("bootstrap.servers", bootstrapServers);
            return properties;
        };
    }

    private static Map<String, String> security(Variables variables) {
        Map<String, String> properties = new HashMap<>();
        variables.file(PROPERTIES).ifPresent(file -> properties.putAll(further(file)));
        variables.word(PROTOCOL, PROTOCOLS).ifPresent(word -> properties.put("security.protocol", word));
        String protocol =
                properties.getOrDefault("security.protocol", PLAINTEXT).toUpperCase(Locale.ROOT);
        if (protocol.endsWith("SSL")) {
            addTls(variables, properties);
        } else {
            variables.refuseAny(List.of(CA, CERTIFICATE, KEY), "needs " + PROTOCOL + " to be SSL or SASL_SSL");
        }
        if (protocol.startsWith("SASL")) {
            addSasl(variables, properties);
        } else {
            variables.refuseAny(
                    List.of(MECHANISM, USERNAME, PASSWORD), "needs " + PROTOCOL + " to be SASL_SSL or SASL_PLAINTEXT");
        }
        return properties;
    }

    private static void addTls(Variables variables, Map<String, String> properties) {
        variables.file(CA).ifPresent(file -> {
            properties.keySet().removeIf(name -> name.startsWith("ssl.truststore."));
            properties.put("ssl.truststore.type", "PEM");
            properties.put("ssl.truststore.certificates", Pem.text(Pem.certificates(file)));
        });
        KeyFiles.of(variables, CERTIFICATE, KEY).map(KeyFiles::read).ifPresent(identity -> {
            properties.keySet().removeIf(name -> name.startsWith("ssl.keystore.") || name.equals("ssl.key.password"));
            properties.put("ssl.keystore.type", "PEM");
            properties.put("ssl.keystore.certificate.chain", Pem.text(identity.chain()));
            properties.put("ssl.keystore.key", Pem.text(identity.key()));
        });
        for (String store : List.of("ssl.truststore.location", "ssl.keystore.location")) {
            if (properties.containsKey(store) && !Files.isReadable(Path.of(properties.get(store)))) {
                throw Variables.bad(PROPERTIES, "has an " + store + " that is no readable file");
            }
        }
    }

    private static void addSasl(Variables variables, Map<String, String> properties) {
        variables.word(MECHANISM, MECHANISMS).ifPresent(word -> properties.put("sasl.mechanism", word));
        String mechanism = properties.get("sasl.mechanism");
        if (mechanism == null) {
            throw Variables.bad(MECHANISM, "is needed for SASL: one of " + String.join(", ", MECHANISMS));
        }
        Optional<String> user = variables.text(USERNAME);
        Optional<String> password = variables.secret(PASSWORD);
        if (!BY_PASSWORD.contains(mechanism)) {
            variables.refuseAny(List.of(USERNAME, PASSWORD), "is only for " + String.join(", ", BY_PASSWORD));
            if (!properties.containsKey(JAAS)) {
                throw Variables.bad(PROPERTIES, "must name a file with " + JAAS + " for this SASL mechanism");
            }
        } else if (user.isPresent() && password.isPresent()) {
            String module = mechanism.equals("PLAIN") ? "plain.PlainLoginModule" : "scram.ScramLoginModule";
            properties.put(
                    JAAS,
                    "org.apache.kafka.common.security." + module + " required username=" + quoted(user.get())
                            + " password=" + quoted(password.get()) + ";");
        } else if (user.isPresent() || password.isPresent() || !properties.containsKey(JAAS)) {
            throw Variables.bad(USERNAME, "and " + PASSWORD + " are both needed for " + mechanism);
        }
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    private static Map<String, String> further(NamedFile file) {
        Properties read = new Properties();
        try {
            read.load(new StringReader(file.read()));
        } catch (IOException | IllegalArgumentException malformed) {
            throw file.bad("is not a Java properties file");
        }
        Map<String, String> properties = new HashMap<>();
        for (String name : read.stringPropertyNames()) {
            String value = read.getProperty(name).strip();
            if (RESERVED.contains(name)) {
                throw file.bad("sets " + name + "; Kindred sets that itself");
            }
            if (value.indexOf('\uFFFD') >= 0) {
                throw file.bad("gives " + name + " a value that is not UTF-8");
            }
            if (!fits(name, value)) {
                throw file.bad("gives " + name + " a value that Kafka's client does not accept");
            }
            properties.put(name, value);
        }
        if (properties.containsKey("request.timeout.ms")) {
            // A producer refuses a time for delivery that is shorter than a request's, as our own default might be.
            long delivery = Long.parseLong(properties.get("request.timeout.ms")) + 10_000;
            properties.putIfAbsent("delivery.timeout.ms", Long.toString(Math.min(Integer.MAX_VALUE, delivery)));
        }
        return properties;
    }

    /** Kafka's own complaints quote the value, or words of it. */
    private static boolean fits(String name, String value) {
        try {
            for (ConfigDef known : List.of(ProducerConfig.configDef(), ConsumerConfig.configDef())) {
                ConfigDef.ConfigKey key = known.configKeys().get(name);
                if (key != null) {
                    Object parsed = ConfigDef.parseType(name, value, key.type);
                    if (key.validator != null) {
                        key.validator.ensureValid(name, parsed);
                    }
                }
            }
            if (name.equals(JAAS)) {
                JaasContext.loadClientContext(Map.of(JAAS, new Password(value)));
            }
            return true;
        } catch (KafkaException | IllegalArgumentException unfit) {
            return false;
        }
    }
}
