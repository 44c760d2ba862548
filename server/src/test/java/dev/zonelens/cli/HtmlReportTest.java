package dev.zonelens.cli;

import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String MARKUP = "</code><img src=x><script>alert(\"&lt;\")</script>";
  private static final String SOURCE =
      """
      class A {
        // %s
        int f(int[] a, int[] b, int n) {
          for (int i = 0; i <= a.length; i++) {
            n += b[a[i]
                / 2];
          }
          return n;
        }
        char g() {
          return "<b>".charAt(3);
        }
      }
      """
          .formatted(MARKUP);

  /** What a reader would see on the page. */
  private static final String PROBE =
      """
      const all = selector => [...page.querySelectorAll(selector)];
      const style = (element, part) => page.defaultView.getComputedStyle(element, part);
      const warning = page.querySelector('.mark.possible');
      const tipAtRest = style(warning, '::after').content;
      warning.focus();
      return {
        source: all('details:has(.mark) .line code').map(line => line.innerText + '\\n').join(''),
        foreign: all('script, img, [src], link').length,
        symbols: all('details:has(.mark) .mark').map(mark => style(mark, '::before').content).join(''),
        row: all('tbody tr:first-child td').map(cell => cell.innerText).join(' '),
        brokenLinks: all('a').filter(link => !page.getElementById(link.hash.slice(1))).length,
        findings: all('.finding').map(finding => finding.innerText).join('\\n'),
        tipAtRest,
        tip: style(warning, '::after').content,
      };
      """;

  @TempDir Path folder;

  @Test
  void sourceAndFileNamesStayText() throws IOException {
    write(folder, "a&amp;b/A.java", SOURCE);
    assertThat(page()).contains("a&amp;amp;b", "&lt;script&gt;").doesNotContain("<script", "<img");
  }

  @Test
  void aBrowserShowsTheSourceItsVerdictsAndItsInvariants() throws Exception {
    Optional<Chromium> browser = Chromium.find();
    assumeTrue(browser.isPresent(), "Chromium is not on PATH");
    write(folder, "A.java", SOURCE);
    write(folder, "Broken.java", Sources.BROKEN);
    JsonObject seen = browser.orElseThrow().evaluate(page(), PROBE, folder);
    assertThat(seen.get("source").getAsString()).isEqualTo(SOURCE);
    assertThat(seen.get("foreign").getAsInt()).isZero();
    assertThat(seen.get("symbols").getAsString().replace("\"", "")).isEqualTo("!✓?✗");
    assertThat(seen.get("row").getAsString()).isEqualTo("1 0 1 1 1 0");
    assertThat(seen.get("brokenLinks").getAsInt()).isZero();
    assertThat(seen.get("findings").getAsString()).contains("possible", "definite", "syntax");
    assertThat(seen.get("tipAtRest").getAsString()).isEqualTo("none");
    assertThat(seen.get("tip").getAsString())
        .containsPattern("possible: .*Before the statement.*a.length");
  }

  @Test
  void theWorstFindingComesFirstAndAcceptedOnesStandApart() throws Exception {
    Optional<Chromium> browser = Chromium.find();
    assumeTrue(browser.isPresent(), "Chromium is not on PATH");
    write(folder, "A.java", Sources.POSSIBLE);
    write(folder, "B.java", Sources.SUPPRESSED);
    write(
        folder,
        "a/deep/folder/of/packages/ClassWithALongName.java",
        "// Licence\n" + Sources.DEFINITE);
    String probe =
        """
        page.defaultView.frameElement.width = 390;
        const cards = [...page.querySelectorAll('body > .cards > li')];
        const line = link => page.getElementById(link.hash.slice(1)).innerText;
        const name = page.querySelector('tbody a');
        return {
          cards: cards.map(card => card.className).join(),
          worst: line(cards[0].querySelector('a')),
          landing: line(name),
          nameLines: name.getClientRects().length,
          overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
          accepted: page.querySelector('details:not([open]) .card.accepted').textContent,
        };
        """;
    JsonObject seen = browser.orElseThrow().evaluate(page(), probe, folder);
    assertThat(seen.get("cards").getAsString()).isEqualTo("card definite,card possible");
    assertThat(seen.get("worst").getAsString()).contains("return a[-1];");
    assertThat(seen.get("landing")).isEqualTo(seen.get("worst"));
    assertThat(seen.get("nameLines").getAsInt()).isOne();
    assertThat(seen.get("overflow").getAsInt()).isZero();
    assertThat(seen.get("accepted").getAsString()).contains("suppressed", "B.java:3");
  }

  @Test
  void aLargeProjectShowsTheCodeAroundItsFindingsUnlessAllIsAskedFor() throws IOException {
    write(folder, "A.java", "// Licence\n" + Sources.POSSIBLE);
    write(folder, "Large.java", "// Filler of no interest.\n".repeat(20_000) + Sources.SAFE);
    assertThat(page()).contains("return n;", "Large.java").doesNotContain("Licence", "Filler");
    assertThat(Run.zonelens("check", "--format", "html", "--all", folder).out())
        .contains("Licence", "Filler");
  }

  private String page() {
    return Run.zonelens("check", "--format", "html", folder).out();
  }
}
