package cglab.plot;

import cglab.plot.Series.Kind;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.swing.text.html.StyleSheet;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a user's Plotly figure as a chart, and gives its traces that chart's look and layout.
 */
final class Twin {
  private static final Set<String> LAYOUT_KEYS =
      Set.of("title", "width", "height", "xaxis", "yaxis", "showlegend", "margin", "hovermode");
  private static final int MOST_CATEGORIES = 60;
  private static final Map<String, List<Integer>> DASHES =
      Map.of(
          "dash", List.of(9, 9),
          "dot", List.of(3, 3),
          "dashdot", List.of(9, 3, 3, 3),
          "longdash", List.of(15, 15),
          "longdashdot", List.of(15, 6, 3, 6));

  private final List<String> columns = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private final List<Series> series = new ArrayList<>();
  private final List<Map<String, Object>> live = new ArrayList<>();

  private Twin() {}

  /** Empty if a chart could not show the figure truthfully. */
  static Optional<Map<String, Object>> display(
      List<Map<String, Object>> traces, Map<String, Object> layout) {
    Map<String, Object> rest = new TreeMap<>(layout);
    rest.remove("barmode", "group");
    if (!LAYOUT_KEYS.containsAll(rest.keySet()) || !traces.stream().allMatch(Twin::isSimple)) {
      return Optional.empty();
    }
    Twin twin = new Twin();
    boolean legend = (Boolean) layout.getOrDefault("showlegend", traces.size() > 1);
    Frame frame;
    try {
      traces.forEach(trace -> twin.add(new TreeMap<>(trace), legend));
      frame =
          new Frame(
                  title(layout),
                  axis(part(layout, "xaxis"), twin.columns),
                  axis(part(layout, "yaxis"), twin.rows),
                  0,
                  0,
                  false)
              .withSize((int) number(layout, "width", 720), (int) number(layout, "height", 420));
    } catch (IllegalArgumentException beyondAChart) {
      return Optional.empty();
    }
    Chart chart = new Chart(frame, twin.series);
    Sheet sheet = chart.sheet();
    return Optional.of(chart.display(sheet, Plotly.figure(twin.live, Plotly.layout(sheet))));
  }

  private static boolean isSimple(Map<String, Object> trace) {
    boolean counts =
        "histogram".equals(trace.get("type"))
            && "".equals(trace.getOrDefault("histnorm", ""))
            && "count".equals(trace.get("histfunc"))
            && !trace.containsKey("y");
    boolean pairs =
        List.of("scatter", "bar").contains(trace.getOrDefault("type", ""))
            && trace.containsKey("y");
    return (counts || pairs)
        && trace.containsKey("x")
        && "x".equals(trace.get("xaxis"))
        && "y".equals(trace.get("yaxis"))
        && "none".equals(trace.getOrDefault("fill", "none"))
        && !trace.containsKey("visible")
        && List.of("linear", "hv").contains(shape(trace))
        && part(trace, "marker").values().stream().noneMatch(value -> value instanceof List);
  }

  private void add(Map<String, Object> trace, boolean legend) {
    double[] x = positions(trace.get("x"), columns);
    double[] y = positions(trace.get("y"), rows);
    if ("histogram".equals(trace.get("type"))) {
      double[][] bins = histogram(x, (int) number(trace, "nbinsx", 0));
      x = bins[0];
      y = bins[1];
      trace.keySet().retainAll(List.of("name", "marker", "showlegend"));
      trace.put("type", "bar");
    }
    String mode = String.valueOf(trace.get("mode"));
    boolean bars = "bar".equals(trace.get("type"));
    Kind kind = mode.contains("markers") ? Kind.PATH : Kind.LINE;
    if (bars) {
      kind = "h".equals(trace.get("orientation")) ? Kind.ROW_BARS : Kind.COLUMNS;
    } else if (!mode.contains("line")) {
      kind = Kind.POINTS;
    } else if (shape(trace).equals("hv")) {
      kind = Kind.STEPS;
    }
    String name = Plotly.unescape(String.valueOf(trace.getOrDefault("name", "")));
    name = name.isBlank() ? "trace " + series.size() : name;
    boolean listed = legend && !Boolean.FALSE.equals(trace.get("showlegend"));
    Look look = look(trace, series.size());
    series.add(new Series(Series.of(kind, listed ? name : "", x, y), 0, false, look));

    Map<String, Object> marker = bars ? Plotly.map("color", look.hex()) : Plotly.marker(look);
    marker.putAll(part(trace, "marker"));
    trace.put("marker", marker);
    if (!bars) {
      Map<String, Object> line = Plotly.line(look, false);
      line.putAll(part(trace, "line"));
      trace.put("line", line);
    }
    trace.put("name", Plotly.escape(name));
    trace.put("x", Arrays.stream(x).mapToObj(TablesawJson::number).toList());
    trace.put("y", Arrays.stream(y).mapToObj(TablesawJson::number).toList());
    live.add(trace);
  }

  private static Look look(Map<String, Object> trace, int index) {
    Map<String, Object> line = part(trace, "line");
    Map<String, Object> marker = part(trace, "marker");
    Object chosen = line.getOrDefault("color", marker.getOrDefault("color", ""));
    Color colour = chosen instanceof String css ? new StyleSheet().stringToColor(css) : null;
    Look usual = Look.numbered(index);
    String symbol = String.valueOf(marker.get("symbol")).toUpperCase(Locale.ROOT).replace('-', '_');
    return new Look(
        colour == null || chosen.equals("") ? usual.rgb() : colour.getRGB() & 0xFFFFFF,
        Math.max(0, number(line, "width", usual.width())),
        line.isEmpty()
            ? usual.dashes()
            : DASHES.getOrDefault(String.valueOf(line.get("dash")), List.of()),
        Arrays.stream(Look.Symbol.values())
            .filter(known -> known.name().equals(symbol))
            .findFirst()
            .orElse(usual.symbol()),
        false,
        number(marker, "size", 6) / 2,
        1);
  }

  /** The middles and counts of bins of equal width. */
  private static double[][] histogram(double[] values, int wanted) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    DoubleSummaryStatistics range = Arrays.stream(finite).summaryStatistics();
    int usual = (int) Math.ceil(2 * Math.cbrt(finite.length));
    int bins = range.getMax() > range.getMin() ? Math.min(1000, wanted > 0 ? wanted : usual) : 1;
    double width = (range.getMax() - range.getMin()) / bins;
    double[][] result = new double[2][bins];
    Arrays.setAll(result[0], i -> range.getMin() + (i + 0.5) * width);
    for (double value : finite) {
      result[1][Math.min(bins - 1, (int) ((value - range.getMin()) / width))]++;
    }
    return result;
  }

  /** Numbers as they are, and each category as its place in {@code names}, which is extended. */
  private static double[] positions(@Nullable Object data, List<String> names) {
    List<?> values = data instanceof List<?> list ? list : List.of();
    double[] places = new double[values.size()];
    for (int i = 0; i < places.length; i++) {
      if (values.get(i) instanceof String name) {
        if (names.size() >= MOST_CATEGORIES || name.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
          throw new IllegalArgumentException("Dates, or too many categories");
        }
        if (!names.contains(name)) {
          names.add(name);
        }
        places[i] = names.indexOf(name);
      } else {
        places[i] = values.get(i) instanceof Number number ? number.doubleValue() : Double.NaN;
      }
    }
    return places;
  }

  private static Axis axis(Map<String, Object> json, List<String> names) {
    if ("reversed".equals(json.get("autorange")) || "date".equals(json.get("type"))) {
      throw new IllegalArgumentException("A reversed axis, or one of dates");
    }
    boolean log = "log".equals(json.get("type"));
    // Plotly gives the range of a logarithmic axis as exponents.
    double[] range =
        Arrays.stream(positions(json.get("range"), new ArrayList<>()))
            .map(end -> log ? StrictMath.pow(10, end) : end)
            .toArray();
    Axis axis = Axis.DEFAULT.titled(title(json), log ? Scale.LOG10 : Scale.LINEAR).named(names);
    return range.length == 2 ? axis.between(range[0], range[1]) : axis;
  }

  private static Object shape(Map<String, Object> trace) {
    return part(trace, "line").getOrDefault("shape", "linear");
  }

  private static String title(Map<String, Object> json) {
    return Plotly.unescape(String.valueOf(part(json, "title").getOrDefault("text", "")));
  }

  private static double number(Map<String, Object> json, String key, double otherwise) {
    return json.get(key) instanceof Number number ? number.doubleValue() : otherwise;
  }

  private static Map<String, Object> part(Map<String, Object> json, String key) {
    Map<String, Object> part = new TreeMap<>();
    if (json.get(key) instanceof Map<?, ?> map) {
      map.forEach((name, value) -> part.put(name.toString(), value));
    }
    return part;
  }
}
