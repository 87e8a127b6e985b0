package org.chordbench.analysis.rhythm;

import java.util.Arrays;

/**
 * Groups beats into bars: the downbeats that collect the most evidence, where a bar that is shorter
 * than its metre and a change of metre both cost something.
 */
final class BarModel {
  /** A change of metre costs as much as so many short bars. */
  private static final double METRE_CHANGE = 2.5;

  /** A short bar that is not half a bar is the rarer kind. */
  private static final double ODD_BAR = 1.3;

  /** What each beat in three-time costs, since most music is not. */
  private static final double TRIPLE_COST = 0.1;

  private final double shortBarCost;
  private final int[] metres;

  /** A model of the given numbers of beats in a bar. */
  BarModel(double shortBarCost, int... metres) {
    this.shortBarCost = shortBarCost;
    this.metres = metres.clone();
  }

  /**
   * The position of each beat in its bar, from 1. A pickup is counted up to the first bar line.
   *
   * @param evidence for each beat, the log-odds that it is a downbeat, less their local mean
   */
  int[] positions(double[] evidence) {
    int count = evidence.length;
    int longest = Arrays.stream(metres).max().orElseThrow();
    // Index i stands for beat i - longest, so that the first and last bars may lie partly outside.
    int size = count + 2 * longest;
    double[][] totals = new double[size][metres.length];
    int[][] lengths = new int[size][metres.length];
    int[][] before = new int[size][metres.length];
    int end = count + longest;
    int endMetre = 0;
    for (int i = longest + 1; i < size; i++) {
      Arrays.fill(totals[i], Double.NEGATIVE_INFINITY);
      for (int metre = 0; metre < metres.length; metre++) {
        for (int length = metres[metre]; length >= 1; length--) {
          int start = i - length;
          for (int last = 0; last < metres.length && start < count + longest; last++) {
            double total =
                totals[start][last]
                    + (start < longest ? 0 : evidence[start - longest])
                    - cost(length, metres[metre], metres[last]);
            if (total > totals[i][metre]) {
              totals[i][metre] = total;
              lengths[i][metre] = length;
              before[i][metre] = last;
            }
          }
        }
        if (i >= count + longest && totals[i][metre] > totals[end][endMetre]) {
          end = i;
          endMetre = metre;
        }
      }
    }
    int[] positions = new int[size];
    while (end > longest) {
      int start = end - lengths[end][endMetre];
      for (int i = start; i < end; i++) {
        positions[i] = i - start + 1;
      }
      endMetre = before[end][endMetre];
      end = start;
    }
    return Arrays.copyOfRange(positions, longest, longest + count);
  }

  private double cost(int length, int metre, int lastMetre) {
    double shortness = length == metre ? 0 : 2 * length == metre ? 1 : ODD_BAR;
    return shortBarCost * (shortness + (metre == lastMetre ? 0 : METRE_CHANGE))
        + (metre == 3 ? TRIPLE_COST * length : 0);
  }
}
