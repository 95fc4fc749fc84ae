package io.holdfast.jobs.admission;

import io.holdfast.engine.parallel.IdleWorkers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The one pool on which all solving runs.
 *
 * <p>Work starts when fewer than {@code workers} pieces run, or when none of its {@link Lane} does.
 * So at most {@code workers + 2} run, and at most {@code workers} of one lane. A free worker goes
 * to the waiting caller whose last start is longest ago.
 *
 * <p>Idle workers are lent to running work. New work does not wait for a loan to end: it starts
 * beside it, and the loan is not renewed.
 */
public final class WorkerPool implements IdleWorkers, AutoCloseable {
  private final int workers;
  private final QueueLimit limit;
  private final BiConsumer<Lane, Duration> waitObserver;
  private final ExecutorService threads;
  private final List<Ticket<?>> queue = new ArrayList<>();
  private final Map<Lane, Integer> runningInLane = new EnumMap<>(Lane.class);
  private final Map<String, Long> lastStart = new HashMap<>();
  private Map<String, Integer> queuedJobs = Map.of();
  private long starts;
  private int running;
  private int lent;
  private boolean closed;

  /** Lets {@link #tryRun}, which inner loops call, say no without the lock. */
  private volatile boolean anyIdle = true;

  /** The observer is told how long each piece of work waited. */
  public WorkerPool(int workers, QueueLimit limit, BiConsumer<Lane, Duration> waitObserver) {
    this.workers = workers;
    this.limit = limit;
    this.waitObserver = waitObserver;
    var factory = new CustomizableThreadFactory("worker-");
    factory.setDaemon(true);
    threads = Executors.newCachedThreadPool(factory);
  }

  /** Starts or queues the work, or throws a {@link Refusal} if the queue is full. */
  public <T> Ticket<T> submit(Lane lane, String caller, Supplier<T> work) {
    return submit(lane, caller, () -> true, work);
  }

  /**
   * The same for work that needs more than a worker.
   *
   * @param acquire is asked when a worker is free, and must not block; on true the work starts
   */
  public synchronized <T> Ticket<T> submit(
      Lane lane, String caller, BooleanSupplier acquire, Supplier<T> work) {
    checkRoom(lane, caller);
    var ticket = new Ticket<>(lane, caller, acquire, work);
    queue.add(ticket);
    dispatch();
    if (queue.remove(ticket)) {
      checkQueue(lane, caller);
      queue.add(ticket);
    }
    return ticket;
  }

  /** Throws a {@link Refusal} if there is neither a worker nor a place in the queue. */
  public synchronized void checkRoom(Lane lane, String caller) {
    if (closed) {
      throw Refusal.shuttingDown();
    }
    if (running >= workers && (lane != Lane.SMALL || running(lane) > 0)) {
      checkQueue(lane, caller);
    }
  }

  /** Starts what can start. Those who wait call it now and then, as memory may have come free. */
  public synchronized void dispatch() {
    for (Ticket<?> next = next(); next != null; next = next()) {
      start(next);
    }
    anyIdle = !closed && running + lent < workers;
  }

  /** Takes work out of the queue; false if it has started. */
  public synchronized boolean withdraw(Ticket<?> ticket) {
    return queue.remove(ticket);
  }

  /** Tells the pool how many stored jobs each caller has queued, as they count toward its queue. */
  public synchronized void setQueuedJobs(Map<String, Integer> byCaller) {
    queuedJobs = byCaller;
  }

  @Override
  public boolean tryRun(Runnable work) {
    return anyIdle && lend(work);
  }

  public int workers() {
    return workers;
  }

  public synchronized int running(Lane lane) {
    return runningInLane.getOrDefault(lane, 0);
  }

  public synchronized long waiting(Lane lane) {
    return lane == Lane.JOB
        ? queuedJobs()
        : queue.stream().filter(ticket -> ticket.lane == lane).count();
  }

  @Override
  public synchronized void close() {
    closed = true;
    queue.forEach(ticket -> ticket.fail(Refusal.shuttingDown()));
    queue.clear();
    anyIdle = false;
    threads.shutdown();
  }

  private void checkQueue(Lane lane, String caller) {
    if (lane == Lane.JOB) {
      // It had its place in the queue when it was stored.
      return;
    }
    long waiting = 0;
    long ofCaller = 0;
    if (lane == Lane.LARGE) {
      waiting = queuedJobs();
      ofCaller = queuedJobs.getOrDefault(caller, 0);
    }
    for (Ticket<?> ticket : queue) {
      if (ticket.lane == Lane.SMALL || ticket.lane == lane) {
        waiting++;
        ofCaller += ticket.caller.equals(caller) ? 1 : 0;
      }
    }
    limit.check(waiting, ofCaller);
  }

  private long queuedJobs() {
    return queuedJobs.values().stream().mapToLong(count -> count).sum();
  }

  private synchronized boolean lend(Runnable work) {
    if (!anyIdle) {
      return false;
    }
    threads.execute(
        () -> {
          try {
            work.run();
          } finally {
            endLoan();
          }
        });
    lent++;
    dispatch();
    return true;
  }

  private synchronized void endLoan() {
    lent--;
    dispatch();
  }

  private boolean mayStart(Lane lane) {
    return running < workers || running(lane) == 0;
  }

  private @Nullable Ticket<?> next() {
    List<Ticket<?>> candidates = new ArrayList<>(queue);
    candidates.removeIf(ticket -> !mayStart(ticket.lane));
    candidates.sort(Comparator.comparingLong(ticket -> lastStart.getOrDefault(ticket.caller, 0L)));
    for (Ticket<?> ticket : candidates) {
      if (ticket.acquire.getAsBoolean()) {
        return ticket;
      }
    }
    return null;
  }

  private void start(Ticket<?> ticket) {
    queue.remove(ticket);
    waitObserver.accept(ticket.lane, ticket.age());
    threads.execute(() -> ticket.run(() -> end(ticket.lane)));
    running++;
    runningInLane.merge(ticket.lane, 1, Integer::sum);
    lastStart.put(ticket.caller, ++starts);
  }

  private synchronized void end(Lane lane) {
    running--;
    runningInLane.merge(lane, -1, Integer::sum);
    dispatch();
  }
}
