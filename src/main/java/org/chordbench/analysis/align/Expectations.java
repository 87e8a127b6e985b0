package org.chordbench.analysis.align;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chordbench.analysis.align.SheetGraph.Place;

/**
 * What is expected to sound at each entry of a sheet, at the written pitch. At first that is the
 * written chord. Once the sheet has been aligned, all the times that an entry was played vote on
 * it, which exposes a wrong chord even where no single instance could.
 */
final class Expectations {
  /** One of the few triads expected at an entry. */
  record Candidate(int triad, double weight) {}

  private static final int CANDIDATES = 3;
  private static final double WRONG = 0.004;
  private static final double RARE_BOOST = 2;
  private static final double PLAIN_FOR_RARE = 0.2;
  private static final double FOREIGN = 0.2;
  private static final double VOTE = 1;
  private static final double VOTE_POWER = 0.7;
  private static final double VOTE_OWN = 0.5;
  private static final double HALF = 1;
  private static final double NONE = 1;

  private final int[] written;
  private final Candidate[][] candidates;
  private final double[] familiarity = new double[Triads.COUNT];
  private final double[][] heard;
  private final double[] heardFrames;
  private final double[] visits;

  Expectations(List<Place> places) {
    int entries = places.stream().mapToInt(Place::entry).max().orElseThrow() + 1;
    written = new int[entries];
    places.forEach(place -> written[place.entry()] = place.triad());
    candidates = new Candidate[entries][];
    heard = new double[entries][Triads.COUNT];
    heardFrames = new double[entries];
    visits = new double[entries];
    Arrays.setAll(candidates, entry -> best(prior(entry, 0)));
    int[] counts = new int[Triads.COUNT];
    Arrays.stream(written).forEach(triad -> counts[triad]++);

    Arrays.setAll(familiarity, t -> FOREIGN + (1 - FOREIGN) * counts[t] / (counts[t] + HALF));
    familiarity[Triads.NONE] = NONE;
  }

  Candidate[] at(int entry) {
    return candidates[entry];
  }

  /** How readily a triad is believed where it is not expected: more so if the sheet knows it. */
  double familiarity(int triad) {
    return familiarity[triad];
  }

  /**
   * Counts one frame towards an entry.
   *
   * @param probabilities of each triad at the sounding pitch, {@code semitones} above the written
   * @param share the probability that the frame belongs to the entry
   * @param arrival the probability that the entry begins with it
   */
  void hear(int entry, float[] probabilities, int semitones, double share, double arrival) {
    for (int triad = 0; triad < Triads.COUNT; triad++) {
      heard[entry][triad] += share * probabilities[Triads.transpose(triad, semitones)];
    }
    heardFrames[entry] += share;
    visits[entry] += arrival;
  }

  /** Weighs each written chord against all that was heard in its place, and forgets the latter. */
  void revise() {
    for (int entry = 0; entry < written.length; entry++) {
      double[] weights = prior(entry, WRONG);
      if (visits[entry] > VOTE_OWN) {
        double votes = VOTE * Math.pow(visits[entry] - VOTE_OWN, VOTE_POWER);
        double scale = Arrays.stream(weights).max().orElseThrow();
        for (int triad = 0; triad < Triads.COUNT; triad++) {
          weights[triad] *= Math.pow(heard[entry][triad] / heardFrames[entry], Math.min(votes, 20));
        }
        double greatest = Arrays.stream(weights).max().orElseThrow();
        Arrays.setAll(weights, triad -> weights[triad] * scale / greatest);
      }
      candidates[entry] = best(weights);
      Arrays.fill(heard[entry], 0);
    }
    Arrays.fill(heardFrames, 0);
    Arrays.fill(visits, 0);
  }

  /** The network seldom names a rare triad, and hears a major or minor one on its root instead. */
  private double[] prior(int entry, double wrong) {
    double[] weights = new double[Triads.COUNT];
    Arrays.setAll(weights, triad -> wrong * familiarity[triad]);
    int triad = written[entry];
    weights[triad] = Triads.isRare(triad) ? RARE_BOOST : 1;
    if (Triads.isRare(triad)) {
      weights[Triads.majorOn(triad)] = PLAIN_FOR_RARE;
      weights[Triads.minorOn(triad)] = PLAIN_FOR_RARE;
    }
    return weights;
  }

  private static Candidate[] best(double[] weights) {
    return IntStream.range(0, weights.length)
        .filter(triad -> weights[triad] > 0)
        .mapToObj(triad -> new Candidate(triad, weights[triad]))
        .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
        .limit(CANDIDATES)
        .toArray(Candidate[]::new);
  }
}
