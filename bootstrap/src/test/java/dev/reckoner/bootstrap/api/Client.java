package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Tokens;
import dev.reckoner.application.people.Users;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Role;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Calls the API as one user. Every JSON answer is held to the schema that the OpenAPI document
 * gives for it.
 */
final class Client {
  static final ObjectMapper JSON = new ObjectMapper();

  record Got(HttpResponse<String> response) {
    JsonNode expect(int status) {
      assertThat(response.statusCode())
          .as("%s: %s", response.request(), response.body())
          .isEqualTo(status);
      return header("Content-Type").contains("json") ? parse(response.body()) : JSON.missingNode();
    }

    JsonNode ok() {
      return expect(200);
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }
  }

  private final Served served;
  private final Map<String, String> headers;
  private final Contract contract;

  private Client(Served served, Map<String, String> headers, Contract contract) {
    this.served = served;
    this.headers = headers;
    this.contract = contract;
  }

  /** As a new user with one role. */
  static Client ofNew(Served served, String name, Role role) {
    Request request = Request.by(Actor.SANDBOX);
    Workplaces.get(served.workplace(), Users.class).add(request, name, Set.of(role), null);
    return of(
        served,
        Workplaces.get(served.workplace(), Tokens.class).create(request, name, "", null).secret());
  }

  static Client of(Served served, String token) {
    String document =
        Served.send(
                HttpRequest.newBuilder(served.uri("/api/v1/openapi.json"))
                    .header("Authorization", "Bearer " + token))
            .body();
    return new Client(
        served, Map.of("Authorization", "Bearer " + token), new Contract(parse(document)));
  }

  Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(served, more, contract);
  }

  Client anonymous() {
    return new Client(served, Map.of(), contract);
  }

  /** A path that does not start with a slash starts at /api/v1. */
  Got get(String path) {
    return send("GET", path, HttpRequest.BodyPublishers.noBody());
  }

  /** Single quotes stand for double ones. */
  Got post(String path, String json) {
    return with("Content-Type", "application/json")
        .send("POST", path, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
  }

  /** Takes names and contents in turn. A name such as "files=a.csv" makes a file. */
  Got upload(String path, String... parts) {
    return form().send("POST", path, HttpRequest.BodyPublishers.ofString(formOf(parts)));
  }

  byte[] download(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(served.uri("/api/v1/" + path));
    headers.forEach(request::header);
    return HttpClient.newHttpClient()
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
        .join()
        .body();
  }

  Client form() {
    return with("Content-Type", "multipart/form-data; boundary=PART");
  }

  static String formOf(String... parts) {
    StringBuilder form = new StringBuilder();
    for (int i = 0; i < parts.length; i += 2) {
      form.append("--PART\r\nContent-Disposition: form-data; name=\"")
          .append(parts[i].replace("=", "\"; filename=\""))
          .append("\"\r\n\r\n")
          .append(parts[i + 1])
          .append("\r\n");
    }
    return form + "--PART--\r\n";
  }

  Got send(String method, String path, HttpRequest.BodyPublisher body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(served.uri("/api/v1/").resolve(path)).method(method, body);
    headers.forEach(request::header);
    HttpResponse<String> response = Served.send(request);
    contract.check(response);
    return new Got(response);
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(json, e);
    }
  }
}
