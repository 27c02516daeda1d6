package kindred.api.task;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import kindred.api.replica.ReplicaRoles;
import kindred.api.settings.TaskSettings;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.Task;
import kindred.pipeline.task.TaskRunner;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.work.Lookout;

/** Runs tasks while the server does. Every bean that is a {@link Task} is a kind that can be started. */
class TaskBeans {
    @Produces
    @Singleton
    Tasks tasks(Transactions transactions, Instance<Task> kinds, TaskSettings settings) {
        return new Tasks(transactions, kinds.stream().toList(), settings.fileRetention());
    }

    @Produces
    @Singleton
    TaskRunner runner(Tenants tenants, Transactions transactions, Tasks tasks, TaskSettings settings) {
        return new TaskRunner(tenants, transactions, tasks, settings.threads());
    }

    void start(
            @Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) StartupEvent event,
            TaskRunner runner,
            Lookout lookout,
            ReplicaRoles roles) {
        if (roles.matcher()) {
            runner.start(lookout);
        }
    }

    void stop(@Observes ShutdownEvent event, TaskRunner runner) {
        runner.close();
    }
}
