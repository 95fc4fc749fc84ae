package io.holdfast.input.fields;

import io.holdfast.engine.model.Warning;
import io.holdfast.engine.space.Spaces;
import io.holdfast.input.InputLimits;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Fault;
import io.holdfast.input.InvalidInputException.Kind;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.Question;
import io.holdfast.input.RawRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the readers of one request share: its limits and fields, and all that they have noted. */
public final class Reading {
  /** The name of the uploaded OpenStreetMap extract. */
  public static final String ROADS = "roads";

  public final Question question;

  /** Whether version 1.0 accepted the request, so that no later default may change its meaning. */
  public final boolean asOfFirstRelease;

  public final InputLimits limits;
  public final MemoryMeter meter;
  public final Fields fields = new Fields(this);

  private final List<Fault> faults = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Set<String> ignoredMembers = new LinkedHashSet<>();
  private final Map<String, Map<String, String>> columns = new LinkedHashMap<>();
  private @Nullable Part roads;
  private @Nullable Boolean skipsBadRows;

  public Reading(RawRequest request, InputLimits limits, MemoryMeter meter) {
    question = request.question();
    asOfFirstRelease = request.asOfFirstRelease();
    this.limits = limits;
    this.meter = meter;
  }

  /** The uploaded OpenStreetMap extract, if there is one. */
  public @Nullable Part roads() {
    return roads;
  }

  public void roads(Part extract) {
    if (roads != null) {
      throw Fields.givenTwice(ROADS);
    }
    roads = extract;
  }

  /** Whether the caller wants points and sites that cannot be used left out, and not refused. */
  public boolean skipsBadRows() {
    if (skipsBadRows == null && fields.has(Field.BAD_ROWS)) {
      skipsBadRows = "skip".equals(fields.word(Field.BAD_ROWS, "error", "skip"));
    }
    return Boolean.TRUE.equals(skipsBadRows);
  }

  /** Notes a fault and goes on, so that one refusal lists many. A full list ends the reading. */
  public void fault(String pointer, String detail) {
    faults.add(new Fault(pointer, detail));
    if (faults.size() >= InvalidInputException.MOST_ERRORS) {
      stopIfFaulty();
    }
  }

  public int faultCount() {
    return faults.size();
  }

  /** Ends the reading if any fault was noted, since the next step needs sound values. */
  public void stopIfFaulty() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(Kind.UNUSABLE, faults);
    }
  }

  /** The refusal for a fault that the reading cannot get past, with those noted before it. */
  public InvalidInputException fatal(String pointer, String detail) {
    faults.add(new Fault(pointer, detail));
    return new InvalidInputException(Kind.UNUSABLE, faults);
  }

  public void warn(String code, String detail) {
    warnings.add(new Warning(code, detail));
  }

  /** Notes members of points or sites that mean nothing here. One warning lists them all. */
  public void ignoredMembers(Collection<String> names) {
    ignoredMembers.addAll(names);
  }

  public List<Warning> warnings() {
    if (!ignoredMembers.isEmpty()) {
      warn(
          "ignored-members",
          "These members of points or sites were ignored: " + Wording.list(ignoredMembers) + ".");
    }
    return List.copyOf(warnings);
  }

  /** Notes which column of a file gave which part. */
  public void used(DataKind file, String role, String column) {
    columns.computeIfAbsent(file.key(), key -> new LinkedHashMap<>()).put(role, column);
  }

  public Map<String, Map<String, String>> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** Refuses an id or a zone's name that is too long. */
  public String checkedId(String id, String pointer) {
    limits.idLength().check(id.length(), pointer, "characters in an id or a zone's name");
    return id;
  }

  /** Whether this can be a distance or a weight. */
  public static boolean isAmount(double value) {
    return value >= 0 && value <= Spaces.LARGEST_VALUE;
  }

  /** What is wrong with a value that is no {@link #isAmount amount}. */
  public static String amountFault(String what, double value) {
    return value < 0
        ? "The %s %s is negative. Give 0 or more.".formatted(what, Wording.number(value))
        : "The %s is larger than %s. Use a larger unit.".formatted(what, Spaces.LARGEST_VALUE);
  }
}
