package io.holdfast.jobs.admission;

import static io.holdfast.HttpTarget.PATIENCE;
import static io.holdfast.HttpTarget.patiently;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private static final Limit THOUSAND = new Limit(1000, "holdfast.limits.memory");

  private final MemoryBudget budget = new MemoryBudget(THOUSAND, Duration.ZERO);

  @Test
  void whatCouldNeverFitIsTooLargeAndWhatCouldLaterIsToBeRetried() {
    budget.lease().reserve(600);
    assertRefused(() -> budget.lease().reserve(901), 413);
    assertRefused(() -> budget.lease().reserve(Long.MAX_VALUE), 413);
    assertRefused(() -> budget.lease().reserve(301), 503);
    assertThat(budget.reserved()).isEqualTo(600);
  }

  @Test
  void smallRequestsFitWhenLargeOnesHoldAllTheyMay() {
    budget.lease().reserve(900);
    assertRefused(() -> budget.lease().reserve(51), 503);
    budget.lease().reserve(50);
    assertThat(budget.reserved()).isEqualTo(950);
  }

  @Test
  void reservationsDrawOnWhatWasSetAside() {
    try (Lease lease = budget.lease()) {
      assertThat(lease.tryHold(800)).isTrue();
      assertThat(budget.lease().tryHold(200)).isFalse();
      lease.reserve(700);
      assertThat(budget.reserved()).isEqualTo(800);
      lease.keepOnly(100);
      assertThat(budget.reserved()).isEqualTo(100);
    }
    assertThat(budget.reserved()).isZero();
  }

  @Test
  void ofTwoRequestsThatBlockEachOtherOneGoesOn() throws InterruptedException {
    var patient = new MemoryBudget(THOUSAND, PATIENCE);
    Lease first = patient.lease();
    Lease second = patient.lease();
    first.reserve(400);
    second.reserve(400);
    var waiter = new Thread(() -> first.reserve(400));
    waiter.start();
    patiently().until(() -> waiter.getState() == Thread.State.TIMED_WAITING);
    assertRefused(() -> second.reserve(400), 503);
    second.close();
    waiter.join();
    assertThat(first.used()).isEqualTo(800);
  }

  private static void assertRefused(Runnable reservation, int status) {
    assertThatThrownBy(reservation::run)
        .isInstanceOfSatisfying(Refusal.class, e -> assertThat(e.code().status()).isEqualTo(status))
        .hasMessageContaining(THOUSAND.setting());
  }
}
