package cglab.cli;

import picocli.CommandLine.Command;

@Command(name = "lab")
final class LabCommand {}
