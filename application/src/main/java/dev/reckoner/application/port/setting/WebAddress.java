package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks a URL in the settings. It may hold a token, so no message repeats it. */
public final class WebAddress {
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

  private WebAddress() {}

  /** Plain HTTP is for this machine alone, unless the settings ask for it. */
  public static URI parse(String text, boolean plainHttp) {
    URI address =
        find(text)
            .orElseThrow(
                () ->
                    Refusal.of(
                        "write a whole address, as https://host/path, with %20 for a space"));
    if (address.getRawUserInfo() != null) {
      throw Refusal.of("a password is not written in an address; send it under 'headers'");
    }
    if (address.getScheme().equals("http")
        && !plainHttp
        && !LOOPBACK.matcher(address.getHost()).matches()) {
      throw Refusal.of("http:// is not encrypted; use https://, or add 'plain-http: true'");
    }
    return address;
  }

  private static Optional<URI> find(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(address -> text.startsWith("http://") || text.startsWith("https://"))
          .filter(address -> address.getHost() != null && address.getPort() <= 65_535);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
