package dev.judgecall.http;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium on the page, driven as a person would: each move waits until the page has caught up. */
final class Browser implements AutoCloseable {
    /** Held, since a logger forgets its level once it is collected. Selenium warns of protocols that we do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final Set<String> SKIPS_SAID = ConcurrentHashMap.newKeySet();

    final ChromeDriver driver;

    /** The clicks since the page was opened. Typing is free. */
    int taps;

    private Browser(File chromium, File chromedriver) {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-sync",
                        "--hide-scrollbars")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    /** Skips the test, and says so, on a machine without a browser. CI forbids that with -Dbrowser.required. */
    static void assumeInstalled() {
        boolean installed = chromium().isPresent() && onPath("chromedriver").isPresent();
        assume(installed, "The browser tests were skipped: they need chromium and chromedriver on the PATH.");
    }

    private static void assume(boolean installed, String why) {
        if (!installed && Boolean.getBoolean("browser.required")) {
            throw new AssertionError(why);
        }
        if (!installed && SKIPS_SAID.add(why)) {
            System.out.println(why);
        }
        assumeTrue(installed, why);
    }

    static Browser start() {
        return new Browser(chromium().orElseThrow(), onPath("chromedriver").orElseThrow());
    }

    private static Optional<File> chromium() {
        return onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
    }

    private static Optional<File> onPath(String command) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, command))
                .filter(File::canExecute)
                .findFirst();
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void open(URI page) {
        driver.get("about:blank");
        driver.get(page.toString());
        taps = 0;
        settle();
    }

    /** Waits until the page is at rest, or asks something in a dialog. */
    void settle() {
        Patience.until(
                "the page to settle",
                () -> !all("main[aria-busy=false], dialog input[type=password]").isEmpty()
                        && all("dialog [aria-busy=true]").isEmpty());
    }

    List<WebElement> all(String css) {
        return driver.findElements(By.cssSelector(css));
    }

    WebElement find(String css) {
        return first(By.cssSelector(css));
    }

    private WebElement first(By by) {
        List<WebElement> found = new ArrayList<>();
        Patience.until(by.toString(), () -> {
            try {
                return driver.findElements(by).stream()
                        .filter(WebElement::isDisplayed)
                        .limit(1)
                        .anyMatch(found::add);
            } catch (StaleElementReferenceException redrawn) {
                return false;
            }
        });
        return found.get(0);
    }

    /** Returns the visible text on one line. */
    String text(String css) {
        return find(css).getText().replaceAll("\\s+", " ");
    }

    void click(String css) {
        click(find(css));
    }

    private void click(WebElement element) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        taps++;
        element.click();
        settle();
    }

    /** Clicks the button with this text. */
    void press(String label) {
        click(first(By.xpath("//button[normalize-space()=\"" + label + "\"]")));
    }

    /** Clicks the button with this text in the element of that class. */
    void press(String within, String label) {
        click(first(By.xpath("//*[@class='" + within + "']//button[normalize-space()=\"" + label + "\"]")));
    }

    /** Presses a dialog's button, and waits until the dialog has done its work. */
    void submit(String label) {
        press(label);
        Patience.until("the dialog to close", () -> all("dialog").isEmpty());
        settle();
    }

    void type(String css, String text) {
        WebElement field = find(css);
        field.clear();
        field.sendKeys(text);
    }

    void choose(String name, String option) {
        taps += 2;
        find("select[name=" + name + "]")
                .findElement(By.xpath("option[.=\"" + option + "\"]"))
                .click();
    }

    void keys(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        settle();
    }

    /** Replaces the YAML as pasting would. */
    void paste(String yaml) {
        driver.executeScript(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                driver.findElement(By.id("yaml")),
                yaml);
        settle();
    }

    /** Types lines into the field that has the focus, each with its Enter, and waits for none of them. */
    void enter(String... lines) {
        keys(String.join(Keys.ENTER.toString(), lines) + Keys.ENTER);
    }

    /** Clicks the label of a radio button or a checkbox. */
    void tick(String label) {
        click(first(By.xpath("//label[input][normalize-space()=\"" + label + "\"]")));
    }

    void back() {
        driver.navigate().back();
        settle();
    }

    /** Returns what axe-core finds serious or critical. */
    List<?> barriers() throws IOException {
        Path axe = Path.of(".ci/page/node_modules/axe-core/axe.min.js");
        assume(Files.exists(axe), "The accessibility checks were skipped: they need `npm ci` in .ci/page.");
        if (Objects.equals(driver.executeScript("return typeof axe"), "undefined")) {
            driver.executeScript(Files.readString(axe));
        }
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
        return (List<?>) Objects.requireNonNull(driver.executeAsyncScript("""
            axe.run({preload: false, resultTypes: ["violations"]})
              .then(({violations}) => violations
                .filter(({impact}) => impact === "serious" || impact === "critical")
                .flatMap(({id, nodes}) => nodes.map(({target, failureSummary}) => `${id} ${target} ${failureSummary}`)),
                (error) => [String(error)])
              .then(arguments[0])
            """));
    }

    /** Saves what is in view at a desk's size and a phone's, if -Dscreenshots names a folder, and ends at the phone's. */
    void photograph(String name) throws IOException {
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            for (int[] size : new int[][] {{1440, 900}, {390, 844}}) {
                resize(size[0], size[1]);
                Files.write(
                        Files.createDirectories(Path.of(folder)).resolve(name + "-" + size[0] + ".png"),
                        driver.getScreenshotAs(OutputType.BYTES));
            }
        }
    }

    String yaml() {
        return driver.findElement(By.id("yaml")).getDomProperty("value");
    }

    /** Returns the errors since the last call, among them any breach of the content security policy. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/v1/.* status of 40[01] .*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
