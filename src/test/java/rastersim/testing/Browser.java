package rastersim.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium, used as a person would use {@code view.html}. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;

    private Browser(File chromium, File chromedriver) throws IOException {
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver)
                .usingAnyFreePort()
                .build();
        service.start();
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage",
                        "--window-size=1440,1000");
        // Chromium's sandbox refuses to run as root.
        if (System.getProperty("user.name").equals("root")) options.addArguments("--no-sandbox");
        driver = new RemoteWebDriver(service.getUrl(), options, false);
        driver.manage().timeouts().implicitlyWait(PATIENCE);
    }

    /** Skips the calling test where there is no browser, except in continuous integration. */
    public static Browser start() throws IOException {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        String missing = "chromium and chromedriver are not both on the PATH";
        if (!found && "true".equals(System.getenv("CI"))) throw new AssertionError(missing + ", and CI=true");
        if (!found) System.err.println("SKIPPED: the tests in a browser, as " + missing);
        assumeTrue(found, missing);
        return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow());
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Opens the page in a run's folder afresh. The link is what follows its name, as in {@code #cycle=5}. */
    public void open(Path results, String link) {
        driver.get("about:blank");
        driver.get(results.resolve("view.html").toUri() + link);
        find("body[data-opened]");
    }

    /** Waits until there is such an element. */
    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** As it shows, with one space between words. */
    public String text(String selector) {
        return find(selector).getText().replaceAll("\\s+", " ");
    }

    public void click(String selector) {
        find(selector).click();
    }

    /** At a share of the element's width and height. */
    public void click(String selector, double across, double down) {
        WebElement element = find(selector);
        run("arguments[0].scrollIntoView({block: 'center'})", element);
        Dimension size = element.getSize();
        new Actions(driver)
                .moveToElement(element, (int) ((across - 0.5) * size.width), (int) ((down - 0.5) * size.height))
                .click()
                .perform();
    }

    public void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    public void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    }

    public long cycle() {
        return Long.parseLong(find("#cycle").getDomProperty("value"));
    }

    public String address() {
        return driver.getCurrentUrl();
    }

    public void resize(int width, int height) {
        driver.manage().window().setSize(new Dimension(width, height));
    }

    /** Returns what the script does. */
    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** For each element with that {@code data-} attribute, its value and the text of one of the element's parts. */
    public Map<String, String> readings(String key, String part) {
        Map<?, ?> found = (Map<?, ?>) run("""
        const [key, part] = arguments;
        return Object.fromEntries([...document.querySelectorAll(`[data-${key}]`)]
            .filter(each => each.querySelector(part))
            .map(each => [each.dataset[key], each.querySelector(part).textContent]))""", key, part);
        return found.entrySet().stream()
                .collect(Collectors.toMap(each -> (String) each.getKey(), each -> (String) each.getValue()));
    }

    /** The frame so far, without the marks on it. */
    public BufferedImage picture() throws IOException {
        String url = (String) run("return document.getElementById('picture').toDataURL()");
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
    }

    /** What the console has had since the last call: uncaught exceptions, and loads that were refused. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }
}
