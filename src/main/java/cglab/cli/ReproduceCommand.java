package cglab.cli;

import picocli.CommandLine.Command;

@Command(name = "reproduce")
final class ReproduceCommand {}
