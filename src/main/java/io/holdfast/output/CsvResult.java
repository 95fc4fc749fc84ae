package io.holdfast.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Service;
import io.holdfast.engine.Solution;
import io.holdfast.input.Ids;
import io.holdfast.input.Labels;
import io.holdfast.input.Labels.KeptColumn;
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
import org.jspecify.annotations.Nullable;

/**
 * The result as CSV (RFC 4180): a row for each point or, of a curve, for each k and center. Columns
 * that not every result has come last, so that the others keep their places.
 */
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
    var table = new CsvResult(labels);
    if (outcome instanceof Solution solution) {
      table.points(solution.placement(), CenterFigures.of(solution), csv);
    } else if (outcome instanceof Assessment assessment) {
      table.points(assessment.placement(), CenterFigures.of(assessment, labels), csv);
    } else if (outcome instanceof CostCurve curve) {
      table.curve(curve, csv);
    }
    csv.flush();
  }

  private void points(Placement placement, CenterFigures centers, CsvWriter csv) {
    place(labels.points(), point -> point);
    add("weight", point -> Cells.number(labels.weight(point)));
    if (labels.sitesArePoints()) {
      zone(point -> point);
      membership("isCenter", placement.centers(), point -> point);
    }
    add("distance", point -> Cells.number(placement.distances()[point]));
    for (int rank = 0; rank < placement.depth(); rank++) {
      text("center" + (rank + 1), labels.sites().ids(), centerOf(placement, rank));
    }
    if (placement.outliers().length > 0) {
      membership("isOutlier", placement.outliers(), point -> point);
    }
    label("label", labels.points(), point -> point);
    for (int rank = 0; rank < placement.depth(); rank++) {
      label("center" + (rank + 1) + "_label", labels.sites(), centerOf(placement, rank));
    }
    double[] demands = labels.demands();
    if (demands != null) {
      add("demand", point -> Cells.number(demands[point]));
    }
    if (labels.sitesArePoints()) {
      figures("", centers, point -> point);
    } else {
      figures("center1_", centers, centerOf(placement, 0));
      kept("center1_", keptBeside("center1_", labels.sites()), centerOf(placement, 0));
    }
    kept("", keptBeside("", labels.points()), point -> point);
    header(csv);
    rows(labels.points().count(), csv);
  }

  private static IntUnaryOperator centerOf(Placement placement, int rank) {
    return point -> placement.assignments()[point * placement.depth() + rank];
  }

  private void curve(CostCurve curve, CsvWriter csv) {
    var noStep = new CostCurve.Step(0, 0, 0, new int[0], new double[0]);
    centersOf(curve.steps().isEmpty() ? noStep : curve.steps().get(0));
    List<KeptColumn> kept = keptBeside("", labels.sites());
    kept("", kept, row -> row);
    header(csv);
    for (CostCurve.Step step : curve.steps()) {
      columns.clear();
      centersOf(step);
      kept("", kept, row -> step.centers()[row]);
      rows(step.centers().length, csv);
    }
  }

  private void centersOf(CostCurve.Step step) {
    IntUnaryOperator siteOfRow = row -> step.centers()[row];
    add("k", row -> Integer.toString(step.k()));
    add("cost", row -> Cells.number(step.cost()));
    add("lowerBound", row -> Cells.number(step.lowerBound()));
    add("gap", row -> Cells.number(step.gap()));
    add("optimal", row -> Boolean.toString(step.optimal()));
    place(labels.sites(), siteOfRow);
    zone(siteOfRow);
    add("load", row -> Cells.number(step.loads()[row]));
    label("label", labels.sites(), siteOfRow);
    figures("", CenterFigures.of(step, labels), siteOfRow);
    Service service = step.service();
    Double openingCost = service == null ? null : service.openingCost();
    if (openingCost != null) {
      add("totalOpeningCost", row -> Cells.number(openingCost));
    }
    double[] covered = service == null ? null : service.covered();
    for (int rank = 0; covered != null && rank < covered.length; rank++) {
      String share = Cells.number(covered[rank]);
      add("covered" + (rank + 1), row -> share);
    }
  }

  private void place(Places places, IntUnaryOperator indexOfRow) {
    add("index", row -> Integer.toString(indexOfRow.applyAsInt(row)));
    text("id", places.ids(), indexOfRow);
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
      add("zone", row -> Cells.text(Objects.toString(labels.zone(siteOfRow.applyAsInt(row)), "")));
    }
  }

  /** Labels that are the ids get no column of their own. */
  private void label(String name, Places places, IntUnaryOperator indexOfRow) {
    Ids texts = places.labels();
    if (texts != null
        && !(Arrays.equals(texts.text(), places.ids().text())
            && Arrays.equals(texts.ends(), places.ids().ends()))) {
      text(name, texts, indexOfRow);
    }
  }

  /** The room of each row's site, if it is a center, and whether it opens or closes. */
  private void figures(String prefix, CenterFigures centers, IntUnaryOperator siteOfRow) {
    Service.Room room = centers.room();
    if (room != null) {
      IntUnaryOperator position = row -> centers.positionOf(siteOfRow.applyAsInt(row));
      optional(prefix + "capacity", position, at -> Cells.number(room.capacities()[at]));
      optional(prefix + "peakLoad", position, at -> Cells.number(room.peakLoads()[at]));
    }
    Solution.Moves moves = centers.moves();
    if (moves != null) {
      membership(prefix + "isOpened", moves.opened(), siteOfRow);
      if (prefix.isEmpty() && !labels.question().isCurve()) {
        membership("isClosed", moves.closed(), siteOfRow);
      }
    }
  }

  private List<KeptColumn> keptBeside(String prefix, Places places) {
    List<String> taken =
        columns.stream()
            .map(Column::name)
            .filter(name -> name.startsWith(prefix))
            .map(name -> name.substring(prefix.length()))
            .toList();
    return KeptColumns.beside(taken, places, labels);
  }

  private void kept(String prefix, List<KeptColumn> kept, IntUnaryOperator indexOfRow) {
    for (KeptColumn column : kept) {
      if (column.numeric()) {
        optional(prefix + column.name(), indexOfRow, column.values()::get);
      } else {
        text(prefix + column.name(), column.values(), indexOfRow);
      }
    }
  }

  private void text(String name, Ids texts, IntUnaryOperator indexOfRow) {
    optional(name, indexOfRow, index -> Cells.text(texts.get(index)));
  }

  /** A column that is blank in the rows whose index is negative. */
  private void optional(String name, IntUnaryOperator indexOfRow, IntFunction<String> cell) {
    add(
        name,
        row -> {
          int index = indexOfRow.applyAsInt(row);
          return index < 0 ? "" : cell.apply(index);
        });
  }

  private void membership(String name, int[] rising, IntUnaryOperator indexOfRow) {
    optional(name, indexOfRow, index -> Boolean.toString(Arrays.binarySearch(rising, index) >= 0));
  }

  private void add(String name, IntFunction<String> cellOfRow) {
    columns.add(new Column(name, cellOfRow));
  }

  private void header(CsvWriter csv) {
    csv.writeRecord(columns.stream().map(column -> Cells.text(column.name())).toList());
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
        && labels.zoneNames().stream().allMatch(CsvResult::isAscii);
  }

  private static boolean isAscii(Places places) {
    List<KeptColumn> kept = Objects.requireNonNullElse(places.kept(), List.of());
    return isAscii(places.ids())
        && isAscii(places.labels())
        && kept.stream().allMatch(column -> isAscii(column.name()) && isAscii(column.values()));
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }

  private static boolean isAscii(@Nullable Ids texts) {
    byte[] bytes = texts == null ? null : texts.text();
    return bytes == null || IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
  }
}
