package dev.reckoner.application.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.domain.Refusal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SignInLimiterTest {
  private final AtomicLong nanos = new AtomicLong();
  private final SignInLimiter limiter = new SignInLimiter(2, Duration.ofSeconds(60), nanos::get);

  @Test
  void aNameIsPausedFromEveryAddressUntilThePauseIsOver() {
    fail("address-1", "member-1");
    fail("address-2", " Member-1");
    nanos.set(Duration.ofSeconds(59).toNanos());
    assertThatThrownBy(() -> succeed("address-3", "member-1"))
        .hasMessageContaining("try again in 1 s");
    assertThat(succeed("address-1", "member-2")).isTrue();
    nanos.set(Duration.ofSeconds(60).toNanos());
    assertThat(succeed("address-3", "member-1")).isTrue();
  }

  @Test
  void anAddressThatTriesManyNamesIsPausedThoughItKnowsOnePassword() {
    for (int i = 0; i < 20; i++) {
      assertThat(succeed("address-1", "reader-1")).isTrue();
      fail("address-1", "name-" + i);
    }
    assertThatThrownBy(() -> succeed("address-1", "member-1"))
        .hasCauseInstanceOf(SignInLimiter.TooManyAttempts.class);
    assertThat(succeed("address-2", "member-1")).isTrue();
  }

  private boolean succeed(String address, String name) {
    return limiter.attempt(address, name, () -> true);
  }

  private void fail(String address, String name) {
    assertThatThrownBy(
            () ->
                limiter.attempt(
                    address,
                    name,
                    () -> {
                      throw Refusal.of("wrong");
                    }))
        .isInstanceOf(Refusal.class);
  }
}
