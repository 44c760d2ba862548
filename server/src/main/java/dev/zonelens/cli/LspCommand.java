package dev.zonelens.cli;

import dev.zonelens.lsp.StdioServer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code zonelens lsp}: the language server, on this process's own input and output. */
@Command(name = "lsp", description = "Run the language server on stdin and stdout, for an editor.")
final class LspCommand implements Callable<Integer> {
  @Option(names = "--stdio", description = "Accepted, since many editors pass it, and ignored.")
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true, description = "Initialize tells it too.")
  long clientProcessId;

  /** Whether the arguments are those that editors pass, which need no parser. */
  static boolean isPlain(List<String> args) {
    return args.equals(List.of("lsp")) || args.equals(List.of("lsp", "--stdio"));
  }

  @Override
  public Integer call() {
    // Whatever a library prints must not end up among the protocol's messages.
    System.setOut(System.err);
    return StdioServer.run(System.in, new FileOutputStream(FileDescriptor.out));
  }
}
