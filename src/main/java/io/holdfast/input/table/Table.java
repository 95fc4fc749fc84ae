package io.holdfast.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The rows of a CSV file or a sheet, which can be read any number of times. */
public interface Table {
  /** Shows each row that is not empty to the visitor, until it answers false. */
  void scan(Predicate<Row> visitor);

  /** Whether commas part the cells, which makes a point the usual decimal mark. */
  boolean isCommaSeparated();

  /** Whether semicolons part the cells, as they do where a point may mark thousands. */
  boolean isSemicolonSeparated();

  /** Whether the first row is surely the header, and each other row data, as in a GIS layer. */
  default boolean holdsOnlyData() {
    return false;
  }

  /** The same table with each row changed. */
  default Table reshaped(UnaryOperator<Row> change) {
    Table source = this;
    return new Table() {
      @Override
      public void scan(Predicate<Row> visitor) {
        source.scan(
            row -> {
              Row changed = change.apply(row);
              return changed.width() == 0 || visitor.test(changed);
            });
      }

      @Override
      public boolean isCommaSeparated() {
        return source.isCommaSeparated();
      }

      @Override
      public boolean isSemicolonSeparated() {
        return source.isSemicolonSeparated();
      }
    };
  }

  /** The first rows: no more than so many, and past the third no more than fit in so many bytes. */
  default List<Row> head(int rows, long bytes) {
    List<Row> head = new ArrayList<>();
    addHead(head, rows, bytes);
    return head;
  }

  /** Adds the first rows to a list, where they stay if the reading fails. */
  default void addHead(List<Row> head, int rows, long bytes) {
    long[] taken = {0};
    scan(
        row -> {
          head.add(row);
          taken[0] += row.weight();
          return head.size() < rows && (head.size() < 3 || taken[0] < bytes);
        });
  }
}
