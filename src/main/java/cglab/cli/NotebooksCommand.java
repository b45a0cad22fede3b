package cglab.cli;

import picocli.CommandLine.Command;

@Command(name = "notebooks")
final class NotebooksCommand {}
