package dev.reckoner.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ConsoleBrowserTest {
  /** Counts the chart's pixels in the colour that marks a restatement. */
  private static final String RESTATED_PIXELS =
      """
      const canvas = document.querySelector('.chart canvas');
      const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
      return pixels.filter((red, i) => i % 4 == 0 && red == 0x67 && pixels[i + 1] == 0x3f && pixels[i + 2] == 0xa6).length;
      """;

  @Test
  void aLateCorrectionIsUploadedVotedOnRestatedAndAnnounced(@TempDir Path directory) {
    try (Browser browser = new Browser(directory.resolve("profile"));
        Sandbox sandbox = new Sandbox(directory, "agent-1", "member-1", "member-2")) {
      sandbox.closeTheWindow();
      browser.driver.get(sandbox.served.uri("/").toString());

      // The agent looks at the index, and then uploads gold's true price of 9 January.
      signIn(browser, "agent-1");
      browser.type("body", "/");
      browser.driver.switchTo().activeElement().sendKeys("metals", Keys.ENTER);
      browser.sees(".chart output", "2024-01-18   104.0000");
      assertThat(browser.driver.executeScript(RESTATED_PIXELS)).isEqualTo(0L);
      browser.press("Data");
      String file =
          sandbox.operator.file("correction.csv", "date,series,value\n2024-01-09,GOLD,209\n");
      browser.type("[name=files]", sandbox.operator.path(file).toString());
      browser.press("Preview");
      browser.sees("main", "GOLD 2024-01-09 207 209 Changed");
      browser.press("Store");
      browser.sees("main", "Loaded correction.csv: 0 new, 1 changed");

      // The case opens by itself, and shows what it would change.
      browser.press("Cases");
      browser.sees("#open", "E1", "Awaiting committee");
      browser.press("E1");
      browser.sees("main", "Known outside it", "GOLD 2024-01-09 207 209 correction.csv:2");
      browser.sees("#levels", "2024-01-09 101.7500 102.2500 +0.5000 +49.1400");
      browser.sees(".chart output", "before 101.7500   after 102.2500");
      assertThat(browser.find("#votes").getText()).doesNotContain("Record my vote");

      vote(browser, "member-1");
      browser.sees("h1", "Awaiting committee");
      vote(browser, "member-2");
      browser.sees("h1", "Restated");

      // The chart marks the day, and the keyboard leads from it to the level's explanation.
      browser.press("Open the index");
      browser.sees(".chart figcaption", "Restated", "104.0000");
      assertThat((Long) browser.driver.executeScript(RESTATED_PIXELS)).isPositive();
      browser.type(".plot", Keys.HOME, Keys.RIGHT.toString().repeat(5));
      browser.sees(".chart output", "2024-01-09   102.2500   restated");
      browser.type(".plot", Keys.ENTER);
      browser.sees("h1", "METALS on 2024-01-09", "Restated");

      browser.press("Before the restatement");
      browser.sees(".tiles", "101.7500");

      browser.press("Notices");
      browser.press("Restatement E1");
      browser.sees("main", "Decided by: member-1, member-2", "2024-01-09 OUTER 101.7500 102.2500");

      // The list of indices narrows as one types.
      browser.press("Indices");
      browser.type("main [name=q]", "silver");
      browser.sees("#found", "1 of 2 indices");

      assertThat(browser.complaints()).isEmpty();
    }
  }

  private static void signIn(Browser browser, String user) {
    browser.type("[name=name]", user);
    browser.type("[name=password]", Sandbox.PASSWORD);
    browser.press("Sign in");
    browser.sees(".who", user);
  }

  private static void vote(Browser browser, String member) {
    browser.press("Sign out");
    signIn(browser, member);
    browser.press("Vote on case E1");
    browser.type("[name=choice][value=approve]", Keys.SPACE);
    browser.type("#votes [name=reason]", "The exchange confirms the price");
    browser.press("Record my vote");
    browser.sees("main", "Your vote is recorded", "The exchange confirms the price");
  }
}
