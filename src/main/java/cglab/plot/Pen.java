package cglab.plot;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;

/** A surface to draw on, in the pixels of a {@link Sheet}. */
interface Pen {
  void fill(Shape shape, Look look);

  void stroke(Shape shape, Look look);

  void write(Text text);

  default void draw(Sheet sheet) {
    sheet.grid().forEach(this::draw);
    drawData(sheet);
    sheet.keys().forEach(this::draw);
    sheet.texts().forEach(this::write);
  }

  default void draw(Mark mark) {
    Look look = mark.look();
    if (!mark.areas().isEmpty()) {
      fill(Polyline.path(mark.areas()), look);
    }
    if (!mark.lines().isEmpty()) {
      stroke(Polyline.path(mark.strokes()), look);
    }
    Path2D markers = new Path2D.Double();
    for (int i = 0; i < mark.dots().size(); i++) {
      Shape marker = look.marker(mark.dots().x(i), mark.dots().y(i));
      markers.append(marker, false);
    }
    if (mark.dots().size() > 0) {
      markers(markers, look);
    }
  }

  default void drawData(Sheet sheet) {
    sheet.marks.forEach(this::draw);
  }

  default void markers(Shape shape, Look look) {
    if (look.hollow()) {
      stroke(shape, look.stroked(Look.OUTLINE, List.of()));
    } else {
      fill(shape, look.filled(1));
    }
  }
}
