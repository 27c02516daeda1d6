package kindred.pipeline.feed;

import java.util.List;

/**
 * Some of a stream's messages.
 *
 * @param next the last sequence number that was looked at, whether or not its event passed the filters
 * @param more whether there are events after that
 */
public record Page(List<Message> messages, long next, boolean more) {}
