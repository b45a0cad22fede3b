package cglab.plot;

import cglab.plot.Series.Kind;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** Turns series into marks: places them, clips them to the plot and thins them. */
final class Marks {
  /** Up to this many points are kept as they are, so that a live plot can show each one. */
  private static final int FEW = 100;

  private static final int MOST_DOTS = 1500;
  private static final double TOLERANCE = 0.2;

  /** Beyond this many curves, dashes alone are hard to tell apart, and markers help. */
  private static final int CROWD = 4;

  private final List<Series> all;
  private final List<Series> curves;
  private final Ruler x;
  private final Ruler y;
  private final Rectangle2D plot;

  Marks(List<Series> all, Ruler x, Ruler y, Rectangle2D plot) {
    this.all = all;
    this.x = x;
    this.y = y;
    this.plot = plot;
    this.curves =
        all.stream()
            .filter(s -> s.kind == Kind.LINE || s.kind == Kind.STEPS)
            .filter(s -> !s.name.isBlank() && !s.dashed && s.look == null)
            .toList();
  }

  /** The marks in the order of their series. */
  List<Mark> build() {
    Looks looks = new Looks(all);
    return all.stream().filter(s -> s.kind != Kind.TEXT).map(s -> mark(s, looks.next(s))).toList();
  }

  private Mark mark(Series s, Look look) {
    List<Polyline> areas =
        switch (s.kind) {
          case COLUMNS -> columns(s);
          case ROW_BARS -> rowBars(s);
          case BAND -> band(s);
          case X_SPAN -> box(x.clamped(s.x[0]), y.from(), x.clamped(s.x[1]), y.to());
          case Y_SPAN -> box(x.from(), y.clamped(s.y[0]), x.to(), y.clamped(s.y[1]));
          default -> List.of();
        };
    List<Polyline> lines =
        switch (s.kind) {
          case LINE, PATH, CONTOURS -> curve(s);
          case STEPS -> steps(s);
          case INTERVALS -> intervals(s);
          case HORIZONTAL -> segment(x.from(), y.pixel(s.y[0]), x.to(), y.pixel(s.y[0]));
          case VERTICAL -> segment(x.pixel(s.x[0]), y.from(), x.pixel(s.x[0]), y.to());
          default -> List.of();
        };
    Polyline dots =
        switch (s.kind) {
          case POINTS -> scatter(placed(s, 0), 0.5, MOST_DOTS);
          case INTERVALS -> scatter(placed(s, rowOffset(s)), 0.5, MOST_DOTS);
          case PATH -> scatter(placed(s, 0), s.x.length > FEW ? 14 : 0.5, FEW);
          case LINE -> lines.isEmpty() ? scatter(placed(s, 0), 0.5, FEW) : signposts(s, lines);
          case STEPS -> signposts(s, lines.stream().map(Polyline::staircase).toList());
          default -> Polyline.of();
        };
    return new Mark(s.kind, s.name, look, areas, lines, dots);
  }

  private Polyline placed(Series s, double offset) {
    Polyline line = new Polyline();
    for (int i = 0; i < s.x.length; i++) {
      boolean gap = !Double.isFinite(x.axis().forward(s.x[i])) || !Double.isFinite(s.y[i]);
      line.add(gap ? Double.NaN : x.pixel(s.x[i]), y.pixel(s.y[i]) + offset);
    }
    return line;
  }

  private List<Polyline> curve(Series s) {
    List<Polyline> pieces = placed(s, 0).clip(plot);
    return s.x.length <= FEW ? pieces : pieces.stream().map(Marks::thin).toList();
  }

  private static Polyline thin(Polyline line) {
    return (line.size() > 1000 ? line.envelope() : line).simplify(TOLERANCE);
  }

  private List<Polyline> steps(Series s) {
    Polyline line = new Polyline();
    for (int i = 0; i < s.x.length; i++) {
      double at = x.pixel(x.axis().isLog() ? Math.max(0, s.x[i]) : s.x[i]);
      double height = y.pixel(s.y[i]);
      double until = i + 1 < s.x.length ? x.clamped(s.x[i + 1]) : x.to();
      if (at <= x.to() + 1e-6 && (until > x.from() || i + 1 == s.x.length)) {
        line.add(Math.max(at, x.from()), height);
        line.add(until, height);
      }
    }
    List<Polyline> pieces = new ArrayList<>();
    for (Polyline piece : line.clip(plot)) {
      Polyline corners = s.x.length > FEW ? piece.envelope() : piece;
      double least = s.x.length > FEW ? 1 : 1e-9;
      Polyline kept = Polyline.of(corners.x(0), corners.y(0));
      for (int i = 1; i < corners.size(); i++) {
        boolean last = i == corners.size() - 1;
        boolean moved = Math.abs(corners.y(i) - kept.y(kept.size() - 1)) >= least;
        // A rise too small to see is still drawn where a long level stretch follows it.
        boolean settles =
            !last && corners.y(i) != kept.y(kept.size() - 1) && corners.x(i + 1) - corners.x(i) > 8;
        if (last || moved || settles) {
          kept.add(corners.x(i), corners.y(i));
        }
      }
      pieces.add(kept);
    }
    return pieces;
  }

  /** The points inside the plot, one to a cell of a grid that is coarsened until they are few. */
  private Polyline scatter(Polyline points, double cell, int most) {
    Polyline kept = new Polyline();
    Set<Long> filled = new HashSet<>();
    for (int i = 0; i < points.size(); i++) {
      double px = points.x(i);
      double py = points.y(i);
      boolean inside =
          Math.abs(px - plot.getCenterX()) <= plot.getWidth() / 2 + 1e-6
              && Math.abs(py - plot.getCenterY()) <= plot.getHeight() / 2 + 1e-6;
      if (inside && filled.add(Math.round(px / cell) * 1_000_003 + Math.round(py / cell))) {
        kept.add(px, py);
      }
    }
    return kept.size() > most ? scatter(kept, cell * 1.4, most) : kept;
  }

  /** A few markers along a curve, staggered so that those of coinciding curves all show. */
  private Polyline signposts(Series s, List<Polyline> lines) {
    Polyline dots = new Polyline();
    int index = curves.indexOf(s);
    if (index < 0 || curves.size() <= CROWD) {
      return dots;
    }
    double spacing = Math.max(90, Math.min(plot.getWidth() / 2, 11.0 * curves.size()));
    double next = plot.getMinX() + spacing * (index + 0.7) / curves.size();
    for (Polyline line : lines) {
      for (int i = 1; i < line.size(); i++) {
        for (; next < line.x(i); next += spacing) {
          double t = (next - line.x(i - 1)) / (line.x(i) - line.x(i - 1));
          if (t >= 0 && t <= 1) {
            dots.add(next, line.y(i - 1) + t * (line.y(i) - line.y(i - 1)));
          }
        }
      }
    }
    if (dots.size() == 0 && !lines.isEmpty()) {
      Polyline line = lines.get(0);
      dots.add(line.x(line.size() / 2), line.y(line.size() / 2));
    }
    return dots;
  }

  private List<Polyline> intervals(Series s) {
    List<Polyline> lines = new ArrayList<>();
    for (int i = 0; i < s.x.length; i++) {
      double row = y.pixel(s.y[i]) + rowOffset(s);
      lines.addAll(segment(x.clamped(s.low[i]), row, x.clamped(s.high[i]), row));
    }
    return lines;
  }

  private List<Polyline> rowBars(Series s) {
    List<Polyline> bars = new ArrayList<>();
    double half = rowRoom(s) / 2;
    for (int i = 0; i < s.x.length; i++) {
      double row = y.pixel(s.y[i]) + rowOffset(s);
      bars.addAll(box(x.clamped(x.axis().baseline()), row - half, x.clamped(s.x[i]), row + half));
    }
    return bars;
  }

  private double rowRoom(Series s) {
    return 0.7 * Math.abs(y.pixel(1) - y.pixel(0)) / neighbours(all, s).size();
  }

  private double rowOffset(Series s) {
    List<Series> group = neighbours(all, s);
    return (group.indexOf(s) - (group.size() - 1) / 2.0) * rowRoom(s);
  }

  /** The series that must stand side by side with this one, itself included. */
  static List<Series> neighbours(List<Series> all, Series s) {
    if (s.kind == Kind.COLUMNS) {
      return all.stream().filter(o -> o.kind == s.kind && Arrays.equals(o.x, s.x)).toList();
    }
    List<Series> group = all.stream().filter(o -> o.kind == s.kind).toList();
    long rows = group.stream().flatMapToDouble(o -> Arrays.stream(o.y)).distinct().count();
    return rows == group.stream().mapToInt(o -> o.y.length).sum() ? List.of(s) : group;
  }

  private List<Polyline> columns(Series s) {
    double pitch = Extent.columnGap(all, x.axis()) / (x.high() - x.low()) * x.length();
    double base = y.clamped(y.axis().baseline());
    if (pitch < 5) {
      return skyline(s, Math.max(0.5, pitch / 2), base);
    }
    List<Series> group = neighbours(all, s);
    double width = 0.8 * pitch / group.size();
    List<Polyline> bars = new ArrayList<>();
    for (int i = 0; i < s.x.length; i++) {
      double left = x.pixel(s.x[i]) + (group.indexOf(s) - group.size() / 2.0) * width;
      bars.addAll(box(inside(left), base, inside(left + width), y.clamped(s.y[i])));
    }
    return bars;
  }

  /** Bars too narrow for gaps, as one outline on either side of the baseline. */
  private List<Polyline> skyline(Series s, double half, double base) {
    List<Polyline> outlines = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      TreeMap<Double, Double> tallest = new TreeMap<>(Comparator.naturalOrder());
      for (int i = 0; i < s.x.length; i++) {
        double at = x.pixel(s.x[i]);
        double length = side * (y.clamped(s.y[i]) - base);
        if (length > 0 && at >= x.from() && at <= x.to()) {
          tallest.merge(half > 0.5 ? at : Math.floor(at) + 0.5, length, Math::max);
        }
      }
      Polyline outline = new Polyline();
      tallest.forEach(
          (at, length) -> {
            Double before = tallest.lowerKey(at);
            Double after = tallest.higherKey(at);
            if (before == null || at - before > 2.01 * half) {
              outline.add(inside(at - half), base);
            }
            outline.add(inside(at - half), base + side * length);
            outline.add(inside(at + half), base + side * length);
            if (after == null || after - at > 2.01 * half) {
              outline.add(inside(at + half), base);
            }
          });
      if (outline.size() > 0) {
        outlines.add(outline.simplify(2 * TOLERANCE));
      }
    }
    return outlines;
  }

  private List<Polyline> band(Series s) {
    List<Polyline> areas = new ArrayList<>();
    for (int first = 0, end; first < s.x.length; first = end + 1) {
      Polyline below = new Polyline();
      Polyline above = new Polyline();
      for (end = first; end < s.x.length; end++) {
        double at = x.pixel(s.x[end]);
        double low = y.pixel(y.axis().isLog() ? Math.max(0, s.low[end]) : s.low[end]);
        double high = y.pixel(s.high[end]);
        if (Double.isNaN(at + low + high)) {
          break;
        }
        below.add(at, low);
        above.add(at, high);
      }
      Polyline outline = thin(below.pressedInto(plot));
      Polyline back = thin(above.pressedInto(plot));
      for (int i = back.size() - 1; i >= 0; i--) {
        outline.add(back.x(i), back.y(i));
      }
      if (outline.size() > 2) {
        areas.add(outline);
      }
    }
    return areas;
  }

  private double inside(double pixel) {
    return Math.max(x.from(), Math.min(x.to(), pixel));
  }

  private List<Polyline> segment(double x0, double y0, double x1, double y1) {
    return Polyline.of(x0, y0, x1, y1).clip(plot);
  }

  private static List<Polyline> box(double x0, double y0, double x1, double y1) {
    boolean empty = Double.isNaN(x0 + y0 + x1 + y1) || x0 == x1 || y0 == y1;
    return empty ? List.of() : List.of(Polyline.box(x0, y0, x1, y1));
  }
}
