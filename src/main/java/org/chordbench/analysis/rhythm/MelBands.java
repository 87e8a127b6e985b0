package org.chordbench.analysis.rhythm;

/** Overlapping triangular bands, evenly spaced on the mel scale. */
final class MelBands {
  private final int[] firstBins;
  private final float[][] weights;
  private final double[] centresHz;

  /** Bands from {@code lowestHz} to {@code highestHz}, for a spectrum with bins so far apart. */
  MelBands(int count, double lowestHz, double highestHz, double binHz) {
    firstBins = new int[count];
    weights = new float[count][];
    centresHz = new double[count];
    double step = (mel(highestHz) - mel(lowestHz)) / (count + 1);
    for (int band = 0; band < count; band++) {
      double centre = mel(lowestHz) + (band + 1) * step;
      centresHz[band] = hertz(centre);
      firstBins[band] = (int) Math.ceil(hertz(centre - step) / binHz);
      weights[band] = new float[(int) (hertz(centre + step) / binHz) - firstBins[band] + 1];
      for (int i = 0; i < weights[band].length; i++) {
        double distance = Math.abs(mel((firstBins[band] + i) * binHz) - centre);
        weights[band][i] = (float) Math.max(0, 1 - distance / step);
      }
    }
  }

  double centreHz(int band) {
    return centresHz[band];
  }

  /** The power in each band. */
  float[] powers(float[] magnitudes) {
    float[] powers = new float[weights.length];
    for (int band = 0; band < powers.length; band++) {
      float sum = 0;
      for (int i = 0; i < weights[band].length; i++) {
        float magnitude = magnitudes[firstBins[band] + i];
        sum += weights[band][i] * magnitude * magnitude;
      }
      powers[band] = sum;
    }
    return powers;
  }

  private static double mel(double hertz) {
    return Math.log1p(hertz / 700);
  }

  private static double hertz(double mel) {
    return 700 * Math.expm1(mel);
  }
}
