package cglab.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Chooses between the twins.
 *
 * <p>Vector code is tens of times slower than a plain loop until the optimising compiler has seen
 * it. So solvers start on the scalar twin, while a daemon thread exercises the vector one and hands
 * it over once it has become fast. The bits are the same, so no run can tell when that happened.
 */
final class Twins {
  static final Optional<BlockKernels> VECTOR = loadVector();

  private static final int ENTRIES = 64;
  private static final int CALLS = 500;
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final CompletableFuture<BlockKernels> WARM = new CompletableFuture<>();

  private Twins() {}

  /** The faster twin at this moment. */
  static BlockKernels current() {
    return WARM.getNow(ScalarKernels.INSTANCE);
  }

  /** Settles the choice, unless it is settled already. */
  static void use(BlockKernels twin) {
    WARM.complete(twin);
  }

  /** Starts the warm-up, once. The future gives the twin that won. */
  static CompletableFuture<BlockKernels> warmUp() {
    if (STARTED.compareAndSet(false, true)) {
      if (VECTOR.isEmpty()) {
        use(ScalarKernels.INSTANCE);
      } else {
        Thread thread = new Thread(Twins::race, "cglab-kernel-warm-up");
        thread.setDaemon(true);
        thread.start();
      }
    }
    return WARM;
  }

  private static void race() {
    try {
      BlockKernels vector = VECTOR.orElseThrow();
      long begin = System.nanoTime();
      for (Consumer<BlockKernels> exercise : exercises()) {
        while (time(vector, exercise) > 2 * time(ScalarKernels.INSTANCE, exercise)) {
          if (System.nanoTime() - begin > PATIENCE_NANOS) {
            return;
          }
          Thread.sleep(1); // Leaves the core to the compiler.
        }
      }
      use(vector);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      use(ScalarKernels.INSTANCE);
    }
  }

  private static List<Consumer<BlockKernels>> exercises() {
    double[] x = new double[ENTRIES];
    double[] d = new double[ENTRIES];
    double[] g = new double[ENTRIES];
    double[] out = new double[ENTRIES];
    double[] sums = new double[BlockKernels.SUMS];
    Turn turn = new Turn(1, 1, 1, 1, g, g);
    double[] ones = new double[ENTRIES];
    Arrays.fill(ones, 1);
    Reshape reshape = new Reshape(1, 1, 1, x, g);
    return List.of(
        twin -> twin.measure(g, x, d, sums, 0, ENTRIES),
        twin -> twin.turn(turn, x, d, 1, out, 0, ENTRIES),
        twin -> twin.step(out, x, 1, d, 0, ENTRIES),
        twin -> twin.turnWithY(turn, x, d, 1, out, 0, ENTRIES),
        twin -> twin.scale(out, 1, x, 0, ENTRIES),
        twin -> twin.divideNegated(out, ones, 0, ENTRIES),
        twin -> twin.weigh(ones, x, g, sums, 0, 0, ENTRIES),
        twin -> twin.reshape(reshape, ones, 0, ENTRIES),
        twin -> twin.dot(g, d, sums, 0, 0, ENTRIES));
  }

  /** The least of three timings, so that a pause of this thread does not decide the race. */
  private static long time(BlockKernels twin, Consumer<BlockKernels> exercise) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long begin = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        exercise.accept(twin);
      }
      least = Math.min(least, System.nanoTime() - begin);
    }
    return least;
  }

  private static Optional<BlockKernels> loadVector() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Class.forName("cglab.internal.VectorKernels")
              .asSubclass(BlockKernels.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty(); // An incubating API may change in a later Java.
    }
  }
}
