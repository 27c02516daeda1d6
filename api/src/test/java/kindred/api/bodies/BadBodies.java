package kindred.api.bodies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.bodies.Spoilt.LIMIT;
import static kindred.api.bodies.Spoilt.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import kindred.api.bodies.Spoilt.Body;
import kindred.api.openapi.Call;
import kindred.api.openapi.Stage;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Route;
import kindred.api.testing.Target;
import kindred.api.testing.TestTenant;

/**
 * Sends malformed, oversized, deep and wide bodies to every route of the OpenAPI document, on a server with a small heap.
 * {@code -Dkindred.slow=true} sends many more, {@code -Dkindred.test.seed} others, and {@code -Dkindred.test.routes}
 * takes a pattern of operation ids.
 */
public final class BadBodies {
    private static final boolean SLOW = Boolean.getBoolean("kindred.slow");
    private static final long SEED = Long.getLong("kindred.test.seed", 20_261_221);
    private static final String ROUTES = System.getProperty("kindred.test.routes", ".*");

    /** From what fills a third of the heap as the smallest values, to what does as records. */
    private static final List<Integer> HEAVY = List.of(2 << 20, 4 << 20, 8 << 20);

    /** These read a body of any size as it comes. */
    private static final Set<String> UNLIMITED = Set.of("restoreTenant");

    private final Stage stage;
    private final TestTenant spare = TestTenant.create();
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final AtomicInteger refused = new AtomicInteger();

    private BadBodies() throws IOException {
        stage = new Stage();
    }

    public static void sendToEveryRoute() throws IOException {
        new BadBodies().run();
    }

    private void run() throws IOException {
        List<Route> routes = Stage.routes().stream()
                .filter(route -> route.id().matches(ROUTES))
                .toList();
        List<Route> reading =
                routes.stream().filter(route -> !route.bodyType().isEmpty()).toList();
        for (Route route : routes) {
            if (!UNLIMITED.contains(route.id())) {
                declareTooMuch(route);
            }
        }
        severalLargeAtOnce();
        List<Route> chosen = new ArrayList<>(reading);
        Collections.shuffle(chosen, new Random(SEED));
        for (Route route : reading) {
            spoil(route, SLOW || chosen.indexOf(route) < 3 ? chosen.indexOf(route) : -1);
        }
        for (Route route : routes) {
            if (route.bodyType().isEmpty()) {
                new Spoilt(route, stage.acme, SEED).broken().subList(1, 4).forEach(body -> send(route, body));
            }
        }

        assertThat(faults).as("with seed " + SEED).isEmpty();
        assertThat(refused).hasValueGreaterThan(8 * reading.size());
        assertThat(stage.failedTasks())
                .extracting(task -> task.path("error").asText())
                .noneMatch(reason -> reason.contains(" at kindred.") || reason.contains("SQL state"));
    }

    /** Large bodies take time, so only the routes with a {@code turn} get them. */
    private void spoil(Route route, int turn) {
        Spoilt spoilt = new Spoilt(route, stage.acme, SEED);
        List<Body> bodies = new ArrayList<>(spoilt.broken());
        Stream.generate(spoilt::odd).limit(SLOW ? 40 : 6).forEach(bodies::add);
        Stream.generate(() -> spoilt.wide(200_000)).limit(SLOW ? 3 : 1).forEach(bodies::add);
        stage.prepareFor(route);
        if (turn >= 0) {
            bodies.add(spoilt.wide(HEAVY.get(turn % HEAVY.size())));
            bodies.add(spoilt.wide(LIMIT));
        }
        if (turn >= 0 && turn < (SLOW ? 12 : 1) && !UNLIMITED.contains(route.id())) {
            int status = send(route, "too many chunks", true, chunked(new byte[LIMIT + 1000]));
            expect(status == 413, route, "too many chunks", "answered " + status);
        }
        boolean accepted = false;
        for (Body body : bodies) {
            accepted |= send(route, body) < 400;
        }
        if (accepted && !Set.of("reader", "authenticated", "public", "operator").contains(route.role())) {
            stage.tidyAfter(route);
        }
    }

    /** Together they are far more than the heap. Bodies that a client may send must still get through among them. */
    private void severalLargeAtOnce() {
        Route route = Route.named("saveEntities");
        byte[] wide = utf8("[" + "{},".repeat(LIMIT / 3 - 2) + "{}]");
        byte[] dense = utf8("[" + "{},".repeat(900_000) + "{}]");
        byte[] text = utf8("[{\"type\":\"" + "ж".repeat(12_000_000) + "\"}]");
        byte[] sound = new byte[LIMIT];
        Arrays.fill(sound, (byte) ' ');
        byte[] record = utf8(Clinic.array(Acme.person("padded", "Eva", "Lima")).toString());
        System.arraycopy(record, 0, sound, 0, record.length);

        List<Supplier<Integer>> calls = new ArrayList<>();
        for (int round = 0; round < (SLOW ? 4 : 1); round++) {
            for (byte[] body : List.of(wide, dense, text, dense, dense)) {
                calls.add(() -> send(route, "one of several", body != text, BodyPublishers.ofByteArray(body)));
            }
            calls.add(() -> send(route, "one of several, in chunks", true, chunked(wide)));
            calls.add(() -> send(route, "one of several, in chunks", true, chunked(wide)));
        }
        calls.add(() -> send(route, "a sound body of 50 MB", false, BodyPublishers.ofByteArray(sound)));
        ExecutorService threads = Executors.newFixedThreadPool(calls.size());
        List<Integer> statuses =
                calls.stream().map(call -> CompletableFuture.supplyAsync(call, threads)).toList().stream()
                        .map(CompletableFuture::join)
                        .toList();
        threads.shutdown();
        expect(statuses.get(calls.size() - 1) == 200, route, "a sound body of 50 MB", "was not accepted");
    }

    /** The answer must come without a byte of the body having been sent. */
    private void declareTooMuch(Route route) throws IOException {
        Target server = Target.current();
        URI url = URI.create(server.url());
        SocketFactory sockets =
                server.tls() == null ? SocketFactory.getDefault() : server.tls().getSocketFactory();
        try (Socket socket = sockets.createSocket(url.getHost(), url.getPort())) {
            socket.setSoTimeout(60_000);
            socket.setTcpNoDelay(true);
            socket.getOutputStream()
                    .write(utf8(
                            "%s %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n"
                                    .formatted(route.verb(), call(route).target(stage.acme), token(route), LIMIT + 1)));
            String status = new String(socket.getInputStream().readNBytes(12), UTF_8);
            expect(status.equals("HTTP/1.1 413"), route, "a declared length over the limit", status);
        }
    }

    private int send(Route route, Body body) {
        return send(
                route,
                body.how(),
                body.malformed(),
                BodyPublishers.ofByteArray(body.bytes().get()));
    }

    /** A slow call is reported, and one that takes a minute is a fault. */
    private int send(Route route, String how, boolean malformed, BodyPublisher body) {
        long start = System.nanoTime();
        try {
            HttpResponse<byte[]> answer = call(route).send(stage.acme, token(route), body);
            int status = answer.statusCode();
            long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            if (seconds >= 2) {
                System.out.println(route.id() + " with " + how + " took " + seconds + " s to answer " + status);
            }
            String text = new String(answer.body(), UTF_8);
            boolean explained = text.contains("\"errorCode\"") || text.contains("\"error\"");
            boolean fitting = status < 400 ? !malformed : status < 500 && status != 429 && explained;
            expect(fitting && !text.contains("\"errorCode\":2001"), route, how, "%d %.200s".formatted(status, text));
            refused.addAndGet(status == 400 || status == 413 ? 1 : 0);
            return status;
        } catch (UncheckedIOException unanswered) {
            expect(false, route, how, String.valueOf(unanswered.getCause()));
            return 500;
        }
    }

    /** The operator's routes would remove the stage. */
    private Call call(Route route) {
        return Call.example(route)
                .with("tenant", route.role().equals("operator") ? spare.id() : stage.acme.tenant.id());
    }

    private String token(Route route) {
        return route.role().equals("operator") ? Api.operatorToken() : stage.acme.tenant.token("admin");
    }

    private void expect(boolean holds, Route route, String how, String otherwise) {
        if (!holds) {
            System.out.println(route.id() + " with " + how + ": " + otherwise);
            faults.add(route.id() + " with " + how + ": " + otherwise);
        }
    }

    private static BodyPublisher chunked(byte[] body) {
        return BodyPublishers.fromPublisher(BodyPublishers.ofByteArray(body));
    }
}
