package io.holdfast.jobs.admission;

import static io.holdfast.HttpTarget.PATIENCE;
import static io.holdfast.HttpTarget.patiently;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
  private final CompletableFuture<String> release = new CompletableFuture<>();
  private WorkerPool pool;

  @AfterEach
  void closePool() {
    release.complete("done");
    pool.close();
  }

  @Test
  void aFullQueueRefusesWithATimeToRetry() {
    start(1, 2);
    for (int i = 0; i < 3; i++) {
      hold(Lane.LARGE, "a");
    }
    assertThatThrownBy(() -> hold(Lane.LARGE, "a"))
        .isInstanceOfSatisfying(Refusal.class, e -> assertThat(e.retryAfter()).isPositive())
        .hasMessageContaining("holdfast.queue-capacity");
  }

  @Test
  void anotherCallerMayJoinAQueueThatOneHasFilled() {
    start(1, 2);
    for (int i = 0; i < 3; i++) {
      hold(Lane.LARGE, "a");
    }
    hold(Lane.LARGE, "b");
    hold(Lane.LARGE, "c");
    assertThatThrownBy(() -> hold(Lane.LARGE, "b")).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> hold(Lane.LARGE, "d")).isInstanceOf(Refusal.class);
  }

  @Test
  void queuedJobsFillTheQueueForLargeRequestsButNotForSmallOnes() {
    start(1, 2);
    hold(Lane.JOB, "a");
    pool.setQueuedJobs(Map.of("a", 2));
    assertThatThrownBy(() -> hold(Lane.LARGE, "a")).isInstanceOf(Refusal.class);
    hold(Lane.SMALL, "a");
    hold(Lane.SMALL, "a");
    assertThat(pool.waiting(Lane.SMALL)).isEqualTo(1);
  }

  @Test
  void eachLaneIsSureOfOneWorkerAndNoMore() {
    start(2, 10);
    for (Lane lane : List.of(Lane.JOB, Lane.LARGE, Lane.SMALL)) {
      for (int i = 0; i < 3; i++) {
        hold(lane, "a");
      }
    }
    assertThat(Lane.values()).extracting(pool::running).containsExactly(1, 1, 2);
  }

  @Test
  void callersTakeTurns() {
    start(1, 10);
    hold(Lane.LARGE, "a");
    List<String> order = new CopyOnWriteArrayList<>();
    for (String name : List.of("a1", "a2", "a3", "b1", "b2")) {
      pool.submit(Lane.LARGE, name.substring(0, 1), () -> order.add(name));
    }
    release.complete("done");
    patiently().until(() -> order.size() == 5);
    assertThat(order).containsExactly("b1", "a1", "b2", "a2", "a3");
  }

  @Test
  void onlyIdleWorkersAreLentAndALoanKeepsNoWorkWaiting() throws InterruptedException {
    start(2, 10);
    hold(Lane.LARGE, "a");
    assertThat(pool.tryRun(release::join)).isTrue();
    assertThat(pool.tryRun(release::join)).isFalse();
    assertThat(pool.submit(Lane.LARGE, "b", () -> "ran").await(PATIENCE)).isTrue();
  }

  @Test
  void workThatThrowsFreesItsWorker() throws InterruptedException {
    start(1, 0);
    Ticket<String> ticket =
        pool.submit(
            Lane.LARGE,
            "a",
            () -> {
              throw new StackOverflowError();
            });
    assertThat(ticket.await(PATIENCE)).isTrue();
    assertThatThrownBy(ticket::result).isInstanceOf(StackOverflowError.class);
    assertThat(pool.running(Lane.LARGE)).isZero();
  }

  @Test
  void workThatLacksMemoryWaitsInTheBoundedQueueAndHoldsNoWorker() throws InterruptedException {
    start(1, 1);
    var memoryIsFree = new AtomicBoolean();
    Ticket<String> waiting = pool.submit(Lane.LARGE, "a", memoryIsFree::get, () -> "ran");
    assertThatThrownBy(() -> pool.submit(Lane.LARGE, "a", memoryIsFree::get, () -> "ran"))
        .isInstanceOf(Refusal.class);
    assertThat(pool.submit(Lane.LARGE, "a", () -> "ran").await(PATIENCE)).isTrue();
    assertThat(pool.waiting(Lane.LARGE)).isEqualTo(1);
    memoryIsFree.set(true);
    pool.dispatch();
    assertThat(waiting.await(PATIENCE)).isTrue();
  }

  @Test
  void onlyWaitingWorkCanBeWithdrawn() {
    start(1, 1);
    assertThat(pool.withdraw(hold(Lane.LARGE, "a"))).isFalse();
    assertThat(pool.withdraw(hold(Lane.LARGE, "a"))).isTrue();
    assertThat(pool.waiting(Lane.LARGE)).isZero();
  }

  private void start(int workers, int capacity) {
    pool = new WorkerPool(workers, new QueueLimit(capacity), (lane, time) -> {});
  }

  private Ticket<String> hold(Lane lane, String caller) {
    return pool.submit(lane, caller, release::join);
  }
}
