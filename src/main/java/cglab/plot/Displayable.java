package cglab.plot;

import java.util.Map;

/** Something that shows itself when it is the value of a notebook cell. */
@FunctionalInterface
public interface Displayable {
  /**
   * The content for each MIME type, from which a notebook picks the richest that it can show.
   *
   * <p>There is always a {@code text/plain} entry. {@code image/png} is Base64 text, and {@code
   * application/vnd.plotly.v1+json} is nested maps and lists.
   */
  Map<String, Object> display();
}
