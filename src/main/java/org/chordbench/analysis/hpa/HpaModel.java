package org.chordbench.analysis.hpa;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chordbench.core.FileException;

/**
 * A trained model: the counts and sums from which maximum likelihood gives every probability.
 * Keeping these lets one file serve both alphabets and any threshold, and lets training go on.
 *
 * <p>The file is text: a line with the format's name and version, and then each {@link Table} as a
 * heading and rows of numbers.
 */
public final class HpaModel {
  private static final String FORMAT = "chordbench-hpa";
  private static final int VERSION = 1;
  private static final String RESOURCE = "/org/chordbench/models/hpa.txt";
  private static final int LARGEST_FILE_BYTES = 4 << 20;
  private static final double GREATEST_NUMBER = 1e15;
  private static final MathContext DIGITS = new MathContext(9);

  private final double[][][] tables = new double[Table.values().length][][];

  /** A model that has seen nothing. */
  HpaModel() {
    for (Table table : Table.values()) {
      tables[table.ordinal()] = new double[table.rows][table.columns];
    }
  }

  /** The model that comes with the program. */
  public static HpaModel bundled() {
    try (InputStream in = Objects.requireNonNull(HpaModel.class.getResourceAsStream(RESOURCE))) {
      return read(Path.of(RESOURCE), in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static HpaModel read(Path file) throws FileException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file, in);
    } catch (IOException e) {
      throw FileException.of(file, e);
    }
  }

  private static HpaModel read(Path file, InputStream in) throws IOException {
    String text = new String(in.readNBytes(LARGEST_FILE_BYTES), StandardCharsets.UTF_8);
    String[] lines = text.replace("\uFEFF", "").lines().map(String::strip).toArray(String[]::new);
    if (lines.length == 0 || !lines[0].startsWith(FORMAT + " ")) {
      throw new FileException(file, "not a model for the hpa engine");
    }
    if (!lines[0].equals(FORMAT + " " + VERSION)) {
      throw new FileException(file, "the model is in a format that needs a newer Chordbench");
    }
    HpaModel model = new HpaModel();
    int line = 1;
    for (Table table : Table.values()) {
      if (line + table.rows >= lines.length) {
        throw new FileException(file, "the model is cut short");
      }
      if (!lines[line++].equals(table.heading())) {
        throw new FileException(file, line, "expected '" + table.heading() + "'");
      }
      for (int row = 0; row < table.rows; row++) {
        model.table(table)[row] = numbers(lines[line++], table, file, line);
      }
    }
    return model;
  }

  private static double[] numbers(String text, Table table, Path file, int line)
      throws FileException {
    try {
      double[] row = Arrays.stream(text.split("\\s+")).mapToDouble(Double::parseDouble).toArray();
      if (row.length == table.columns
          && Arrays.stream(row).allMatch(value -> value >= 0 && value <= GREATEST_NUMBER)
          && (!table.holdsMoments() || Gaussian.canFit(row))) {
        return row;
      }
    } catch (NumberFormatException e) {
      throw new FileException(file, line, "expected only numbers");
    }
    throw new FileException(file, line, "not a possible row of '" + table.heading() + "'");
  }

  /** The content of the model's file. */
  public String text() {
    StringBuilder text = new StringBuilder(FORMAT + " " + VERSION + "\n");
    for (Table table : Table.values()) {
      text.append(table.heading()).append('\n');
      for (double[] row : table(table)) {
        text.append(Arrays.stream(row).mapToObj(HpaModel::text).collect(Collectors.joining(" ")));
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static String text(double number) {
    return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The model's own rows, which only a trainer changes. */
  double[][] table(Table table) {
    return tables[table.ordinal()];
  }
}
