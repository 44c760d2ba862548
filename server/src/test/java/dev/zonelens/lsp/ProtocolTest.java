package dev.zonelens.lsp;

import static dev.zonelens.lsp.Session.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"id": 9, "method"                                             | null | -32700
          []                                                             | null | -32600
          {}                                                             | null | -32600
          {"id": 9, "method": 7}                                         | 9    | -32600
          {"id": [], "method": "shutdown"}                               | null | -32600
          {"id": "x", "method": "no/such"}                               | "x"  | -32601
          {"id": 9, "method": "initialize", "params": {}}                | 9    | -32600
          {"id": 9, "method": "textDocument/hover"}                      | 9    | -32602
          {"id": 9, "method": "textDocument/codeLens", "params": 3}      | 9    | -32602
          {"id": 9, "method": "workspace/executeCommand", "params": {}}  | 9    | -32602
          {"id": 9, "method": "textDocument/hover", "params": {"textDocument": {"uri": "a"}}} | 9 | -32602
          """)
  void answersABadMessageAndLivesOn(String message, String id, int code) {
    try (Session session = Session.start()) {
      session.write(message);
      JsonObject response = session.take(m -> m.has("error"));
      assertThat(response.get("id")).hasToString(id);
      assertThat(errorCode(response)).isEqualTo(code);
      assertThat(session.open("class A {}").diagnostics()).isEmpty();
    }
  }

  @Test
  void readsOnAfterBadFraming() {
    try (Session session = Session.start()) {
      session.writeBytes("Content-Length: many\r\n\r\n{}");
      assertThat(errorCode(session.take(m -> m.has("error")))).isEqualTo(-32700);
      session.write("[".repeat(100_000));
      assertThat(errorCode(session.take(m -> m.has("error")))).isEqualTo(-32700);
      session.write(" ".repeat((64 << 20) + 1));
      assertThat(errorCode(session.take(m -> m.has("error")))).isEqualTo(-32600);
      assertThat(session.open("class A {}").diagnostics()).isEmpty();
    }
  }

  @Test
  void logsABadNotificationAndIgnoresAnUnknownOne() {
    try (Session session = Session.start()) {
      session.send("no/such", Map.of());
      session.send("textDocument/didOpen", Map.of());
      assertThat(session.call("window/logMessage").toString()).contains("textDocument/didOpen");
      assertThat(session.unread()).isEmpty();
    }
  }

  @Test
  void servesRequestsOnlyBetweenInitializeAndShutdown() {
    try (Session session = Session.connect()) {
      assertThat(errorCode(session.response(session.ask("shutdown", Map.of())))).isEqualTo(-32002);
      session.result("initialize", json("{capabilities: []}"));
      assertThat(session.result("shutdown", Map.of()).isJsonNull()).isTrue();
      assertThat(errorCode(session.response(session.ask("no/such", Map.of())))).isEqualTo(-32600);
      session.send("exit", Map.of());
      assertThat(session.exitStatus()).isZero();
    }
  }

  @Test
  void answersEarlierRequestsBeforeItExits() {
    try (Session session = Session.start()) {
      int lenses =
          session.ask("textDocument/codeLens", session.open(Samples.OFF_BY_ONE).document());
      session.ask("shutdown", Map.of());
      session.send("exit", Map.of());
      assertThat(session.response(lenses).getAsJsonArray("result")).hasSize(1);
    }
  }

  @Test
  void answersARequestThatAnEditHasOvertaken() {
    try (Session session = Session.start()) {
      Tab tab = session.open(Samples.OFF_BY_ONE);
      int lenses = session.ask("textDocument/codeLens", tab.document());
      tab.replace("<=", "<");
      assertThat(session.response(lenses).get("result").toString()).contains("0 of 1 check");
    }
  }

  @Test
  void endsWithItsInput() {
    Session session = Session.start();
    session.close();
    assertThat(session.exitStatus()).isEqualTo(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void endsWithItsClient() throws IOException {
    Process client = new ProcessBuilder("cat").start();
    try (Session session = Session.start("processId: " + client.pid())) {
      client.destroy();
      assertThat(session.exitStatus()).isEqualTo(1);
    }
  }

  @Test
  void offersCodeActionsOnlyToAClientThatTakesThem() {
    try (Session plain = Session.connect();
        Session full = Session.connect()) {
      assertThat(plain.result("initialize", Map.of()).toString())
          .contains("hoverProvider")
          .doesNotContain("codeActionProvider");
      assertThat(
              full.result("initialize", Map.of("capabilities", json(Session.FULL_CLIENT)))
                  .toString())
          .contains("codeActionProvider");
    }
  }

  private static int errorCode(JsonObject response) {
    return response.getAsJsonObject("error").get("code").getAsInt();
  }
}
