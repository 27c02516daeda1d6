package kindred.pipeline.work;

import java.util.Set;
import java.util.function.Consumer;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.Tasks;

/** Tells other replicas of work that this one has no worker for, and wakes this one's workers for theirs. */
public final class WakeUps {
    private static final String EVENTS = "events";
    private static final String QUEUED = "queued";
    private static final String TASKS = "tasks";

    private final Transactions transactions;
    private final Tasks tasks;

    public WakeUps(Transactions transactions, Tasks tasks) {
        this.transactions = transactions;
        this.tasks = tasks;
    }

    /** A replica that both matches and relays sends nothing. */
    public void sendThrough(Consumer<String> send, boolean matches, boolean relays) {
        if (matches && relays) {
            return;
        }
        transactions.forward((tenant, types) -> {
            if (matches || types.isEmpty()) {
                send.accept(EVENTS + " " + tenant);
            } else {
                types.forEach(type -> send.accept(QUEUED + " " + tenant + " " + type));
            }
        });
        if (!matches) {
            tasks.forward(tenant -> send.accept(TASKS + " " + tenant));
        }
    }

    /** Ignores what it does not understand, which a later release may send. */
    public void hear(String message) {
        String[] parts = message.split(" ", 3);
        if (parts.length == 3 && parts[0].equals(QUEUED)) {
            transactions.committedElsewhere(parts[1], Set.of(parts[2]));
        } else if (parts.length == 2 && parts[0].equals(EVENTS)) {
            transactions.committedElsewhere(parts[1], Set.of());
        } else if (parts.length == 2 && parts[0].equals(TASKS)) {
            tasks.changedElsewhere(parts[1]);
        }
    }
}
