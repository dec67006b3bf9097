package dev.reckoner.bootstrap.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.reckoner.bootstrap.cli.Operator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Receives a webhook on loopback, and can be made to fail. */
final class Subscriber implements AutoCloseable {
  private final HttpServer server;
  private final List<JsonNode> received = new CopyOnWriteArrayList<>();
  private final AtomicInteger allowance = new AtomicInteger(Integer.MAX_VALUE);

  Subscriber() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::receive);
    server.start();
  }

  /** Its entry in the list of channels. */
  String channel(Operator operator, String home, String name, String messages) {
    operator.file(home + "/hook.key", "a signing key for this test alone");
    return "  - {name: "
        + name
        + ", type: webhook, url: 'http://127.0.0.1:"
        + server.getAddress().getPort()
        + "/', secret: 'file:hook.key', attempts: 1, breaker-pause: 100ms, messages: ["
        + messages
        + "]}\n";
  }

  void failAfter(int messages) {
    allowance.set(messages);
  }

  void recover() {
    allowance.set(Integer.MAX_VALUE);
  }

  /** As they came, repeats included. */
  List<String> ids() {
    return received.stream().map(message -> message.at("/manifest/id").asText()).toList();
  }

  /** Each as "title: text". */
  List<String> texts() {
    return received.stream()
        .map(
            message ->
                message.at("/manifest/title").asText().replace("[SANDBOX] ", "")
                    + ": "
                    + message.path("text").asText())
        .toList();
  }

  /**
   * Each as "date,index,level,status", once a message that came again has been dropped by its id.
   */
  List<String> levels() {
    Set<String> seen = new HashSet<>();
    return received.stream()
        .filter(message -> seen.add(message.at("/manifest/id").asText()))
        .flatMap(message -> message.path("contents").path("levels.csv").asText().lines().skip(1))
        .map(row -> Arrays.stream(row.split(",", -1)).limit(4).collect(Collectors.joining(",")))
        .toList();
  }

  private void receive(HttpExchange exchange) throws IOException {
    try (exchange) {
      JsonNode message = new ObjectMapper().readTree(exchange.getRequestBody());
      boolean taken = allowance.getAndUpdate(left -> Math.max(0, left - 1)) > 0;
      if (taken) {
        received.add(message);
      }
      exchange.sendResponseHeaders(taken ? 204 : 503, -1);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
