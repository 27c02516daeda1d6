package kindred.pipeline.work;

import java.util.Arrays;
import java.util.stream.Collectors;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.store.Conflict;
import kindred.store.StoreFailure;

/** Classifies and describes failures of background work. */
public final class Failures {
    private Failures() {}

    public static boolean tenantGone(Throwable failure) {
        return (failure instanceof StoreFailure store && store.tenantGone())
                || (failure instanceof Refusal refusal && refusal.code() == ErrorCode.UNKNOWN_TENANT);
    }

    /** Whether the failure says nothing about the records that were being worked on. */
    public static boolean passing(Throwable failure) {
        return failure instanceof Conflict
                || failure instanceof Refusal
                || (failure instanceof StoreFailure store && (store.outage() || store.tenantGone()));
    }

    /** Says what failed and where. Only our own messages are repeated, since another's might quote a record value. */
    public static String describe(Throwable failure) {
        if (failure instanceof StoreFailure || failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        Throwable root = failure;
        for (int depth = 0; depth < 10 && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        return root.getClass().getName()
                + Arrays.stream(root.getStackTrace())
                        .filter(frame -> !frame.getClassName().startsWith("java."))
                        .limit(3)
                        .map(frame -> " at " + frame)
                        .collect(Collectors.joining());
    }
}
