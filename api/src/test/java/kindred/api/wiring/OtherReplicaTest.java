package kindred.api.wiring;

import static kindred.api.testing.Clinic.doctor;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.stream.Stream;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.TestTenant;
import kindred.api.testing.Topic;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Ingest;
import kindred.pipeline.ingest.IngestOptions;
import kindred.store.Store;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OtherReplicaTest {
    @Inject
    Tenants tenants;

    @Inject
    Store store;

    @Test
    void whatAReplicaWithoutWorkersStoredIsMatchedAndStreamed() {
        Tenant tenant = tenants.fresh(new Clinic().tenant.id());
        new Ingest(new Transactions(store, Clock.systemUTC()))
                .post(
                        tenant,
                        "loader",
                        Stream.of("a", "b")
                                .map(key ->
                                        Item.attempt(() -> tenant.parser().parse(doctor(key, "Email=n@example.com"))))
                                .toList(),
                        IngestOptions.FULL_OVERRIDE);

        assertThat(Topic.readUntil(
                        "kindred." + tenant.id() + ".events",
                        message -> Topic.header(message, "eventType").equals("ENTITIES_MERGED")))
                .filteredOn(message -> Topic.header(message, "eventType").equals("ENTITY_CREATED"))
                .hasSize(2);
    }

    @Test
    void aTenantsRevisionChangesWithItAndOnlyThen() {
        TestTenant tenant = TestTenant.create();
        Object created = tenants.revisions().get(tenant.id());
        assertThat(tenants.revisions().get(tenant.id())).isNotNull().isEqualTo(created);

        tenant.configure(Clinic.resource("/clinic.json"));
        assertThat(tenants.revisions().get(tenant.id())).isNotEqualTo(created);

        Api.ok(Api.operator().delete(tenant.url()));
        assertThat(tenants.revisions()).doesNotContainKey(tenant.id());
        Api.ok(Api.operator().body("{}").put(tenant.url()));
        assertThat(tenants.revisions().get(tenant.id())).isNotNull().isNotEqualTo(created);
    }
}
