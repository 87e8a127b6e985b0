package org.chordbench.ui.common;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.roboto.FlatRobotoFont;

/** The two looks of the window. */
public enum Theme {
  LIGHT,
  DARK;

  static {
    FlatLaf.registerCustomDefaultsSource("org.chordbench.ui.themes");
    // One font on every system keeps the toolbar and the lanes to the widths they were made for.
    FlatRobotoFont.installLazy();
    FlatLaf.setPreferredFontFamily(FlatRobotoFont.FAMILY);
  }

  public static Theme current() {
    return FlatLaf.isLafDark() ? DARK : LIGHT;
  }

  /** Makes this the look of every window, open or yet to come. */
  public void install() {
    FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
  }
}
