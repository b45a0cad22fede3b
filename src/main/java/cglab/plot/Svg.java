package cglab.plot;

import cglab.internal.Escape;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.stream.Collectors;

/**
 * Writes a sheet as SVG, with whole curves and real text, so that it can be edited and searched.
 */
final class Svg implements Pen {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String write(Sheet sheet, String description) {
    Svg svg = new Svg();
    svg.out.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        role="img" aria-label="%3$s" font-family="%4$s" fill="%5$s" stroke-linejoin="round">
        <rect width="%1$s" height="%2$s" fill="#FFFFFF"/>
        """
            .formatted(
                sheet.width,
                sheet.height,
                Escape.html(Typeface.clean(description)),
                Typeface.FAMILY,
                Look.hex(Look.INK)));
    svg.draw(sheet);
    return svg.out.append("</svg>\n").toString();
  }

  @Override
  public void fill(Shape shape, Look look) {
    String opacity = look.opacity() < 1 ? " fill-opacity=\"" + number(look.opacity()) + '"' : "";
    out.append("<path fill=\"%s\"%s d=\"%s\"/>\n".formatted(look.hex(), opacity, path(shape)));
  }

  @Override
  public void stroke(Shape shape, Look look) {
    String dashes = look.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
    out.append(
        "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s d=\"%s\"/>\n"
            .formatted(
                look.hex(),
                number(look.width()),
                dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + '"',
                path(shape)));
  }

  @Override
  public void write(Text text) {
    String x = number(text.x());
    out.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s%s>%s</text>\n"
            .formatted(
                x,
                number(text.y() + Text.DROP * text.size()),
                number(text.size()),
                text.anchor() == 0
                    ? ""
                    : text.anchor() == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"",
                text.turned()
                    ? " transform=\"rotate(-90 " + x + " " + number(text.y()) + ")\""
                    : "",
                Escape.html(text.content())));
  }

  private static String path(Shape shape) {
    StringBuilder data = new StringBuilder();
    double[] point = new double[6];
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      int type = it.currentSegment(point);
      data.append("MLQCZ".charAt(type));
      int count = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
      for (int i = 0; i < count; i++) {
        data.append(i > 0 ? " " : "").append(number(point[i]));
      }
    }
    return data.toString();
  }

  /** Two decimals at most. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
