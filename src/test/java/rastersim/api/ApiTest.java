package rastersim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.testing.Jvm;

class ApiTest {
    private static final Scene CUBE =
            Scene.load(Path.of("traces/assets/cube.obj")).withSize(48, 32);
    private static final Simulator DEFAULT = Simulator.of(Design.defaults());

    @TempDir
    Path folder;

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void theExampleInTheDocsCompilesAndRuns() throws IOException, InterruptedException {
        String page = Files.readString(Path.of("docs/api.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), page.split("```(java)?")[1]);
        Path out = folder.resolve("out");
        String printed = Jvm.succeed(source.toString(), "traces/assets/cube.obj", out.toString());
        Result deep = Simulator.of(Design.defaults().with("fifo.depth", 16)).run(CUBE.withSize(160, 120));
        assertThat(printed)
                .contains("depth 16: " + deep.cycles() + " cycles")
                .containsPattern("\n[1-9][0-9]* of [0-9]+ quads are full");
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(out.resolve("trace-stages.csv")).isNotEmptyFile();
    }

    /** A line that goes from the list breaks users' programs; a new one is a promise. */
    @Test
    void theSignaturesAreThosePromisedAndNameNothingInternal() throws IOException, ClassNotFoundException {
        List<String> signatures = new ArrayList<>();
        for (String file : Path.of("src/main/java/rastersim/api").toFile().list((in, name) -> !name.contains("-"))) {
            Class<?> type = Class.forName("rastersim.api." + file.replace(".java", ""));
            if (!Modifier.isPublic(type.getModifiers())) continue;
            assertThat(type.getInterfaces()).isEmpty();
            signatures.add(type.toGenericString() + " extends " + type.getSuperclass());
            Stream.of(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
            Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                    .flatMap(Stream::of)
                    .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                    .forEach(member -> signatures.add(member.toGenericString()));
        }
        assertThat(signatures)
                .noneMatch(Pattern.compile("rastersim\\.(?!api\\.)").asPredicate());
        assertThat(signatures.stream()
                        .map(line -> line.replaceAll("public |class (?=java)|\\b[a-z]+(\\.[a-z]+)*\\.(?=[A-Z])", "")))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("src/test/resources/api-signatures.txt")));
    }

    @Test
    void aDesignIsChangedByNameAndReadsBack() throws IOException {
        Design design = Design.defaults()
                .with("fifo.depth", 3)
                .with("early_z.enabled", false)
                .with("clipper.mode", "guard-band");
        assertThat(Design.defaults().get("early_z.enabled")).isEqualTo("true");
        assertThat(design.get("fifo.rop")).isEqualTo("3");
        Design read = Design.load(
                Files.writeString(folder.resolve("a.toml"), design.toToml()).toString());
        assertThat(design.keys())
                .contains("tile.size")
                .allMatch(key -> read.get(key).equals(design.get(key)));
        assertThat(Simulator.of(read).run(CUBE).fifo("rop").count("depth")).isEqualTo(3);
    }

    @Test
    void resultsAreThoseOfTheFilesAndOfRender() throws IOException {
        Scene scene = CUBE.withCamera(3, 2, 5, 0, 0, 0).withOrbit(2);
        Result result = DEFAULT.run(scene, folder, 10, 20, "csv");
        assertThat(result.frames()).hasSize(2);
        assertThat(result.summary().count("primitives_in")).isEqualTo(2 * 12);
        assertThat(Files.readAllLines(folder.resolve("stages.csv")))
                .contains(String.join(",", result.stage("rop").asMap().values()));
        assertThat(Files.readAllLines(folder.resolve("trace-stages.csv"))).contains("rop,10,20,starved");
        assertThat(pixels(result.image()))
                .isEqualTo(pixels(DEFAULT.render(scene)))
                .isEqualTo(pixels(ImageIO.read(folder.resolve("frame.png").toFile())))
                .isNotEqualTo(pixels(DEFAULT.render(CUBE)));
    }

    @Test
    void aProbeHearsWhatTheResultCounts() {
        Map<String, Long> heard = new HashMap<>();
        AtomicReference<Item> kept = new AtomicReference<>();
        Result result = DEFAULT.withProbe(new Probe() {
                    @Override
                    public void stateChanged(long cycle, String stage, String state) {
                        if (stage.equals("setup")) {
                            heard.merge("setup", state.equals("busy") ? -cycle : cycle, Long::sum);
                        }
                    }

                    @Override
                    public void popped(long cycle, String fifo, Item item) {
                        if (fifo.equals("clipper")) {
                            item.primitive().ifPresent(number -> heard.merge("numbers", number, Long::sum));
                        }
                        kept.set(item);
                    }

                    @Override
                    public void counted(long cycle, String metric, long amount) {
                        heard.merge(metric, amount, Long::sum);
                    }

                    @Override
                    public void frameEnded(int frame, BufferedImage image) {
                        heard.put("width", (long) image.getWidth());
                    }
                })
                .run(CUBE);
        assertThat(result.summary().asMap())
                .isEqualTo(DEFAULT.run(CUBE).summary().asMap());
        assertThat(heard)
                .containsEntry("setup", result.stage("setup").count("busy"))
                .containsEntry("numbers", 11L * 12 / 2)
                .containsEntry("fragments_shaded", result.summary().count("fragments_shaded"))
                .containsEntry("width", 48L);
        assertThatThrownBy(kept.get()::fields).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aProbesExceptionLeavesNothingBehind() {
        Simulator failing = DEFAULT.withProbe(new Probe() {
            @Override
            public void counted(long cycle, String metric, long amount) {
                throw new ArithmeticException();
            }
        });
        assertThatThrownBy(() -> failing.run(CUBE, folder, "csv", "perfetto")).isInstanceOf(ArithmeticException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void badInputIsOneKindOfExceptionWithItsCause() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.rtrace"), "size 8 8\nvertx 1 2\n");
        Map<String, Runnable> faults = Map.of(
                "did you mean 'tile.size'", () -> Design.defaults().with("tile.sise", 8),
                "tile.size must be", () -> Design.defaults().with("tile.size", 7),
                "the presets are", () -> Design.load("fgpa"),
                "absent.obj", () -> Scene.load(folder.resolve("absent.obj")),
                "each side must be", () -> CUBE.withSize(0, 1),
                "for model files", () -> Scene.demo().withOrbit(4),
                "broken.rtrace:2", () -> DEFAULT.run(Scene.load(broken)),
                "unknown trace 'fst'", () -> DEFAULT.run(CUBE, folder, "fst"));
        faults.forEach((cause, action) -> assertThatThrownBy(action::run)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        RastersimException.class,
                        fault -> assertThat(fault.isDeadlock()).isFalse()));
        assertThatThrownBy(() -> DEFAULT.run(CUBE).stage("binner")).hasMessageContaining("no stage 'binner'");
    }
}
