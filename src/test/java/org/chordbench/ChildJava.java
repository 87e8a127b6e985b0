package org.chordbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for tests that need a process of their own. */
public final class ChildJava {
  private ChildJava() {}

  /** Runs a class of the tests' class path. The list may be changed. */
  public static List<String> command(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
