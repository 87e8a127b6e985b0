package org.chordbench.analysis;

import java.util.List;
import org.chordbench.analysis.feature.OnnxModel;

/** Loads the networks that every transcription needs, while the first file is being decoded. */
public final class Preloading {
  private static final List<String> MODELS = List.of("chromanet", "beatnet", "formnet");

  private final Thread thread = new Thread(Preloading::load, "preloading");

  private Preloading() {}

  public static Preloading start() {
    Preloading preloading = new Preloading();
    preloading.thread.setDaemon(true);
    // Whatever fails here fails again in the stage that needs it, which reports it.
    preloading.thread.setUncaughtExceptionHandler((thread, fault) -> {});
    preloading.thread.start();
    return preloading;
  }

  /** Waits for the end. A process that exits while native code is starting up may crash. */
  public void finish() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void load() {
    MODELS.forEach(OnnxModel::shipped);
  }
}
