package dev.reckoner.adapters.publication.transport;

import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Whose certificates a channel accepts: those in a PEM file, or else the JDK's authorities. */
record Trust(Optional<Path> certificates) {
  static Trust read(Section section, Surroundings surroundings) {
    return new Trust(section.optional("trusted-certificates", surroundings::path));
  }

  SSLContext context() throws IOException {
    try {
      return certificates.isEmpty() ? SSLContext.getDefault() : trusting(certificates.get());
    } catch (GeneralSecurityException e) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "cannot use 'trusted-certificates'; check that the file holds certificates in PEM format",
          e);
    }
  }

  private static SSLContext trusting(Path file) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    try (InputStream in = Files.newInputStream(file)) {
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("trusted-" + store.size(), certificate);
      }
    }
    TrustManagerFactory managers =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    managers.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, managers.getTrustManagers(), null);
    return context;
  }
}
