package org.chordbench.ui;

import com.github.caciocavallosilano.cacio.ctc.junit.CacioExtension;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Installs Caciocavallo's screen before any test runs. AWT chooses its toolkit once, so a test that
 * merely draws an image would otherwise look for a real display and spoil those after it.
 */
public final class VirtualScreen implements LauncherSessionListener {
  @Override
  public void launcherSessionOpened(LauncherSession session) {
    System.setProperty("cacio.managed.screensize", "1280x800");
    var unused = new CacioExtension();
  }
}
