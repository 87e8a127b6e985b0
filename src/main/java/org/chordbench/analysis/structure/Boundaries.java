package org.chordbench.analysis.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordbench.analysis.stage.Frames;

/**
 * Chooses the bar lines at which sections start, by dynamic programming. Each line has its
 * evidence, and each section a cost that grows with its distance from the usual length and is lower
 * for whole phrases. The weights were fitted to Billboard's training and validation songs.
 */
final class Boundaries {
  private static final double REPEAT_EDGE = 1.5;
  private static final double TURNOVER = 1.2;
  private static final double CONTRAST = 0.75;
  private static final double NETWORK = 0.45;
  private static final double SECTION_COST = 3;
  private static final double LENGTH_COST = 1.8;
  private static final double PHRASE_GAIN = 0.45;

  /** The edge between two instances of one type counts for this share of any other. */
  private static final double INNER_EDGE = 0.3;

  /** The edge of an instance that is longer than this is surely that of a section. */
  private static final double LONG_SECONDS = 19;

  private static final double LONG_EDGE = 1.5;

  /**
   * Where one long repeat fills this share of a song, the matrix says little about its inside, so
   * its edges count for more, and so does every eighth bar of it.
   */
  private static final double FILLING_SHARE = 0.8;

  private static final double FILLING_EDGE = 2.5;
  private static final int PHRASE_BARS = 8;

  /** Intros and outros are often short: their shortness counts to this power. */
  private static final double OUTER_POWER = 0.6;

  private static final double LONGEST_SECONDS = 90;

  private final double[] edgeSeconds;
  private final boolean barred;
  private final int[] lines;
  private final double[] evidence;

  /**
   * The evidence at each bar line, or at every fourth frame where there are no bars.
   *
   * @param logits the harmony network's, of a new section
   */
  Boundaries(BeatChroma beats, Repeats repeats, Frames logits, Likeness likeness) {
    edgeSeconds = beats.frames().edgeSeconds();
    barred = !beats.grid().isEmpty();
    IntStream inside =
        barred
            ? Arrays.stream(beats.downbeats())
            : IntStream.iterate(0, beat -> beat < beats.count(), beat -> beat + 4);
    lines = IntStream.concat(inside, IntStream.of(0, beats.count())).sorted().distinct().toArray();
    double[] edges = repeatEdges(repeats);
    double[] turnover = Novelty.turnover(lines, likeness);
    double[] contrast = Novelty.contrast(lines, beats.frames().values());
    double[] learnt =
        Novelty.standardised(Arrays.stream(lines).mapToDouble(beat -> at(logits, beat)).toArray());
    evidence = new double[lines.length];
    Arrays.setAll(
        evidence,
        i ->
            REPEAT_EDGE * edges[i]
                + TURNOVER * turnover[i]
                + CONTRAST * contrast[i]
                + NETWORK * learnt[i]);
  }

  /** The beats that divide the song, from 0 to its end. */
  int[] choose(double usualSeconds) {
    double[] totals = new double[lines.length];
    int[] before = new int[lines.length];
    before[0] = -1;
    for (int end = 1; end < lines.length; end++) {
      totals[end] = Double.NEGATIVE_INFINITY;
      double seconds = 0;
      for (int start = end - 1; start >= 0 && seconds <= LONGEST_SECONDS; start--) {
        seconds = edgeSeconds[lines[end]] - edgeSeconds[lines[start]];
        double lengths = seconds / usualSeconds;
        if (lengths < 1 && (start == 0 || end == lines.length - 1)) {
          lengths = Math.pow(lengths, OUTER_POWER);
        }
        double total = totals[start] + evidence[end] - cost(end - start, lengths);
        if (start == end - 1 || total > totals[end]) {
          totals[end] = total;
          before[end] = start;
        }
      }
    }
    return IntStream.iterate(lines.length - 1, line -> line >= 0, line -> before[line])
        .map(line -> lines[line])
        .sorted()
        .toArray();
  }

  private double cost(int bars, double usualLengths) {
    int phrases = barred ? (bars % 4 == 0 ? 1 : 0) + (bars % 8 == 0 ? 1 : 0) : 1;
    return SECTION_COST + LENGTH_COST * Math.pow(Math.log(usualLengths), 2) - PHRASE_GAIN * phrases;
  }

  private double[] repeatEdges(Repeats repeats) {
    double[] edges = new double[lines.length];
    for (Repeats.Type type : repeats.types()) {
      int covered = type.starts().size() * type.lengthBeats();
      for (int start : type.starts()) {
        int end = start + type.lengthBeats();
        boolean isLong = edgeSeconds[end] - edgeSeconds[start] > LONG_SECONDS;
        boolean fills = isLong && barred && covered > FILLING_SHARE * lines[lines.length - 1];
        for (int line = nearest(start) + PHRASE_BARS;
            fills && line + PHRASE_BARS / 2 <= nearest(end);
            line += PHRASE_BARS) {
          edges[line] = LONG_EDGE;
        }
        for (int beat : new int[] {start, end}) {
          boolean inner =
              type.starts().contains(beat) && type.starts().contains(beat - type.lengthBeats());
          int line = nearest(beat);
          double weight = isLong ? LONG_EDGE : inner ? INNER_EDGE : 1;
          edges[line] = Math.max(edges[line], fills ? FILLING_EDGE : weight);
        }
      }
    }
    return edges;
  }

  private int nearest(int beat) {
    int found = Arrays.binarySearch(lines, beat);
    int after = found >= 0 ? found : -found - 1;
    return after > 0 && beat - lines[after - 1] < lines[after] - beat ? after - 1 : after;
  }

  private double at(Frames logits, int beat) {
    return logits.count() == 0 ? 0 : logits.values()[logits.frameAt(edgeSeconds[beat])][0];
  }
}
