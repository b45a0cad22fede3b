package cglab.internal;

import java.util.Locale;

/** The stated limits, and a check that refuses work which the heap cannot hold. */
public final class Limits {
  /** The most variables in a catalogue problem. One vector of this length takes 800 MB. */
  public static final int MAX_N = 100_000_000;

  /** The most runs that are read at once. */
  public static final int MAX_RUNS = 10_000_000;

  /** The largest text file that is read. */
  public static final long MAX_TEXT_BYTES = 2_000_000_000L;

  /** The longest line in a text file. */
  public static final int MAX_LINE_BYTES = 10_000_000;

  /** The largest workbook that is read, measured unpacked. */
  public static final long MAX_WORKBOOK_BYTES = 500_000_000L;

  private Limits() {}

  /** Refuses more than {@link #MAX_N} variables. */
  public static void requireSize(long n) {
    if (n > MAX_N) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "n is %,d, but the limit is %,d. Use a smaller n.", n, MAX_N));
    }
  }

  /**
   * Refuses work that needs more heap than is left.
   *
   * @param what the subject of a sentence, such as "Reading runs.csv"
   * @param remedy the alternative to a larger heap, such as "use a smaller n"
   */
  public static void requireHeap(long bytes, String what, String remedy) {
    if (bytes <= freeHeap()) {
      return;
    }
    Runtime runtime = Runtime.getRuntime();
    if (bytes <= runtime.maxMemory()) {
      System.gc(); // What looks used may be garbage.
      if (bytes <= freeHeap()) {
        return;
      }
    }
    long gigabytes = (bytes + runtime.maxMemory() - freeHeap()) * 3 / (2L << 30) + 1;
    throw new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s needs about %s, but only %s of Java's heap is free. Give Java more, as with"
                + " JAVA_TOOL_OPTIONS=-Xmx%dg, or %s.",
            what,
            size(bytes),
            size(freeHeap()),
            gigabytes,
            remedy));
  }

  /** The bytes by which the heap can still grow. Garbage counts as used. */
  public static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** A number of bytes for a message, such as {@code 1,250 MB}. */
  public static String size(long bytes) {
    return String.format(Locale.ROOT, "%,.0f MB", Math.ceil(bytes / 1e6));
  }
}
