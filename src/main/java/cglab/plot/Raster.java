package cglab.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Paints a sheet as an image. XChart draws the data. Its own axes and legend are off, since they
 * cannot be placed where the live plot has them.
 */
final class Raster implements Pen {
  private static final long MOST_PIXELS = 150_000_000;

  final BufferedImage image;
  final Graphics2D g;

  Raster(int width, int height, int scale) {
    long pixels = (long) width * height * scale * scale;
    if (pixels > Math.min(MOST_PIXELS, Runtime.getRuntime().maxMemory() / 8)) {
      throw new IllegalArgumentException(
          "A PNG of %s by %s pixels is too large. Make the figure smaller, or save it as SVG or PDF."
              .formatted(width * scale, height * scale));
    }
    image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_INT_RGB);
    g = image.createGraphics();
    g.scale(scale, scale);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  static BufferedImage paint(Sheet sheet, int scale) {
    Raster raster = new Raster(sheet.width, sheet.height, scale);
    raster.draw(sheet);
    return raster.image;
  }

  @Override
  public void fill(Shape shape, Look look) {
    g.setColor(look.fill());
    g.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Look look) {
    float[] dashes = new float[look.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = look.dashes().get(i).floatValue();
    }
    g.setColor(new Color(look.rgb()));
    g.setStroke(
        new BasicStroke(
            (float) look.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    g.draw(shape);
  }

  @Override
  public void write(Text text) {
    fill(text.outline(), Look.plain(Look.INK, 0));
  }

  @Override
  public void drawData(Sheet sheet) {
    XYChart chart = bareChart(sheet.width, sheet.height);
    for (Mark mark : sheet.marks) {
      Look look = mark.look();
      for (Polyline area : mark.areas()) {
        add(chart, List.of(area), XYSeriesRenderStyle.PolygonArea)
            .setLineStyle(SeriesLines.NONE)
            .setFillColor(look.fill());
      }
      if (!mark.lines().isEmpty()) {
        // XChart strokes each segment alone, which would restart a dash pattern at every corner.
        List<Polyline> dashes =
            mark.strokes().stream().flatMap(line -> line.dash(look.dashes()).stream()).toList();
        int cap = look.dashes().isEmpty() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT;
        add(chart, dashes, XYSeriesRenderStyle.Line)
            .setLineStyle(new BasicStroke((float) look.width(), cap, BasicStroke.JOIN_ROUND))
            .setLineWidth((float) look.width())
            .setLineColor(new Color(look.rgb()));
      }
      if (mark.dots().size() > 0) {
        add(chart, List.of(mark.dots()), XYSeriesRenderStyle.Scatter).setMarker(marker(look));
      }
    }
    if (!chart.getSeriesMap().isEmpty()) {
      Graphics2D copy = (Graphics2D) g.create();
      chart.paint(copy, sheet.width, sheet.height);
      copy.dispose();
    }
  }

  private Marker marker(Look look) {
    return new Marker() {
      @Override
      public void paint(Graphics2D unused, double x, double y, int size) {
        markers(look.marker(x, y), look);
      }
    };
  }

  /** A transparent chart whose units are the sheet's pixels. */
  private static XYChart bareChart(int width, int height) {
    XYChart chart = new XYChart(width, height);
    XYStyler style = chart.getStyler();
    Color clear = new Color(0, true);
    style.setChartBackgroundColor(clear).setPlotBackgroundColor(clear).setChartPadding(0);
    style.setChartTitleVisible(false).setLegendVisible(false).setPlotBorderVisible(false);
    style.setPlotContentSize(1);
    style.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotGridLinesVisible(false);
    style.setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setXAxisMin(0.0).setXAxisMax((double) width);
    style.setYAxisMin((double) -height).setYAxisMax(0.0);
    return chart;
  }

  private static XYSeries add(XYChart chart, List<Polyline> lines, XYSeriesRenderStyle style) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (Polyline line : lines) {
      for (int i = 0; i < line.size(); i++) {
        x.add(line.x(i));
        y.add(-line.y(i));
      }
      if (lines.size() > 1) {
        x.add(0);
        y.add(Double.NaN);
      }
    }
    String id = Integer.toString(chart.getSeriesMap().size());
    XYSeries series = chart.addSeries(id, x.build().toArray(), y.build().toArray());
    series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE);
    return series;
  }
}
