package io.holdfast.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Solution;
import io.holdfast.input.Labels;
import io.holdfast.input.Labels.Places;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The result as CSV (RFC 4180): a row for each point or, of a curve, for each k and center. */
final class CsvResult {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private record Column(String name, IntFunction<String> cellOfRow) {}

  private final Labels labels;
  private final List<Column> columns = new ArrayList<>();

  private CsvResult(Labels labels) {
    this.labels = labels;
  }

  static void write(Labels labels, Outcome outcome, OutputStream out) throws IOException {
    var text = new OutputStreamWriter(out, UTF_8);
    // Excel takes a file without the mark for a legacy code page. Plain ASCII is spared it.
    if (!isAscii(labels)) {
      text.write(BYTE_ORDER_MARK);
    }
    CsvWriter csv = CsvWriter.builder().bufferSize(1 << 16).build(text);
    if (outcome instanceof Solution solution) {
      new CsvResult(labels).points(solution.placement(), csv);
    } else if (outcome instanceof Assessment assessment) {
      new CsvResult(labels).points(assessment.placement(), csv);
    } else if (outcome instanceof CostCurve curve) {
      curve(labels, curve, csv);
    }
    csv.flush();
  }

  private void points(Placement placement, CsvWriter csv) {
    place(labels.points(), point -> point);
    add("weight", point -> Cells.number(labels.weight(point)));
    if (labels.sitesArePoints()) {
      zone(point -> point);
      membership("isCenter", placement.centers());
    }
    add("distance", point -> Cells.number(placement.distances()[point]));
    IntStream.range(0, placement.depth()).forEach(rank -> assignedCenter(placement, rank));
    if (placement.outliers().length > 0) {
      membership("isOutlier", placement.outliers());
    }
    header(csv);
    rows(labels.points().count(), csv);
  }

  private static void curve(Labels labels, CostCurve curve, CsvWriter csv) {
    var noStep = new CostCurve.Step(0, 0, 0, new int[0], new double[0]);
    new CsvResult(labels).centersOf(noStep).header(csv);
    for (CostCurve.Step step : curve.steps()) {
      new CsvResult(labels).centersOf(step).rows(step.centers().length, csv);
    }
  }

  private CsvResult centersOf(CostCurve.Step step) {
    add("k", row -> Integer.toString(step.k()));
    add("cost", row -> Cells.number(step.cost()));
    add("lowerBound", row -> Cells.number(step.lowerBound()));
    add("gap", row -> Cells.number(step.gap()));
    add("optimal", row -> Boolean.toString(step.optimal()));
    place(labels.sites(), row -> step.centers()[row]);
    zone(row -> step.centers()[row]);
    add("load", row -> Cells.number(step.loads()[row]));
    return this;
  }

  private void place(Places places, IntUnaryOperator indexOfRow) {
    add("index", row -> Integer.toString(indexOfRow.applyAsInt(row)));
    add("id", row -> Cells.text(places.id(indexOfRow.applyAsInt(row))));
    List<String> axes = labels.geographic() ? List.of("lon", "lat") : List.of("x", "y", "z");
    if (places.dimension() > axes.size()) {
      return;
    }
    for (int i = 0; i < places.dimension(); i++) {
      int axis = i;
      add(axes.get(axis), row -> Cells.number(places.coordinate(indexOfRow.applyAsInt(row), axis)));
    }
  }

  private void zone(IntUnaryOperator siteOfRow) {
    if (labels.zones() != null) {
      add(
          "zone",
          row ->
              Cells.text(Objects.requireNonNullElse(labels.zone(siteOfRow.applyAsInt(row)), "")));
    }
  }

  private void assignedCenter(Placement placement, int rank) {
    add(
        "center" + (rank + 1),
        point -> {
          int site = placement.assignments()[point * placement.depth() + rank];
          return site < 0 ? "" : Cells.text(labels.sites().id(site));
        });
  }

  private void membership(String name, int[] risingRows) {
    add(name, row -> Boolean.toString(Arrays.binarySearch(risingRows, row) >= 0));
  }

  private void add(String name, IntFunction<String> cellOfRow) {
    columns.add(new Column(name, cellOfRow));
  }

  private void header(CsvWriter csv) {
    csv.writeRecord(columns.stream().map(Column::name).toList());
  }

  private void rows(int count, CsvWriter csv) {
    String[] cells = new String[columns.size()];
    for (int row = 0; row < count; row++) {
      for (int i = 0; i < cells.length; i++) {
        cells[i] = columns.get(i).cellOfRow().apply(row);
      }
      csv.writeRecord(cells);
    }
  }

  private static boolean isAscii(Labels labels) {
    return isAscii(labels.points())
        && isAscii(labels.sites())
        && labels.zoneNames().stream().flatMapToInt(String::chars).allMatch(c -> c < 0x80);
  }

  private static boolean isAscii(Places places) {
    byte[] ids = places.ids().text();
    return ids == null || IntStream.range(0, ids.length).allMatch(i -> ids[i] >= 0);
  }
}
