package cglab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** {@code cglab lab} from the jar alone, in a real browser that has no network. */
class LabIT {
  private static final Pattern ADDRESS =
      Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)/\\S*token=\\w+\\s");

  /** Notes each value that a progress bar shows, since the bar is gone when its cell ends. */
  private static final String WATCH_BARS =
      """
      window.bars = new Set();
      new MutationObserver(() => document.querySelectorAll('.jp-OutputArea progress')
          .forEach(bar => bars.add(bar.value))).observe(document.body, {childList: true, subtree: true});
      """;

  private static final String CELLS =
      "[...document.querySelectorAll('.jp-CodeCell .jp-InputPrompt')]";

  @TempDir Path folder;

  @Test
  void runsAllCellsAndShowsThePictureAndTheLivePlot() throws Exception {
    List<String> command = Program.cglab(Program.jarIn(folder), "lab", "--no-browser");
    try (Browser browser = new Browser();
        Program lab = new Program(folder, Map.of(), command)) {
      Program.await(
          "the address", () -> !lab.process.isAlive() || ADDRESS.matcher(lab.err()).find());
      Matcher address = ADDRESS.matcher(lab.err());
      assertThat(address.find()).as(lab.err()).isTrue();
      assertThat(statusWithoutToken(address.group(1))).isEqualTo(403);

      // A window as tall as the notebook keeps every cell on the page.
      browser.driver.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 1400, "height", 6000, "deviceScaleFactor", 1, "mobile", false));
      browser.driver.get(address.group().strip());
      awaitKernel(browser);
      choose(browser, "Edit", "editmenu:clear-all");
      browser.until("return !document.querySelector('.jp-OutputArea-output')");
      browser.driver.executeScript(WATCH_BARS);
      choose(browser, "Run", "runmenu:run-all");
      browser.until("return " + CELLS + ".some(prompt => /\\d/.test(prompt.textContent))");
      browser.until("return " + CELLS + ".every(prompt => !prompt.textContent.includes('*'))");

      assertThat(browser.all("[data-mime-type='application/vnd.jupyter.stderr']"))
          .extracting(WebElement::getText)
          .isEmpty();
      assertThat(browser.await(".jp-Notebook").getText()).contains(", vector path");
      assertThat((Long) browser.driver.executeScript("return bars.size")).isGreaterThan(1);
      browser.await(".jp-OutputArea table");
      browser.await(".jp-OutputArea mjx-container");

      browser.until("return document.querySelectorAll('.jp-RenderedPlotly img').length >= 2");
      List<WebElement> figures = browser.all(".jp-RenderedPlotly");
      WebElement profile = figures.get(figures.size() - 1);
      WebElement picture = profile.findElement(By.tagName("img"));
      assertThat(picture.isDisplayed()).isTrue();
      assertThat(Integer.parseInt(picture.getDomProperty("naturalWidth"))).isGreaterThan(300);
      new Actions(browser.driver).moveToElement(picture).perform();
      browser.until("return arguments[0].querySelector('.legendtext') !== null", profile);
      assertThat(profile.findElements(By.cssSelector(".legendtext")))
          .extracting(WebElement::getText)
          .contains("MDK+", "CLCS", "HLB");

      List<ProcessHandle> serverAndKernel = lab.process.descendants().toList();
      lab.process.destroyForcibly();
      Program.await("their end", () -> serverAndKernel.stream().allMatch(Program::hasEnded));
    }
  }

  /**
   * A page that misses the kernel's first status shows "Unknown" until a cell runs. Running the
   * cells is what shows whether the kernel works.
   */
  private static void awaitKernel(Browser browser) {
    String idle = ".jp-Notebook-ExecutionIndicator[data-status=idle]";
    browser.await(".jp-Notebook-ExecutionIndicator");
    if (!browser.appears(idle, Duration.ofSeconds(30))) {
      System.err.println("NOTICE: JupyterLab did not learn the kernel's status.");
    }
  }

  private static void choose(Browser browser, String menu, String command) {
    browser.all(".lm-MenuBar-itemLabel").stream()
        .filter(label -> label.getText().equals(menu))
        .findFirst()
        .orElseThrow()
        .click();
    browser.await(".lm-Menu [data-command='" + command + "']").click();
  }

  private static int statusWithoutToken(String port) throws Exception {
    URI contents = URI.create("http://127.0.0.1:" + port + "/api/contents");
    return ((HttpURLConnection) contents.toURL().openConnection(Proxy.NO_PROXY)).getResponseCode();
  }

  @Test
  void aPortInUseIsRefusedAtOnce() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = String.valueOf(taken.getLocalPort());
      Program.Ending ending =
          Program.run(folder, Map.of(), Program.cglab(Program.JAR, "lab", "--port", port));
      assertThat(ending.code()).isEqualTo(2);
      assertThat(ending.err()).contains("Port " + port, "another --port");
    }
  }
}
