package cglab.plot;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.Margin;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.ScatterTrace.Mode;

/**
 * Writes a sheet as a live Plotly figure. Tablesaw builds the traces and the layout; attributes
 * that its builders lack, or would not escape, are added to its output.
 */
final class Plotly {
  static final String MIME_TYPE = "application/vnd.plotly.v1+json";

  private Plotly() {}

  static Map<String, Object> figure(Sheet sheet) {
    List<Map<String, Object>> traces = new ArrayList<>();
    for (Mark mark : sheet.marks) {
      traces.addAll(traces(sheet, mark));
    }
    return figure(traces, layout(sheet));
  }

  static Map<String, Object> figure(List<Map<String, Object>> traces, Map<String, Object> layout) {
    return map(
        "data",
        traces,
        "layout",
        layout,
        "config",
        map("displaylogo", false, "showSendToCloud", false));
  }

  private static List<Map<String, Object>> traces(Sheet sheet, Mark mark) {
    List<Map<String, Object>> traces = new ArrayList<>();
    Look look = mark.look();
    if (mark.isArea()) {
      Map<String, Object> trace = trace(sheet, mark.areas(), Mode.LINE);
      Color fill = look.fill();
      trace.put("fill", "toself");
      trace.put("line", map("width", 0));
      trace.put(
          "fillcolor",
          "rgba(%s,%s,%s,%s)"
              .formatted(
                  fill.getRed(), fill.getGreen(), fill.getBlue(), Svg.number(look.opacity())));
      if (!mark.kind().isRegion()) {
        trace.put("hoveron", "points");
      }
      traces.add(trace);
    } else if (mark.kind() != Series.Kind.POINTS) {
      Map<String, Object> trace = trace(sheet, mark.lines(), Mode.LINE);
      trace.put("line", line(look, mark.stepped()));
      traces.add(trace);
    }
    if (mark.dots().size() > 0 || traces.isEmpty()) {
      // Lone points draw no line, but put both line and marker into the legend's key.
      boolean joined = !traces.isEmpty();
      List<Polyline> dots = new ArrayList<>();
      for (int i = 0; joined && i < mark.dots().size(); i++) {
        dots.add(Polyline.of(mark.dots().x(i), mark.dots().y(i)));
      }
      Map<String, Object> trace =
          joined
              ? trace(sheet, dots, Mode.LINE_AND_MARKERS)
              : trace(sheet, List.of(mark.dots()), Mode.MARKERS);
      trace.put("line", line(look, false));
      trace.put("marker", marker(look));
      trace.put("cliponaxis", false);
      traces.add(trace);
    }
    List<String> names = sheet.legend.stream().map(Mark::name).toList();
    int rank = names.indexOf(mark.name());
    for (Map<String, Object> trace : traces) {
      trace.put("name", escape(sheet.shown(mark.name())));
      trace.put("showlegend", false);
      if (rank >= 0) {
        trace.put("legendgroup", "g" + rank);
        trace.put("legendrank", rank + 1);
      }
      if (mark.kind() == Series.Kind.CONTOURS || mark.kind().isRegion()) {
        trace.put("hoverinfo", "skip");
      }
    }
    traces.get(traces.size() - 1).put("showlegend", sheet.legend.contains(mark));
    return traces;
  }

  private static Map<String, Object> trace(Sheet sheet, List<Polyline> lines, Mode mode) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    int count = 0;
    for (Polyline line : lines) {
      if (count > 0) {
        x.add(Double.NaN);
        y.add(Double.NaN);
      }
      for (int i = 0; i < line.size(); i++, count++) {
        x.add(sheet.x.value(line.x(i)));
        y.add(sheet.y.value(line.y(i)));
      }
    }
    if (count == 0) {
      // Plotly leaves a trace with no points out of the legend.
      x.add(Double.NaN);
      y.add(Double.NaN);
    }
    Map<String, Object> trace =
        TablesawJson.of(
            ScatterTrace.builder(x.build().toArray(), y.build().toArray()).mode(mode).build());
    trace.keySet().retainAll(List.of("x", "y", "mode", "type"));
    return trace;
  }

  static Map<String, Object> line(Look look, boolean stepped) {
    Map<String, Object> line = map("color", look.hex(), "width", look.width());
    if (!look.dashes().isEmpty()) {
      line.put("dash", look.dashes().stream().map(d -> d + "px").collect(Collectors.joining(",")));
    }
    if (stepped) {
      line.put("shape", "hv");
    }
    return line;
  }

  static Map<String, Object> marker(Look look) {
    String symbol = look.symbol().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return map(
        "color",
        look.hex(),
        "size",
        2 * look.radius(),
        "symbol",
        symbol + (look.hollow() ? "-open" : ""),
        "line",
        map("width", look.hollow() ? Look.OUTLINE : 0));
  }

  static Map<String, Object> layout(Sheet sheet) {
    Margin margin =
        Margin.builder()
            .left((int) sheet.plot.getMinX())
            .top((int) sheet.plot.getMinY())
            .right(sheet.width - (int) sheet.plot.getMaxX())
            .bottom(sheet.height - (int) sheet.plot.getMaxY())
            .autoExpand(false)
            .build();
    Map<String, Object> layout =
        TablesawJson.of(
            Layout.builder()
                .width(sheet.width)
                .height(sheet.height)
                .margin(margin)
                .showLegend(!sheet.legend.isEmpty())
                .build());
    // Plotly hangs one line of title from its top, but several from the first baseline.
    double drop = sheet.title.size() > 1 ? 24.4 : 13.9;
    layout.put("hovermode", "closest");
    layout.put("modebar", map("remove", List.of("sendChartToCloud", "select2d", "lasso2d")));
    layout.put(
        "font", map("family", Typeface.FAMILY, "size", Ticks.FONT, "color", Look.hex(Look.INK)));
    layout.put(
        "title",
        map(
            "text", lines(sheet.title),
            "font", map("size", Sheet.TITLE_FONT),
            "x", rounded(sheet.titleLeft() / sheet.width),
            "xanchor", "left",
            "y", rounded(1 - drop / sheet.height),
            "yanchor", "top"));
    layout.put("xaxis", axis(sheet.x, sheet.xLabel, false));
    layout.put("yaxis", axis(sheet.y, sheet.yLabel, sheet.y.from() < sheet.y.to()));
    layout.put(
        "legend",
        map(
            "x",
            rounded(1 + Sheet.LEGEND_GAP / sheet.plot.getWidth()),
            "y",
            1,
            "itemwidth",
            Sheet.KEY - 10,
            "tracegroupgap",
            0,
            "traceorder",
            "normal"));
    layout.put("annotations", sheet.notes.stream().map(note -> annotation(sheet, note)).toList());
    return layout;
  }

  private static Map<String, Object> axis(Ruler ruler, List<String> label, boolean reversed) {
    Map<String, Object> axis =
        map(
            "title",
            map("text", lines(label), "font", map("size", Sheet.LABEL_FONT), "standoff", 8));
    axis.put("type", ruler.axis().isLog() ? "log" : "linear");
    axis.put(
        "range",
        reversed ? List.of(ruler.high(), ruler.low()) : List.of(ruler.low(), ruler.high()));
    axis.put("gridcolor", Look.hex(Look.GRID));
    axis.put("linecolor", Look.hex(Look.FRAME));
    axis.put("zeroline", false);
    axis.put("ticklabelstandoff", 4);
    axis.put("tickangle", 0);
    Ticks ticks = ruler.ticks();
    if (ticks.step() > 0) {
      // Plotly then finds the same ticks by itself, and new ones when the reader zooms in.
      axis.put("nticks", (int) ((ruler.high() - ruler.low()) / ticks.step()) + 1);
      axis.put("tickformat", ".12~r");
    } else {
      axis.put("tickvals", ticks.all().stream().map(Ticks.Tick::value).toList());
      axis.put("ticktext", ticks.all().stream().map(tick -> escape(tick.label())).toList());
    }
    axis.put("hoverformat", ".5~g");
    return axis;
  }

  private static Map<String, Object> annotation(Sheet sheet, Note note) {
    Text text = note.text();
    return map(
        "text", escape(text.content()),
        "x", sheet.x.coordinate(note.x()),
        "y", sheet.y.coordinate(note.y()),
        "xanchor", text.anchor() == 0 ? "left" : "right",
        "xshift", Math.round(text.x() - note.x()),
        "yshift", Math.round(note.y() - text.y()),
        "borderpad", 0,
        "showarrow", false);
  }

  /** Plotly reads a few HTML tags in any text, and mathematics between dollar signs. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("$", "&#36;");
  }

  static String unescape(String text) {
    return text.replace("&#36;", "$")
        .replace("&gt;", ">")
        .replace("&lt;", "<")
        .replace("&amp;", "&");
  }

  private static String lines(List<String> lines) {
    return lines.stream().map(Plotly::escape).collect(Collectors.joining("<br>"));
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
  }

  /** Keys and values in turn. The keys are sorted, so that stored notebooks do not change. */
  static Map<String, Object> map(Object... entries) {
    Map<String, Object> map = new TreeMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      map.put((String) entries[i], entries[i + 1]);
    }
    return map;
  }
}
