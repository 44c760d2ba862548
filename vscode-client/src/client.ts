import type { CancellationToken } from "vscode";
import { LanguageClient, type MessageSignature } from "vscode-languageclient/node";

/** A language client that does not alarm the user over a request that a restart has overtaken. */
export class Client extends LanguageClient {
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: CancellationToken | undefined,
    error: unknown,
    defaultValue: T,
    ...flags: [showNotification?: boolean, throwOnCancel?: boolean]
  ): T {
    return this.isRunning()
      ? super.handleFailedRequest(type, token, error, defaultValue, ...flags)
      : defaultValue;
  }
}
