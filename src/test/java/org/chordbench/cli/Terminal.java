package org.chordbench.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs command lines on the files of one folder. */
record Terminal(Path folder) {
  /** What a command left; its messages name files relative to the folder. */
  record Result(int code, String out, List<String> err) {}

  /** Splits the line at spaces; {@code ~/} stands for the folder. */
  Result run(String line) {
    return runWith(line.split(" ", -1));
  }

  Result runWith(String... arguments) {
    String prefix = folder + File.separator;
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(a -> a.replace("~/", prefix)).toArray(String[]::new));
    String messages = err.toString().replace(prefix, "").replace(File.separatorChar, '/');
    return new Result(code, out.toString(), messages.lines().toList());
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    return Files.writeString(file(name), text);
  }

  String[] list(String name) {
    return file(name).toFile().list();
  }
}
