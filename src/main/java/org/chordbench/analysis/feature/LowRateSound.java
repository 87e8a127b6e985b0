package org.chordbench.analysis.feature;

import org.chordbench.audio.Recording;
import org.chordbench.dsp.Decimator;

/**
 * A recording as pitch analysis wants it: at half the rate, and at one loudness whatever its level
 * was.
 */
public final class LowRateSound {
  public static final int SAMPLE_RATE = Recording.SAMPLE_RATE / 2;

  /** About the level of a mastered record. */
  private static final double TARGET_RMS = 0.15;

  /** Below this, about -100 dB, there is only dither, which is left as quiet as it is. */
  private static final double SILENT_RMS = 1e-5;

  private LowRateSound() {}

  public static float[] of(Recording recording) {
    float[] samples = Decimator.halve(recording.samples());
    float gain = gain(samples);
    for (int i = 0; i < samples.length; i++) {
      samples[i] *= gain;
    }
    return samples;
  }

  /** The factor that brings sound at any rate to the one loudness. */
  public static float gain(float[] samples) {
    double energy = 0;
    for (float sample : samples) {
      energy += sample * sample;
    }
    double rms = Math.sqrt(energy / Math.max(1, samples.length));
    return rms > SILENT_RMS ? (float) (TARGET_RMS / rms) : 1;
  }
}
