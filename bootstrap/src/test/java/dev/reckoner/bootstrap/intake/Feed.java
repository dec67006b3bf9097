package dev.reckoner.bootstrap.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** A vendor's server on loopback. */
final class Feed implements AutoCloseable {
  volatile String body;
  volatile int status = 200;
  volatile Runnable beforeReply = () -> {};

  private final HttpServer server;

  Feed(String first) throws IOException {
    body = first;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          beforeReply.run();
          byte[] bytes = body.getBytes(UTF_8);
          exchange.sendResponseHeaders(status, bytes.length);
          exchange.getResponseBody().write(bytes);
          exchange.close();
        });
    server.start();
  }

  /** An item for the configuration's list of sources. */
  String source(String name) {
    return "  - {name: "
        + name
        + ", type: http, attempts: 1, url: 'http://localhost:"
        + server.getAddress().getPort()
        + "/prices.csv'}\n";
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
