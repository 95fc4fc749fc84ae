package io.holdfast.input.data;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.fields.DataKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where each place of a list stands in its source. A place's number is that of its row, until rows
 * are left out.
 */
final class SourceRows {
  final DataKind content;
  final String pointer;
  private final MeteredInts lines;
  private int rowCount;
  private int @Nullable [] remaining;

  SourceRows(DataKind content, String pointer, int rowCount, MemoryMeter meter) {
    this.content = content;
    this.pointer = pointer;
    this.rowCount = rowCount;
    lines = new MeteredInts(meter);
  }

  void add() {
    rowCount++;
  }

  /** Gives the latest row its line in a file. */
  void line(int line) {
    lines.add(line);
  }

  int rowCount() {
    return rowCount;
  }

  int placeCount() {
    return remaining == null ? rowCount : remaining.length;
  }

  int rowOf(int place) {
    return remaining == null ? place : remaining[place];
  }

  /** Each place's row, or null if none was left out. */
  int @Nullable [] remaining() {
    return remaining;
  }

  /** Leaves out all places but these. */
  void keep(int[] places) {
    remaining = Arrays.stream(places).map(this::rowOf).toArray();
  }

  boolean haveLines() {
    return lines.size() > 0;
  }

  String pointer(int place) {
    return pointer + "/" + rowOf(place);
  }

  /** The pointer of a member such as {@code /weight}, where it stands right in the place's item. */
  String pointer(int place, String member) {
    return pointer(place) + (!haveLines() && pointer.equals(content.pointer()) ? member : "");
  }

  /** The place's line, or else its pointer. */
  String where(int place) {
    return rowOf(place) < lines.size() ? "line " + lines.get(rowOf(place)) : pointer(place);
  }

  /** The detail of a fault, after the place's line if it has one. */
  String withLine(int place, String detail) {
    return rowOf(place) < lines.size() ? "Line " + lines.get(rowOf(place)) + ": " + detail : detail;
  }
}
