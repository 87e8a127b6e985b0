package org.chordbench.evaluation;

/**
 * Hainsworth's measures: a beat is right if both its phase and its period are close to those of a
 * reference beat that no other has taken.
 *
 * @param longestShare the longest unbroken run of right beats, as a share of the longer sequence
 * @param totalShare all right beats, likewise
 */
record Continuity(double longestShare, double totalShare) {
  private static final double TOLERANCE_BEATS = 0.175;

  /** Compares at least two estimated beats with the reference. */
  static Continuity of(double[] reference, double[] estimate) {
    if (reference.length < 2) {
      return new Continuity(0, 0);
    }
    boolean[] taken = new boolean[reference.length];
    int run = 0;
    int longest = 0;
    int total = 0;
    for (int i = 0; i < estimate.length; i++) {
      int nearest = Events.nearest(reference, estimate[i]);
      boolean looksAhead = i == 0 || nearest == 0;
      double period = interval(reference, nearest, looksAhead);
      boolean right =
          !taken[nearest]
              && Math.abs(estimate[i] - reference[nearest]) / period < TOLERANCE_BEATS
              && Math.abs(1 - interval(estimate, i, looksAhead) / period) < TOLERANCE_BEATS;
      taken[nearest] |= right;
      run = right ? run + 1 : 0;
      longest = Math.max(longest, run);
      total += right ? 1 : 0;
    }
    double count = Math.max(reference.length, estimate.length);
    return new Continuity(longest / count, total / count);
  }

  private static double interval(double[] beats, int index, boolean looksAhead) {
    int end = looksAhead && index + 1 < beats.length ? index + 1 : index;
    return beats[end] - beats[end - 1];
  }
}
