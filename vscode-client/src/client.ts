import type { CancellationToken } from "vscode";
import {
  ExecuteCommandRequest,
  LanguageClient,
  type MessageSignature,
} from "vscode-languageclient/node";

type Feature = Parameters<LanguageClient["registerFeature"]>[0];

/** A language client that does not alarm the user over a message that a restart has overtaken. */
export class Client extends LanguageClient {
  /** The server's commands are the extension's to register, as they must outlive the server. */
  override registerFeature(feature: Feature): void {
    const method = "registrationType" in feature ? feature.registrationType.method : undefined;
    if (method !== ExecuteCommandRequest.method) {
      super.registerFeature(feature);
    }
  }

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

  /** A change to `java.home` both stops this client and has it send the new settings. */
  override error(message: string, data?: unknown, showNotification?: boolean | "force"): void {
    if (this.needsStop() || showNotification === "force") {
      super.error(message, data, showNotification);
    }
  }
}
