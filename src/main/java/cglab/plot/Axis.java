package cglab.plot;

import java.util.List;

/**
 * What was asked of an axis. An end that is NaN follows the data. If there are {@code rows}, they
 * name the positions 0, 1, 2 and so on.
 */
record Axis(String label, Scale scale, double low, double high, List<String> rows) {
  static final Axis DEFAULT = new Axis("", Scale.LINEAR, Double.NaN, Double.NaN, List.of());

  Axis {
    if (Double.isInfinite(low) || Double.isInfinite(high) || low >= high) {
      throw new IllegalArgumentException(
          "A range needs finite ends in ascending order, but got " + low + " to " + high);
    }
    if (scale != Scale.LINEAR && (low <= 0 || high <= 0)) {
      throw new IllegalArgumentException(
          "A logarithmic axis needs a positive range, but got " + low + " to " + high);
    }
    if (scale != Scale.LINEAR && !rows.isEmpty()) {
      throw new IllegalArgumentException("An axis of named rows cannot be " + scale);
    }
    rows = List.copyOf(rows);
  }

  Axis titled(String text, Scale spacing) {
    return new Axis(text, spacing, low, high, rows);
  }

  Axis between(double from, double to) {
    return new Axis(label, scale, from, to, rows);
  }

  Axis named(List<String> names) {
    return new Axis(label, scale, low, high, names);
  }

  boolean isLog() {
    return scale != Scale.LINEAR;
  }

  /** The value in the coordinate that is linear on paper. */
  double forward(double value) {
    return isLog() ? Math.log10(value) : value;
  }

  /** Where bars start. */
  double baseline() {
    return isLog() ? 1 : 0;
  }
}
