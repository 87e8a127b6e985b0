package org.chordbench.ui.common;

import com.formdev.flatlaf.util.HSLColor;
import java.awt.Color;
import java.util.Objects;
import javax.swing.UIManager;
import org.chordbench.theory.Chord;

/** The named colours of the theme. Ask for one each time it is painted, since themes change. */
public enum Palette {
  TEXT("text"),
  MUTED_TEXT("mutedText"),
  /** The background of controls. */
  PANEL("panel"),
  /** The background of lanes and plots. */
  CANVAS("canvas"),
  /** Faint dividing lines. */
  RULE("rule"),
  BEAT_LINE("beatLine"),
  ACCENT("accent"),
  /** Translucent, to be laid over what is selected. */
  SELECTION("selection"),
  /** Translucent, to be laid over what is out of view. */
  SHADE("shade"),
  PLAYHEAD("playhead"),
  LOOP("loop"),
  WAVEFORM("waveform"),
  CHROMA("chroma"),
  BASS_CHROMA("bassChroma"),
  WARNING("warning"),
  ERROR("error"),
  SUCCESS("success"),
  DISAGREEMENT("disagreement"),
  NO_CHORD("noChord"),
  CHORD_FILL("chordFill"),
  SECTION_FILL("sectionFill");

  /** A step in hue that sets the three main chords of a key clearly apart: five twelfths. */
  private static final int DEGREES_A_FIFTH = 150;

  private static final int GOLDEN_ANGLE_DEGREES = 137;
  private static final int FIRST_HUE_DEGREES = 215;

  private final String key;

  Palette(String name) {
    key = "Chordbench." + name;
  }

  /** The name of this colour among the look and feel's defaults. */
  public String key() {
    return key;
  }

  /** The colour in the installed {@link Theme}. */
  public Color get() {
    return Objects.requireNonNull(UIManager.getColor(key), "no theme is installed");
  }

  /** The background of a chord, whose hue stands for its root. {@link #TEXT} reads well on it. */
  public static Color of(Chord chord) {
    return chord instanceof Chord.Tonal tonal
        ? CHORD_FILL.withHue(DEGREES_A_FIFTH * tonal.root().fifths())
        : NO_CHORD.get();
  }

  /** The background shared by the sections of one type. */
  public static Color ofSection(String type) {
    return SECTION_FILL.withHue(GOLDEN_ANGLE_DEGREES * ((type.hashCode() - 'A') % 360));
  }

  private Color withHue(int degrees) {
    return new HSLColor(get()).adjustHue(Math.floorMod(FIRST_HUE_DEGREES + degrees, 360));
  }
}
