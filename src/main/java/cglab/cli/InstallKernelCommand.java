package cglab.cli;

import picocli.CommandLine.Command;

@Command(name = "install-kernel")
final class InstallKernelCommand {}
