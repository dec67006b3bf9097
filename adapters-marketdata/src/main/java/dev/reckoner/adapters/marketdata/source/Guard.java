package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.port.setting.Failures;
import dev.reckoner.application.port.setting.Patience;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.Refusal;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.github.resilience4j.core.IntervalFunction;
import io.github.resilience4j.ratelimiter.RateLimiter;
import io.github.resilience4j.ratelimiter.RateLimiterConfig;
import io.github.resilience4j.retry.Retry;
import io.github.resilience4j.retry.RetryConfig;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes each of a source's requests under its timeout, rate limit, circuit breaker and retry. */
final class Guard {
  private static final Duration LONGEST_SILENCE = Duration.ofHours(1);

  private final String source;
  private final Duration timeout;
  private final Duration longestWait;
  private final MeterRegistry meters;
  private final RateLimiter limiter;
  private final CircuitBreaker breaker;
  private final Retry retry;
  // A request runs on a thread of its own, so that the caller, who also uses the store, is never
  // interrupted.
  private final ThreadPoolExecutor worker;
  private volatile long silentUntil = System.nanoTime();
  private volatile String lastFailure = "";

  Guard(String source, Section section, RateLimit usualRate, MeterRegistry meters) {
    Patience patience = Patience.read(section);
    RateLimit rate = section.optional("rate-limit", RateLimit::parse).orElse(usualRate);
    this.source = source;
    this.meters = meters;
    timeout = patience.timeout();
    longestWait = Patience.period(section, "longest-wait", Duration.ofMinutes(1));
    limiter =
        RateLimiter.of(
            source,
            RateLimiterConfig.custom()
                .limitForPeriod(rate.requests())
                .limitRefreshPeriod(rate.period())
                .timeoutDuration(longestWait)
                .build());
    breaker =
        CircuitBreaker.of(
            source,
            CircuitBreakerConfig.custom()
                .slidingWindowSize(patience.breakerFailures())
                .minimumNumberOfCalls(patience.breakerFailures())
                .failureRateThreshold(100)
                .ignoreException(failure -> !isPassing(failure))
                .waitDurationInOpenState(patience.breakerPause())
                .permittedNumberOfCallsInHalfOpenState(1)
                .slowCallDurationThreshold(Duration.ofDays(30))
                .build());
    retry =
        Retry.of(
            source,
            RetryConfig.custom()
                .retryOnException(failure -> isPassing(failure) && !isPaused())
                .maxAttempts(patience.attempts())
                .intervalFunction(
                    IntervalFunction.ofExponentialBackoff(
                        patience.backOff(), 2, Patience.LONGEST_BACK_OFF))
                .build());
    worker =
        new ThreadPoolExecutor(
            0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::thread);
    Gauge.builder("reckoner_source_breaker_open", () -> isPaused() ? 1 : 0)
        .tag("source", source)
        .register(meters);
    Gauge.builder("reckoner_source_permits", () -> limiter.getMetrics().getAvailablePermissions())
        .tag("source", source)
        .register(meters);
  }

  Duration timeout() {
    return timeout;
  }

  /** Throws {@link Trouble} when no more attempts are due. */
  <T> T call(Callable<T> request) {
    try {
      return retry.executeSupplier(() -> breaker.executeSupplier(() -> attempt(request)));
    } catch (CallNotPermittedException e) {
      throw Trouble.lasting("paused after repeated failures, the last being: " + lastFailure);
    }
  }

  static void sleep(Duration period) {
    try {
      TimeUnit.NANOSECONDS.sleep(period.toNanos());
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private <T> T attempt(Callable<T> request) {
    awaitTurn();
    String outcome = "failed";
    try {
      T result = inTime(request);
      outcome = "answered";
      return result;
    } catch (Trouble trouble) {
      Duration asked = Collections.min(List.of(trouble.askedWait(), LONGEST_SILENCE));
      silentUntil = System.nanoTime() + asked.toNanos();
      lastFailure = trouble.reason();
      throw trouble;
    } finally {
      meters.counter("reckoner_source_requests", "source", source, "outcome", outcome).increment();
    }
  }

  private void awaitTurn() {
    Duration silence = Duration.ofNanos(silentUntil - System.nanoTime());
    if (silence.compareTo(longestWait) > 0) {
      throw Trouble.lasting(
          lastFailure
              + "; it asked for a wait beyond 'longest-wait', and is left alone until then");
    }
    sleep(silence);
    if (!limiter.acquirePermission()) {
      throw Trouble.lasting("its 'rate-limit' is used up; fetch later, or raise the limit");
    }
  }

  private <T> T inTime(Callable<T> request) {
    Future<T> answer = worker.submit(request);
    try {
      return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw Trouble.passing(
          "no whole reply within "
              + timeout.toMillis()
              + " ms; check the server, or raise 'timeout'");
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof Trouble trouble) {
        throw trouble;
      }
      throw cause instanceof Refusal refusal
          ? Trouble.lasting(refusal.getMessage())
          : Trouble.passing(Failures.describe(cause));
    } finally {
      answer.cancel(true);
      worker.purge();
    }
  }

  private Thread thread(Runnable task) {
    Thread thread = new Thread(task, "source-" + source);
    thread.setDaemon(true);
    return thread;
  }

  private boolean isPaused() {
    return breaker.getState() != CircuitBreaker.State.CLOSED;
  }

  private static boolean isPassing(Throwable failure) {
    return failure instanceof Trouble trouble && trouble.isPassing();
  }

  private static Trouble interrupted() {
    Thread.currentThread().interrupt();
    return Trouble.lasting("the fetch was interrupted");
  }
}
