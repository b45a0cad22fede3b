package cglab.plot;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;

/** Puts a figure on disk. */
final class Output {
  enum Format {
    PNG,
    SVG,
    PDF,
    TEX;

    static Format of(Path file) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
        case ".png" -> PNG;
        case ".svg" -> SVG;
        case ".pdf" -> PDF;
        case ".tex", ".tikz", ".pgf" -> TEX;
        default ->
            throw new IllegalArgumentException(
                "Cannot tell the figure format of '"
                    + file
                    + "'. End its name with .png, .svg, .pdf, or .tex for pgfplots.");
      };
    }
  }

  private Output() {}

  /** Writes beside the file and then renames, so that a failure leaves an earlier figure whole. */
  static Path write(Path file, byte[] bytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("Cannot write the figure " + file + ": it is a folder");
    }
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
      Path folder = target.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        Files.write(draft, bytes);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (FileSystemException e) {
      String reason = e.getReason() != null ? e.getReason() : "its folder cannot be written to";
      throw new IOException("Cannot write the figure " + file + ": " + reason, e);
    }
    return file;
  }
}
