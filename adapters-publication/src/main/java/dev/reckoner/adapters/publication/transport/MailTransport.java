package dev.reckoner.adapters.publication.transport;

import dev.reckoner.adapters.publication.format.Parcel;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.domain.Words;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** Hands each parcel to an SMTP server as one e-mail. */
public final class MailTransport implements Transport {
  private enum Security {
    STARTTLS(587),
    TLS(465),
    NONE(25);

    private final int usualPort;

    Security(int usualPort) {
      this.usualPort = usualPort;
    }
  }

  private final String host;
  private final int port;
  private final Security security;
  private final Optional<Credentials> credentials;
  private final Trust trust;
  private final Letter letter;
  private final Duration timeout;

  private MailTransport(Section section, Surroundings surroundings, Duration timeout) {
    host = section.text("host");
    security =
        section
            .optional("security", text -> Words.parse(Security.class, text))
            .orElse(Security.STARTTLS);
    port = section.integer("port", security.usualPort, 1, 65_535);
    credentials = Credentials.read(section, surroundings);
    trust = Trust.read(section, surroundings);
    letter = new Letter(section);
    this.timeout = timeout;
  }

  public static Transport read(Section section, Surroundings surroundings, Duration timeout) {
    return new MailTransport(section, surroundings, timeout);
  }

  @Override
  public void send(Parcel parcel) throws IOException {
    Session session = Session.getInstance(properties());
    try (jakarta.mail.Transport server = session.getTransport("smtp")) {
      MimeMessage mail = letter.compose(session, parcel);
      server.connect(
          host,
          port,
          credentials.map(Credentials::user).orElse(null),
          credentials.map(given -> given.password().reveal()).orElse(null));
      server.sendMessage(mail, mail.getAllRecipients());
    } catch (MessagingException e) {
      throw new IOException("the mail server " + host + ":" + port + " did not take it", e);
    }
  }

  private Properties properties() throws IOException {
    Properties properties = new Properties();
    for (String wait : List.of("connectiontimeout", "timeout", "writetimeout")) {
      properties.put("mail.smtp." + wait, Long.toString(timeout.toMillis()));
    }
    properties.put("mail.smtp.localhost", letter.senderDomain());
    properties.put("mail.smtp.quitwait", "false");
    properties.put("mail.smtp.auth", Boolean.toString(credentials.isPresent()));
    properties.put("mail.smtp.ssl.enable", Boolean.toString(security == Security.TLS));
    properties.put("mail.smtp.starttls.enable", Boolean.toString(security == Security.STARTTLS));
    properties.put("mail.smtp.starttls.required", Boolean.toString(security == Security.STARTTLS));
    if (security != Security.NONE) {
      properties.put("mail.smtp.ssl.checkserveridentity", "true");
      properties.put("mail.smtp.ssl.socketFactory", trust.context().getSocketFactory());
      properties.put("mail.smtp.socketFactory.fallback", "false");
    }
    return properties;
  }
}
