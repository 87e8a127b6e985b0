package org.chordbench;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Outside data that is not part of the project. Tests that need it are skipped where it is absent.
 */
public final class SharedData {
  private static final Path ROOT = Path.of("..", "shared", "data");

  private SharedData() {}

  /** A file or folder of the data; skips the calling test if it does not exist. */
  public static Path require(String relativePath) {
    Path path = ROOT.resolve(relativePath);
    assumeTrue(Files.exists(path), () -> path + " is absent");
    return path;
  }
}
