package cglab.internal;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Shares a sweep with one thread of the common pool. The caller takes whatever the helper has not
 * begun, so a busy pool costs nothing but the offer.
 */
final class SecondCore implements Runnable {
  private final IntConsumer task;
  private final AtomicInteger untaken;
  private final AtomicInteger unfinished;

  private SecondCore(int count, IntConsumer task) {
    this.task = task;
    untaken = new AtomicInteger(count);
    unfinished = new AtomicInteger(count);
  }

  static boolean exists() {
    return Runtime.getRuntime().availableProcessors() > 1;
  }

  /** Runs the task for each index below {@code count}, highest first, and waits for them all. */
  static void share(int count, IntConsumer task) {
    SecondCore sweep = new SecondCore(count, task);
    // Offers that a busy pool has not taken up would pile up, and hold on to their vectors.
    if (!ForkJoinPool.commonPool().hasQueuedSubmissions()) {
      ForkJoinPool.commonPool().execute(sweep);
    }
    sweep.run();
    while (sweep.unfinished.get() > 0) {
      Thread.onSpinWait();
    }
  }

  @Override
  public void run() {
    for (int i = untaken.decrementAndGet(); i >= 0; i = untaken.decrementAndGet()) {
      try {
        task.accept(i);
      } finally {
        unfinished.decrementAndGet();
      }
    }
  }
}
