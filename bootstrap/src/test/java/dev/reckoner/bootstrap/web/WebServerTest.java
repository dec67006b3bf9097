package dev.reckoner.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.UUID;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebServerTest {
  @TempDir Path directory;

  @Test
  void refusesToStartBadlyAndLeavesTheHomeFree() throws IOException {
    Operator operator = OneIndex.create(directory);
    assertThat(operator.run("serve --home home --host 0.0.0.0 --port 0").expect(Exit.REFUSED).err())
        .contains("server.tls");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(
              operator
                  .run("serve --home home --port " + taken.getLocalPort())
                  .expect(Exit.REFUSED)
                  .err())
          .contains("cannot listen", "--port");
    }
    operator.ok("run --home home");
  }

  @Test
  void servesOverTls() throws Exception {
    Operator operator = OneIndex.create(directory);
    String password = UUID.randomUUID().toString();
    Path keystore = operator.path("home/agent.p12");
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=agent",
                "-ext",
                "SAN=ip:127.0.0.1",
                "-keystore",
                keystore.toString(),
                "-storepass",
                password)
            .start();
    assertThat(keytool.waitFor()).isZero();
    operator.file(
        "home/reckoner.yaml", "server:\n  tls: {keystore: agent.p12, password: 'file:password'}\n");

    operator.file("home/password", "not the password");
    assertThat(operator.run("serve --home home --port 0").expect(Exit.REFUSED).err())
        .contains("cannot open the keystore")
        .doesNotContain("not the password");

    operator.file("home/password", password);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keystore.toFile(), password.toCharArray()));
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    try (Served served = new Served(operator, "home")) {
      assertThat(served.uri("/")).hasScheme("https").hasHost("127.0.0.1");
      HttpResponse<String> health =
          HttpClient.newBuilder()
              .sslContext(tls)
              .build()
              .send(
                  HttpRequest.newBuilder(served.uri("/health")).build(),
                  HttpResponse.BodyHandlers.ofString());
      assertThat(health.statusCode()).isEqualTo(200);
      assertThat(health.headers().firstValue("Strict-Transport-Security")).isPresent();
      operator.ok("levels --home home");
    }
  }
}
