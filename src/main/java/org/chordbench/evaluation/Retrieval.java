package org.chordbench.evaluation;

/** A precision and a recall. */
record Retrieval(double precision, double recall) {
  /** From counts; a share of nothing is 0. */
  static Retrieval of(double hits, double estimated, double wanted) {
    return new Retrieval(estimated > 0 ? hits / estimated : 0, wanted > 0 ? hits / wanted : 0);
  }

  /** Their harmonic mean. */
  double fMeasure() {
    return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
  }
}
