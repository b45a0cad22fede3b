package cglab.plot;

import cglab.internal.Escape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a sheet as pgfplots source in the data's own units, for an author to adjust. */
final class Pgfplots {
  private static final double POINTS_PER_PIXEL = 0.6;
  private static final double TEXT_WIDTH = 345;

  private final Sheet sheet;
  private final StringBuilder out = new StringBuilder();

  private Pgfplots(Sheet sheet) {
    this.sheet = sheet;
  }

  static String write(Sheet sheet) {
    return new Pgfplots(sheet).picture();
  }

  private String picture() {
    line("% Needs \\usepackage{pgfplots}. Set width and height below to resize it.");
    line("\\begin{tikzpicture}");
    line("\\pgfplotsset{compat=1.16}");
    sheet.marks.stream()
        .map(mark -> mark.look().hex().substring(1))
        .distinct()
        .forEach(hex -> line("\\definecolor{c" + hex + "}{HTML}{" + hex + "}"));
    // The plot gives way, within reason, so that the whole fits the text of an article.
    double beside = sheet.width - sheet.plot.getWidth();
    double room = (TEXT_WIDTH / POINTS_PER_PIXEL - 1.15 * beside) / sheet.plot.getWidth();
    double fit = Math.max(0.72, Math.min(1, room));
    double upright = sheet.y.axis().rows().isEmpty() ? fit : 1;
    line("\\begin{axis}[");
    line(
        "  scale only axis, width=%s, height=%s,"
            .formatted(
                points(fit * sheet.plot.getWidth()), points(upright * sheet.plot.getHeight())));
    line("  axis lines*=left, axis line style={black!60}, tick style={draw=none}, clip=false,");
    line("  grid=major, grid style={black!9}, scaled ticks=false, unbounded coords=jump,");
    line("  tick label style={font=\\footnotesize}, label style={font=\\small, align=center},");
    line("  legend cell align=left, legend style={at={(1.02,1)}, anchor=north west, draw=none,");
    line("    font=\\footnotesize, inner ysep=0pt, row sep=-1.5pt},");
    if (!sheet.title.isEmpty()) {
      line("  title style={align=center}, title={" + text(sheet.title) + "},");
    }
    axis("x", sheet.x, sheet.xLabel);
    axis("y", sheet.y, sheet.yLabel);
    line("]");
    sheet.marks.forEach(this::plot);
    for (Mark key : sheet.keys()) {
      line("\\addlegendimage{" + legendImage(key) + "}");
      line("\\addlegendentry{" + Escape.latex(sheet.shown(key.name())) + "}");
    }
    for (Note note : sheet.notes) {
      Text text = note.text();
      line(
          "\\node[anchor=%s, inner sep=0pt, font=\\footnotesize] at (axis cs:%s) {%s};"
              .formatted(
                  text.anchor() == 0 ? "west" : "east",
                  coordinate(text.x(), text.y()),
                  Escape.latex(text.content())));
    }
    line("\\end{axis}");
    line("\\end{tikzpicture}");
    return out.toString();
  }

  private void axis(String name, Ruler ruler, List<String> label) {
    line(
        "  %1$smode=%2$s, %1$smin=%3$s, %1$smax=%4$s, %1$slabel={%5$s},"
            .formatted(
                name,
                isLog(ruler) ? "log" : "normal",
                number(ruler, ruler.from()),
                number(ruler, ruler.to()),
                text(label)));
    if (name.equals("y") && ruler.from() < ruler.to()) {
      line("  y dir=reverse,");
    }
    List<Ticks.Tick> ticks = ruler.ticks().all();
    String places = join(ticks, tick -> number(ruler, ruler.pixel(tick.value())));
    line("  " + name + "tick=" + (ticks.isEmpty() ? "\\empty," : "{" + places + "},"));
    boolean named = !ruler.axis().rows().isEmpty();
    line(
        "  %sticklabels={%s},"
            .formatted(
                name,
                join(ticks, t -> "{" + (named ? Escape.latex(t.label()) : math(t.label())) + "}")));
  }

  private void plot(Mark mark) {
    Look look = mark.look();
    if (!mark.name().isBlank()) {
      line("% " + Escape.latex(sheet.shown(mark.name())));
    }
    for (Polyline area : mark.areas()) {
      addPlot(fill(look), List.of(area), " -- cycle");
    }
    if (!mark.lines().isEmpty()) {
      addPlot(stroke(look) + (mark.stepped() ? ", const plot" : ""), mark.lines(), "");
    }
    if (mark.dots().size() > 0) {
      addPlot("only marks, " + marker(look), List.of(mark.dots()), "");
    }
  }

  private void addPlot(String options, List<Polyline> lines, String ending) {
    out.append("\\addplot[forget plot, ").append(options).append("] coordinates {");
    for (int piece = 0; piece < lines.size(); piece++) {
      Polyline points = lines.get(piece);
      out.append(piece > 0 ? " (nan,nan)" : "");
      for (int i = 0; i < points.size(); i++) {
        out.append(i % 5 == 0 ? "\n  (" : " (");
        out.append(coordinate(points.x(i), points.y(i))).append(')');
      }
    }
    line("}" + ending + ";");
  }

  private static String legendImage(Mark key) {
    if (key.isArea()) {
      return "area legend, " + fill(key.look());
    }
    List<String> options = new ArrayList<>();
    options.add(key.lines().isEmpty() ? "only marks" : stroke(key.look()));
    if (key.dots().size() > 0) {
      options.add(marker(key.look()));
    }
    options.add(
        "legend image code/.code={\\draw[mark repeat=2, mark phase=2]"
            + " plot coordinates {(0cm,0cm) (0.45cm,0cm) (0.9cm,0cm)};}");
    return String.join(", ", options);
  }

  private static String fill(Look look) {
    return "draw=none, fill=" + colour(look) + ", fill opacity=" + Svg.number(look.opacity());
  }

  private static String stroke(Look look) {
    StringBuilder options = new StringBuilder(colour(look));
    options.append(", line join=round, line width=").append(points(look.width()));
    for (int i = 0; i < look.dashes().size(); i++) {
      options.append(i == 0 ? ", dash pattern=on " : i % 2 == 0 ? " on " : " off ");
      options.append(points(look.dashes().get(i)));
    }
    return options.toString();
  }

  private static String marker(Look look) {
    String shape =
        switch (look.symbol()) {
          case CIRCLE -> look.hollow() ? "o" : "";
          case SQUARE -> "square";
          case DIAMOND -> "diamond";
          case TRIANGLE_UP, TRIANGLE_DOWN -> "triangle";
        };
    boolean pointed = look.symbol() != Look.Symbol.CIRCLE && look.symbol() != Look.Symbol.SQUARE;
    return "%s, mark=%s, mark size=%s, mark options={solid, line width=%s%s}"
        .formatted(
            colour(look),
            shape + (look.hollow() ? "" : "*"),
            points(look.radius() * (pointed ? 1.25 : 0.9)),
            look.hollow() ? "0.7pt" : "0.2pt",
            look.symbol() == Look.Symbol.TRIANGLE_DOWN ? ", rotate=180" : "");
  }

  private String coordinate(double px, double py) {
    return number(sheet.x, px) + "," + number(sheet.y, py);
  }

  private static String number(Ruler ruler, double pixel) {
    double value =
        isTooNarrow(ruler)
            ? Math.round(1e4 * Math.abs(pixel - ruler.from()) / ruler.length()) / 1e4
            : ruler.value(pixel);
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(exact.scale()) <= 8
        ? exact.toPlainString()
        : exact.toString().replace('E', 'e').replace("+", "");
  }

  private static boolean isLog(Ruler ruler) {
    return ruler.axis().isLog() && !isTooNarrow(ruler);
  }

  /** TeX keeps about five digits, so a narrower axis runs from 0 to 1, with its true labels. */
  private static boolean isTooNarrow(Ruler ruler) {
    double size = Math.max(Math.abs(ruler.low()), Math.abs(ruler.high()));
    double width = ruler.high() - ruler.low();
    return ruler.axis().isLog()
        ? width < 0.05 * Math.max(1, size) || size > 300
        : width < 0.01 * size || size > 1e12 || size < 1e-12;
  }

  private static String math(String label) {
    StringBuilder exponent = new StringBuilder();
    StringBuilder base = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      int digit = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(label.charAt(i));
      if (digit >= 0) {
        exponent.append("0123456789-".charAt(digit));
      } else {
        base.append(label.charAt(i));
      }
    }
    String start = base.toString().replace("−", "-").replace("×", "{\\times}");
    return "$" + start + (exponent.isEmpty() ? "" : "^{" + exponent + "}") + "$";
  }

  private static String text(List<String> lines) {
    return lines.stream().map(Escape::latex).collect(Collectors.joining("\\\\"));
  }

  private static String join(List<Ticks.Tick> ticks, Function<Ticks.Tick, String> format) {
    return ticks.stream().map(format).collect(Collectors.joining(","));
  }

  private static String colour(Look look) {
    return "c" + look.hex().substring(1);
  }

  private static String points(double pixels) {
    return Svg.number(pixels * POINTS_PER_PIXEL) + "pt";
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
