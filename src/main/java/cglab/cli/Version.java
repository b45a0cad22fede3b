package cglab.cli;

import cglab.jupyter.Lab;
import picocli.CommandLine.IVersionProvider;

/** The text of {@code --version}. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {Lab.about() + ", Java " + System.getProperty("java.version")};
  }
}
