package cglab.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A text label, and the point in pixels that it belongs to. */
record Note(Text text, double x, double y) {
  /** Takes the corner around the point where the text hides least. Empty outside the plot. */
  static Optional<Note> place(
      String words, double x, double y, Rectangle2D plot, List<Mark> marks, List<Note> earlier) {
    if (!(Math.abs(x - plot.getCenterX()) <= plot.getWidth() / 2 + 1e-6
        && Math.abs(y - plot.getCenterY()) <= plot.getHeight() / 2 + 1e-6)) {
      return Optional.empty();
    }
    String content = Typeface.shorten(words, Ticks.FONT, plot.getWidth() - 12);
    double start = Math.min(x, plot.getMaxX() - Typeface.width(content, Ticks.FONT) - 1);
    List<Text> choices = new ArrayList<>();
    for (double dy : new double[] {-10, 11}) {
      choices.add(new Text(content, x + 6, y + dy, Ticks.FONT, 0, false));
      choices.add(new Text(content, x - 6, y + dy, Ticks.FONT, 1, false));
    }
    for (double dy : new double[] {-12, 13}) {
      choices.add(new Text(content, start, y + dy, Ticks.FONT, 0, false));
    }
    return choices.stream()
        .min(Comparator.comparingInt(text -> harm(box(text), plot, marks, earlier)))
        .map(text -> new Note(text, x, y));
  }

  private static int harm(Rectangle2D box, Rectangle2D plot, List<Mark> marks, List<Note> notes) {
    boolean onData =
        marks.stream()
            .filter(mark -> mark.kind() != Series.Kind.CONTOURS)
            .flatMap(mark -> mark.strokes().stream())
            .anyMatch(line -> !line.clip(box).isEmpty());
    boolean onText = notes.stream().anyMatch(note -> box(note.text).intersects(box));
    return (plot.contains(box) ? 0 : 4) + (onText ? 2 : 0) + (onData ? 1 : 0);
  }

  private static Rectangle2D box(Text text) {
    double length = Typeface.width(text.content(), text.size());
    return new Rectangle2D.Double(text.x() - text.anchor() * length, text.y() - 6, length, 12);
  }
}
