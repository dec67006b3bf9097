package dev.reckoner.bootstrap.web;

import dev.reckoner.bootstrap.config.ServerSettings;
import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;

/** The address on which the server listens, and its TLS. */
record Listener(String host, int port, @Nullable SSLContext tls) {
  static Listener of(ServerSettings settings, String host, int port) {
    if (!resolve(host).isLoopbackAddress() && settings.tls() == null && !settings.plainHttp()) {
      throw Refusal.of(
          "on "
              + host
              + " passwords would cross the network unprotected; set 'server.tls' in reckoner.yaml,"
              + " or 'server.plain-http: true' behind a proxy that does TLS");
    }
    return new Listener(host, port, settings.tls() == null ? null : load(settings.tls()));
  }

  ServerConnector connector(Server server, HttpConfiguration http) {
    http.setSendServerVersion(false);
    ServerConnector connector;
    if (tls == null) {
      connector = new ServerConnector(server, new HttpConnectionFactory(http));
    } else {
      SslContextFactory.Server factory = new SslContextFactory.Server();
      factory.setSslContext(tls);
      // Probes and scrapers come by address, which is seldom in the certificate.
      http.addCustomizer(new SecureRequestCustomizer(false));
      connector = new ServerConnector(server, factory, new HttpConnectionFactory(http));
    }
    connector.setHost(host);
    connector.setPort(port);
    return connector;
  }

  String address(int actualPort) {
    return (tls == null ? "http://" : "https://")
        + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
        + ":"
        + actualPort;
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw Refusal.of(
          Refusal.Kind.INVALID,
          "the host '" + host + "' is unknown; give one of this machine's addresses",
          e);
    }
  }

  private static SSLContext load(ServerSettings.Tls settings) {
    char[] password = settings.password().reveal().toCharArray();
    try (InputStream in = Files.newInputStream(settings.keystore())) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password);
      boolean hasKey = false;
      for (String alias : Collections.list(store.aliases())) {
        hasKey |= store.isKeyEntry(alias);
      }
      if (!hasKey) {
        throw Refusal.of(
            "the keystore "
                + settings.keystore()
                + " holds no private key; export the key together with its certificate");
      }
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw Refusal.of(
          Refusal.Kind.INVALID,
          "cannot open the keystore "
              + settings.keystore()
              + "; check that it is a readable PKCS #12 file, and its password",
          e);
    }
  }
}
