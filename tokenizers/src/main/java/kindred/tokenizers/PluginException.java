package kindred.tokenizers;

import org.jspecify.annotations.Nullable;

/** The plug-in directory cannot be used. The message names the jar and the cause. */
public final class PluginException extends RuntimeException {
    PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
