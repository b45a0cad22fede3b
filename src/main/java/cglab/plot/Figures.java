package cglab.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.traces.Trace;

/** Shows figures that were built with Tablesaw's own plotting API. */
public final class Figures {
  private Figures() {}

  /**
   * The figure as a live plot. Lines, points, bars and histograms on one pair of axes also get a
   * PNG twin, as a {@link Chart} does; other kinds need a viewer that runs Plotly. Event handlers
   * are left out, since no script is sent.
   */
  public static Displayable of(Figure figure) {
    return () -> display(figure);
  }

  private static Map<String, Object> display(Figure figure) {
    List<Map<String, Object>> traces = new ArrayList<>();
    for (Trace trace : figure.getTraces()) {
      traces.add(TablesawJson.of(trace));
    }
    Map<String, Object> layout =
        figure.getLayout() == null ? new TreeMap<>() : TablesawJson.of(figure.getLayout());
    return Twin.display(traces, layout).orElseGet(() -> liveOnly(traces, layout));
  }

  private static Map<String, Object> liveOnly(
      List<Map<String, Object>> traces, Map<String, Object> layout) {
    for (Map<String, Object> trace : traces) {
      for (String key : List.of("x", "y", "labels")) {
        if (trace.get(key) instanceof List<?> values) {
          trace.put(
              key, values.stream().map(v -> v instanceof String s ? Plotly.escape(s) : v).toList());
        }
      }
    }
    return Collections.unmodifiableMap(
        Plotly.map(
            "text/plain",
            "A Tablesaw figure that has no static picture. Open the notebook in JupyterLab to see it.",
            Plotly.MIME_TYPE,
            Plotly.figure(traces, layout)));
  }
}
