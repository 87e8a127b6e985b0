package org.chordbench.format;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.chordbench.core.FileException;

/**
 * One line of a table.
 *
 * @param line counted from 1
 * @param cells without quotes and outer spaces
 * @param spaced whether only spaces parted the cells, so that a label may run over several
 */
record Row(Path file, int line, List<String> cells, boolean spaced) {
  /** A time this little below zero is a rounding error. */
  private static final double ROUNDING_SECONDS = 0.001;

  /** The text of a cell; empty beyond the last. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  OptionalDouble number(int column) {
    return Times.parse(cell(column));
  }

  /** How many cells from the first on hold numbers. */
  int leadingNumbers() {
    int count = 0;
    while (number(count).isPresent()) {
      count++;
    }
    return count;
  }

  double seconds(int column) throws FileException {
    String text = cell(column);
    double seconds =
        number(column)
            .orElseThrow(
                () -> fault(text.isEmpty() ? "a time is missing" : quote(text) + " is not a time"));
    if (seconds < -ROUNDING_SECONDS) {
      throw fault("the time " + text + " is negative");
    }
    if (seconds > Times.LIMIT_SECONDS) {
      throw fault("the time " + text + " " + Times.BEYOND_LIMIT);
    }
    return Math.max(0, seconds);
  }

  /** The label that starts in a column. The Isophonics key files put a cell "Key" before theirs. */
  String label(int column) {
    boolean runsOn = column < cells.size() && (spaced || cell(column).equals("Key"));
    return runsOn ? String.join(" ", cells.subList(column, cells.size())) : cell(column);
  }

  Row withCells(List<String> newCells) {
    return new Row(file, line, newCells, spaced);
  }

  /** The row without the empty cells that doubled tabs leave after its first. */
  Row withoutPadding() {
    return cell(0).isEmpty() ? this : withCells(cells.stream().filter(c -> !c.isEmpty()).toList());
  }

  FileException fault(String reason) {
    return new FileException(file, line, reason);
  }

  /** A file's text for a message: in quotes, short, and without control characters. */
  static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }
}
