package org.chordbench.analysis.structure;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Decides which sections are the same music, by average-linkage clustering of their likeness. */
final class Grouping {
  private static final double LEAST_LIKENESS = 0.2;

  /** Sections further apart belong to different pieces, and only cost time to compare. */
  private static final int FARTHEST_SECTIONS = 40;

  private Grouping() {}

  /**
   * For each section between the given beats, the index of the first section of its group.
   *
   * @param strictness what share of the song's usual best match a group must reach
   */
  static int[] of(int[] boundaries, Likeness likeness, double strictness) {
    int count = boundaries.length - 1;
    double[][] alike = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < Math.min(count, a + FARTHEST_SECTIONS); b++) {
        alike[a][b] =
            likeness.between(boundaries[a], boundaries[a + 1], boundaries[b], boundaries[b + 1]);
        alike[b][a] = alike[a][b];
      }
    }
    double[] best =
        Arrays.stream(alike).mapToDouble(row -> Arrays.stream(row).max().orElseThrow()).toArray();
    Arrays.sort(best);
    double threshold = Math.max(LEAST_LIKENESS, strictness * best[2 * count / 3]);
    int[] groups = IntStream.range(0, count).toArray();
    int[] sizes = new int[count];
    Arrays.fill(sizes, 1);
    boolean joined = true;
    while (joined) {
      joined = joinClosest(alike, sizes, groups, threshold);
    }
    return groups;
  }

  private static boolean joinClosest(double[][] alike, int[] sizes, int[] groups, double least) {
    int first = -1;
    int second = -1;
    double best = least;
    for (int a = 0; a < sizes.length; a++) {
      for (int b = a + 1; b < sizes.length && sizes[a] > 0; b++) {
        if (sizes[b] > 0 && alike[a][b] > best) {
          best = alike[a][b];
          first = a;
          second = b;
        }
      }
    }
    if (first < 0) {
      return false;
    }
    int size = sizes[first] + sizes[second];
    for (int other = 0; other < sizes.length; other++) {
      alike[first][other] =
          (sizes[first] * alike[first][other] + sizes[second] * alike[second][other]) / size;
      alike[other][first] = alike[first][other];
      groups[other] = groups[other] == second ? first : groups[other];
    }
    sizes[first] = size;
    sizes[second] = 0;
    return true;
  }
}
