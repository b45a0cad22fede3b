package cglab.plot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** What a notebook receives for a value. */
public record Shown(Map<String, Object> content) {
  public static Shown of(Displayable value) {
    return new Shown(value.display());
  }

  public JsonNode live() {
    return new ObjectMapper().valueToTree(content.get("application/vnd.plotly.v1+json"));
  }

  public BufferedImage image() throws IOException {
    byte[] png = Base64.getDecoder().decode((String) content.get("image/png"));
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  /** The x or y of a trace, with NaN for a gap. */
  public double[] values(int trace, String axis) {
    List<Double> values = new ArrayList<>();
    live().at("/data/" + trace + "/" + axis).forEach(v -> values.add(v.asDouble(Double.NaN)));
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public int size() {
    return live().toString().length() + content.get("image/png").toString().length();
  }
}
