package kindred.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on 127.0.0.1. A port found free may be taken a moment later, so callers try again. */
final class Loopback {
    static final String HOST = "127.0.0.1";

    private Loopback() {}

    static int freePort() throws IOException {
        return bind(0);
    }

    static boolean isFree(int port) {
        try {
            return bind(port) == port;
        } catch (IOException taken) {
            return false;
        }
    }

    private static int bind(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
            return socket.getLocalPort();
        }
    }
}
