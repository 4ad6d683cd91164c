package pcndb.cli.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import pcndb.checker.CheckProgress;
import pcndb.checker.existence.Argument;
import pcndb.checker.existence.Reduction;
import pcndb.cli.Run;
import pcndb.published.PublishedFolder;
import pcndb.store.Samples;
import pcndb.tables.report.Dataset;
import pcndb.tables.report.Goal;
import pcndb.tables.report.Report;
import pcndb.tables.report.Signature;
import pcndb.tables.report.Theorem;
import pcndb.tables.results.Results;

/** The page in real Chromium, on a phone's screen. */
class ReportPageTest {
  private static final int PHONE_HEIGHT = 667;

  @TempDir private static Path folder;
  private static ChromeDriver browser;
  private static String address;
  private static Theorem theorem;

  @BeforeAll
  static void open() throws Exception {
    browser = Browser.start(folder.resolve("profile"));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 375, "height", PHONE_HEIGHT, "deviceScaleFactor", 1, "mobile", true));
    Path db = folder.resolve("it's <b>.db");
    pcn("search", "--db", db, "--degrees", 6, "--max-q", 30).exits(0);
    Samples.execute(db, "UPDATE certificates SET polynomial = 'x^6 + x^5 + 1' WHERE q = 17");
    pcn("report", "--db", db, "-o", folder.resolve("page.html")).exits(0);
    theorem = ReportTheorem.of(PublishedFolder.own(), CheckProgress.NONE).theorem();
    address = folder.resolve("page.html").toUri().toString();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void visit(String fragment) {
    browser.get(address + "#" + fragment);
    settle();
  }

  /** The page hears of a new address in a task that is queued before this one. */
  private static void settle() {
    browser.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
  }

  private static String text(String id) {
    return String.valueOf(browser.findElement(By.id(id)).getDomProperty("textContent"));
  }

  private static void type(String id, String text) {
    browser.findElement(By.id(id)).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
  }

  private static JsonNode evaluate(String expression, Object... arguments) throws IOException {
    String script =
        "return JSON.stringify(%s, (key, v) => typeof v === 'bigint' ? String(v) : v)"
            .formatted(expression);
    return new ObjectMapper().readTree(String.valueOf(browser.executeScript(script, arguments)));
  }

  @Test
  void everyPairHasAnAddressAndAHintOfItsOwn() {
    visit("q=8&n=6");
    assertThat(text("polynomial")).isEqualTo("x^6 + x^5 + (a + 1)");
    assertThat(text("over")).isEqualTo("over F8 = F2[a]/(a^3 + a + 1)");
    assertThat(text("commands")).contains("pcn show --q 8 --n 6 --db 'it'\\''s <b>.db'");
    type("q", "7^3");
    type("n", "30");
    assertThat(browser.getCurrentUrl()).endsWith("#q=7^3&n=30");
    assertThat(text("polynomial")).isEqualTo("x^30 + x^29 + (5*a + 1)");
    assertThat(text("commands")).contains("pcn show --q 343 --n 30 --published");
    browser.navigate().back();
    settle();
    assertThat(text("commands")).contains("--q 343 --n 6");
    browser.navigate().back();
    settle();
    assertThat(text("commands")).contains("--q 8 --n 6");
    browser.navigate().forward();
    settle();
    assertThat(browser.findElement(By.id("q")).getDomProperty("value")).isEqualTo("7^3");
    type("q", "10^9+7");
    browser.navigate().refresh();
    assertThat(text("commands")).contains("pcn find --q 1000000007 --n 6");
  }

  @Test
  void eachAnswerNamesItsSource() {
    visit("q=8&n=6");
    assertThat(text("origin"))
        .isEqualTo("From it's <b>.db. This page does not show that it is PCN or the smallest.");
    visit("q=17&n=6");
    assertThat(text("polynomial")).isEqualTo("x^6 + x^5 + 1");
    assertThat(text("origin")).contains("In the published standard collection it is x^6 + x^5 +");
    visit("q=809,993&n=30");
    assertThat(text("origin")).startsWith("From the published standard collection.");
    visit("q=2^61-1&n=10^9");
    assertThat(text("polynomial")).isEmpty();
    assertThat(text("commands")).isEqualTo("pcn existence --q 2^61-1 --n 1000000000");
    browser.findElement(By.cssSelector("#left-over a[href='#q=3&n=160'] circle")).click();
    settle();
    assertThat(text("polynomial")).startsWith("x^160 + ");
    assertThat(text("origin")).contains("the checker verified it");
  }

  @Test
  void theExtendedCollectionIsSearchedToo() throws IOException {
    visit("q=2&n=1024");
    assertThat(text("polynomial")).startsWith("x^1024 + x^1023 + ");
    assertThat(text("origin")).startsWith("From the published extended collection.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7^3          | 1
          2            | 6
          2            | 378
          2            | 760,002
          9            | 8
          5            | 10^9
          509          | 2
          2**9         | 2
          809,993      | 1025
          3^100        | 10^100
          2^61-1       | 10^9
          4294967311^6 | 5
          2^2203-1     | 2
          """)
  void theAnswerIsThatOfTheCommand(String q, String n) throws IOException {
    visit("");
    Run run = pcn("existence", "--q", q, "--n", n, "--json");
    JsonNode expected = run.json();
    JsonNode found = evaluate("answer(arguments[0], arguments[1])", q, n);
    assertThat(found.at("/why/name")).isEqualTo(expected.get("argument"));
    assertThat(found.at("/why/m").asText()).isEqualTo(expected.path("M").asText());
    assertThat(found.get("verdict").asText()).startsWith(run.status() == 0 ? "Yes" : "If q is");
    if (expected.has("polynomial")) {
      assertThat(found.get("polynomial")).isEqualTo(expected.get("polynomial"));
    }
    if (!expected.get("argument").asText().equals("trivial")) {
      // The two sides of the deciding inequality are the last long numbers of both accounts.
      String last = found.at("/why/lines").get(found.at("/why/lines").size() - 1).asText();
      String[] numbers = last.replace(",", "").replace(" = 4n + 10", "").split("\\D+", 0);
      assertThat(expected.get("explanation").toString())
          .contains(" " + numbers[numbers.length - 2], " " + numbers[numbers.length - 1]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6                   | 2   | not a prime power
          1                   | 2   | not a prime power
          3825123056546413051 | 2   | not a prime power
          4295098369^2-2      | 2   | not a prime power
          2^67-1              | 2   | not a prime power
          2^2-9               | 2   | not a prime power
          2,3                 | 2   | Type q
          7                   | 1e3 | Type n
          7                   | 0   | at least 1
          2^99999999          | 2   | too large
          """)
  void whatTheCommandRefusesIsRefused(String q, String n, String cause) {
    pcn("existence", "--q", q, "--n", n).exits(2);
    visit("q=" + q + "&n=" + n);
    assertThat(text("exists")).contains(cause);
    assertThat(text("polynomial") + text("reason") + text("commands")).isEmpty();
  }

  @Test
  void theArgumentIsTheCheckersAroundEveryThresholdAndOnRandomPairs() throws IOException {
    visit("q=2&n=2");
    List<List<Integer>> pairs = new ArrayList<>();
    Random random = new Random(9);
    for (Theorem.Threshold t : theorem.thresholds()) {
      for (int n : new int[] {t.degree() - 1, t.degree(), 1 + random.nextInt(t.degree())}) {
        pairs.add(List.of(t.q(), n));
      }
    }
    // The checker verifies the bound for q = 2 anew on each call, so that field is left to the
    // exceptions below.
    for (int i = 0; i < 40; i++) {
      pairs.add(List.of(3 + random.nextInt(3), 2 + random.nextInt(i % 2 == 0 ? 100 : 2000)));
    }
    JsonNode found =
        evaluate("arguments[0].map(([q, n]) => argument(DATA, BigInt(q), BigInt(n)))", pairs);
    Reduction reduction = Reduction.standard();
    for (int i = 0; i < pairs.size(); i++) {
      List<Integer> pair = pairs.get(i);
      Argument expected =
          reduction.argument(BigInteger.valueOf(pair.get(0)), BigInteger.valueOf(pair.get(1)));
      assertThat(found.get(i).get("name").asText() + " " + found.get(i).path("m").asText())
          .as("%s", pair)
          .isEqualTo(expected.name() + " " + (expected instanceof Argument.Counted c ? c.m() : ""));
    }
  }

  @Test
  void thePageFindsTheSameExceptions() throws IOException {
    visit("");
    JsonNode found =
        evaluate(
            """
            Object.keys(DATA.thresholds).map(BigInt).filter(q => q < 50n).flatMap(q =>
              Array.from({length: q < 4n ? 200 : 40}, (_, i) => BigInt(i + 1))
                .filter(n => argument(DATA, q, n).name === 'certificate').map(n => q + ',' + n))\
            """);
    assertThat(found)
        .extracting(JsonNode::asText)
        .isEqualTo(theorem.leftOver().stream().map(pair -> pair.q() + "," + pair.n()).toList());
  }

  @Test
  void aPairWhoseCertificateFailedIsNotAnswered() throws IOException {
    List<Theorem.LeftOver> unverified = List.of(new Theorem.LeftOver(2, 6, null, null));
    Report report =
        Report.of(
            new Theorem(
                theorem.largeQ(), theorem.thresholds(), theorem.pairs(), unverified, List.of()),
            new Dataset("none", List.of(), Results.of(List.of()), Signature.None.ABSENT),
            Goal.PROOF_OF_2015,
            List.of());
    browser.get(
        Files.writeString(folder.resolve("failed.html"), report.html()).toUri() + "#q=2&n=6");
    assertThat(text("exists")).startsWith("Not established");
    assertThat(text("status")).contains("could not verify");
  }

  @Test
  void aPhoneShowsTheAnswerFirstAndEveryLabelCanBeRead() throws IOException {
    visit("");
    WebElement answer = browser.findElement(By.id("polynomial"));
    assertThat(answer.getText()).isEqualTo("x^6 + x^5 + x^4 + x + 1");
    assertThat(answer.getRect().getY() + answer.getRect().getHeight())
        .isLessThan(PHONE_HEIGHT * 2 / 3);
    assertThat(evaluate("document.documentElement.scrollWidth").asInt()).isEqualTo(375);
    assertThat(browser.findElements(By.cssSelector("#left-over circle"))).hasSize(50);
    JsonNode faults =
        evaluate(
            """
            [...document.querySelectorAll('.plot')].flatMap(plot => {
              const frame = plot.getBoundingClientRect();
              const labels = [...plot.querySelectorAll('text')];
              const box = label => label.getBoundingClientRect();
              const gap = (a, b) => Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
              return labels.filter(label => {
                const dots = [...label.parentNode.children].filter(e => e.tagName === 'circle');
                return parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a < 12
                  || box(label).left < frame.left || box(label).right > frame.right
                  || labels.some(other => other !== label && gap(box(label), box(other)) < -3)
                  || (dots.length > 0 && dots.every(dot => gap(box(label), box(dot)) > 8));
              }).map(label => label.textContent);
            })\
            """);
    assertThat(faults).as("small, cut off, overlapping or far from their dots").isEmpty();
  }
}
