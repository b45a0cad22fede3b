package cglab.bench;

import cglab.plot.Chart;
import java.util.LinkedHashMap;
import java.util.Map;

/** How the analyses show themselves in a notebook. */
final class Displays {
  private Displays() {}

  /** A chart, with a description for front ends that show only text. */
  static Map<String, Object> of(Chart chart, String text) {
    Map<String, Object> content = new LinkedHashMap<>(chart.display());
    content.put("text/plain", text);
    return content;
  }

  /** A count with its noun, such as "1 problem" or "3 problems". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** What a figure must admit, since a warning does not travel with it. */
  static String scope(Grid grid) {
    long missing = grid.missing();
    return count(grid.problems(), "problem")
        + (missing == 0 ? "" : ", " + count(missing, "run") + " missing");
  }
}
