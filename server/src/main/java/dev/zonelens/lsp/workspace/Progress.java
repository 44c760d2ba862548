package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.feature.Words;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressReport;

/** A progress bar over files, with a cancel button. The work never waits for it to appear. */
final class Progress implements AutoCloseable {
  private final Client client;
  private final String token;
  private final CompletableFuture<Boolean> shown;
  private volatile boolean cancelled;
  private int percentage = -1;

  Progress(Client client, String token, String title) {
    this.client = client;
    this.token = token;
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    begin.setPercentage(0);
    this.shown =
        client
            .createProgress(token)
            .thenApply(
                created -> {
                  if (created) {
                    client.progress(token, begin);
                  }
                  return created;
                });
  }

  String token() {
    return token;
  }

  void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }

  void report(int done, int total) {
    int now = (int) (100L * done / total);
    if (now != percentage && shown.getNow(false)) {
      percentage = now;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setPercentage(now);
      report.setMessage(done + " of " + Words.count(total, "file"));
      client.progress(token, report);
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Sending cannot fail.
  public void close() {
    shown.thenAccept(
        created -> {
          if (created) {
            client.progress(token, new WorkDoneProgressEnd());
          }
        });
  }
}
