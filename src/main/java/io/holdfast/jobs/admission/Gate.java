package io.holdfast.jobs.admission;

import io.holdfast.input.InputLimits.Limit;
import java.util.HashMap;
import java.util.Map;

/** Bounds how many of something are open at once. One caller may have three quarters of them. */
public final class Gate {
  private final Limit limit;
  private final String things;
  private final Map<String, Integer> openByCaller = new HashMap<>();
  private int open;

  /** Refusals call what is counted by this plural noun. */
  public Gate(Limit limit, String things) {
    this.limit = limit;
    this.things = things;
  }

  /** Lets the caller in, who must then {@link #leave}, or throws a {@link Refusal}. */
  public synchronized void enter(String caller) {
    if (open >= limit.value()) {
      throw Refusal.busy("%d %s are open (%s).".formatted(open, things, limit.setting()));
    }
    int own = openByCaller.getOrDefault(caller, 0);
    if (own >= limit.value() - limit.value() / 4) {
      throw new Refusal(
          ErrorCode.RATE_LIMITED,
          "You have %d %s open, which is one caller's share of %s. Wait until one has ended."
              .formatted(own, things, limit.setting()));
    }
    open++;
    openByCaller.put(caller, own + 1);
  }

  public synchronized void leave(String caller) {
    open--;
    openByCaller.merge(caller, -1, Integer::sum);
  }
}
