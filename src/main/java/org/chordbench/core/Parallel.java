package org.chordbench.core;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Loops that use every core. Blocks have a fixed size, so results do not depend on the machine. */
public final class Parallel {
  private Parallel() {}

  /** Work on the indices {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface Block {
    void run(int from, int to);
  }

  /** Runs {@code body} over 0 to {@code count} in blocks, reporting and cancelling between them. */
  public static void blocks(int count, int blockSize, Progress progress, Block body) {
    int blocks = (count + blockSize - 1) / blockSize;
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, blocks)
        .parallel()
        .forEach(
            block -> {
              progress.report((double) done.get() / blocks);
              body.run(block * blockSize, Math.min(count, (block + 1) * blockSize));
              done.incrementAndGet();
            });
  }
}
