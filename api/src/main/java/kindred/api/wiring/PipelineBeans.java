package kindred.api.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import kindred.api.replica.Pools;
import kindred.api.settings.MatcherSettings;
import kindred.api.settings.ServerSettings;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.match.RuleMonitor;
import kindred.pipeline.read.TenantStatus;
import kindred.pipeline.work.Lookout;
import kindred.store.Store;

/** The use cases that hold state or need settings. The others are made where they are used. */
class PipelineBeans {
    @Produces
    @Singleton
    Store store(Pools pools) {
        return Store.over(pools);
    }

    @Produces
    @Singleton
    Transactions transactions(Store store) {
        return new Transactions(store, Clock.systemUTC());
    }

    @Produces
    @Singleton
    Lookout lookout(Tenants tenants, Transactions transactions) {
        return new Lookout(tenants, transactions);
    }

    @Produces
    @Singleton
    RuleMonitor monitor(Tenants tenants, StoredFlags flags) {
        return new RuleMonitor(tenants, flags);
    }

    @Produces
    @Singleton
    Matcher matcher(Tenants tenants, Transactions transactions, RuleMonitor monitor, MatcherSettings settings) {
        return new Matcher(tenants, transactions, monitor, settings.threads(), settings.batchSize());
    }

    @Produces
    @Singleton
    TenantStatus status(Transactions transactions, ServerSettings settings) {
        return new TenantStatus(
                transactions, settings.kafka().bootstrapServers().isPresent());
    }
}
