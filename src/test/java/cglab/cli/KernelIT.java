package cglab.cli;

import static cglab.cli.Program.JAR;
import static cglab.cli.Program.cglab;
import static org.assertj.core.api.Assertions.assertThat;

import cglab.cli.Program.Ending;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's own notebooks in the real kernel, and the kernel in a user's own Jupyter. */
class KernelIT {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private Path notebook(String name, String... sources) throws IOException {
    List<JsonNode> cells =
        Stream.of(sources)
            .<JsonNode>map(
                source ->
                    JSON.createObjectNode()
                        .put("cell_type", "code")
                        .put("source", source)
                        .putNull("execution_count")
                        .putPOJO("metadata", Map.of())
                        .putPOJO("outputs", List.of()))
            .toList();
    Path file = folder.resolve(name);
    JSON.writeValue(
        file.toFile(),
        Map.of("nbformat", 4, "nbformat_minor", 4, "metadata", Map.of(), "cells", cells));
    return file;
  }

  @Test
  void aGoodNotebookIsSavedAlikeEachTimeAndAFailedOneIsLeftAlone() throws Exception {
    String[] cells = {
      "Lab.about()",
      "var bar = cglab.internal.Progress.Display.open().get(); bar.update(1, 1, \"x\"); bar.close();",
      "new tech.tablesaw.plotly.components.Figure(tech.tablesaw.plotly.traces.ScatterTrace"
          + ".builder(new double[] {1, 2}, new double[] {3, 4}).build())"
    };
    Path one = notebook("one.ipynb", cells);
    Path two = notebook("two.ipynb", cells);
    Path bad = notebook("bad.ipynb", "int n = 1;", "assert n == 2 : \"β is off\";");
    String before = Files.readString(bad);

    Ending ending =
        Program.run(
            folder, Map.of(), cglab(JAR, "notebooks", "--save", "bad.ipynb", "" + one, "" + two));

    assertThat(ending.code()).isEqualTo(1);
    assertThat(ending.out()).containsPattern("FAILED .* bad").containsPattern("ok .* one");
    assertThat(ending.err()).contains("cell 2 failed", "AssertionError: β is off");
    assertThat(bad).hasContent(before);
    assertThat(one).hasSameBinaryContentAs(two);
    JsonNode saved = JSON.readTree(one.toFile());
    assertThat(saved.at("/cells/0/outputs/0/data").toString()).contains("vector path");
    assertThat(saved.at("/cells/1/outputs")).isEmpty();
    assertThat(saved.at("/cells/2/outputs/0/data").has("image/png")).isTrue();
  }

  @Test
  void aFileThatIsNoNotebookIsBadInput() throws Exception {
    Files.writeString(folder.resolve("torn.ipynb"), "{\"cells\": [");
    Ending ending = Program.run(folder, Map.of(), cglab(JAR, "notebooks", "torn.ipynb"));
    assertThat(ending.code()).isEqualTo(2);
    assertThat(ending.err()).contains("torn.ipynb is not a readable notebook");
  }

  @Test
  void anInstalledKernelHasItsOwnJarsAndReplacesOnlyItself() throws Exception {
    Map<String, String> own = Map.of("JUPYTER_DATA_DIR", folder.toString());
    Program.run(folder, own, cglab(JAR, "install-kernel")).succeeded();
    Program.run(folder, own, cglab(JAR, "install-kernel")).succeeded();
    Path kernel = folder.resolve("kernels/cglab");
    JsonNode spec = JSON.readTree(kernel.resolve("kernel.json").toFile());
    assertThat(spec.get("argv").valueStream().map(JsonNode::asText))
        .contains("--add-modules=jdk.incubator.vector", kernel.resolve("jjava.jar").toString());
    assertThat(Path.of(spec.at("/env/JJAVA_CLASSPATH").asText()))
        .hasParent(kernel)
        .hasSize(Files.size(JAR));

    Path other = Files.createDirectories(folder.resolve("kernels/java")).resolve("kernel.json");
    Files.writeString(other, "{}");
    Ending refused = Program.run(folder, own, cglab(JAR, "install-kernel", "--name", "java"));
    assertThat(refused.code()).isEqualTo(2);
    assertThat(other).hasContent("{}");
  }
}
