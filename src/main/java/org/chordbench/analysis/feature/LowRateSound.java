package org.chordbench.analysis.feature;

import org.chordbench.audio.Recording;
import org.chordbench.dsp.Decimator;
import org.chordbench.dsp.Signal;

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

  public static Signal of(Recording recording) {
    Signal halved = Decimator.halve(Signal.of(recording.samples()));
    return halved.times(gain(halved));
  }

  /** The factor that brings sound at any rate to the one loudness. */
  public static float gain(Signal sound) {
    double rms = Math.sqrt(sound.meanSquare());
    return rms > SILENT_RMS ? (float) (TARGET_RMS / rms) : 1;
  }
}
