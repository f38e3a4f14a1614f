package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rastersim.testing.StandInSlurm;

class SweepTest {
    private static final String DEPTHS = "sweep --vary fifo.depth=1..6";

    @TempDir
    Path folder;

    private Path trace;
    private Path out;

    @BeforeEach
    void writeTrace() {
        trace = Scenes.write(folder, "=it's $a 100% scene", Scenes.FILL + Scenes.SHADED);
        out = folder.resolve("it's $a %j folder");
    }

    private static List<File> saved(Path sweep) {
        File[] files = sweep.resolve("points").toFile().listFiles((parent, name) -> name.endsWith(".csv"));
        return List.of(Objects.requireNonNullElse(files, new File[0]));
    }

    @Test
    void aRowEqualsASingleRun() {
        Cli.succeed("sweep --vary fifo.depth=2,8 --vary tile.size=8,32 -o", out, trace);
        Cli.succeed("run --set fifo.depth=8 --set tile.size=8 -o", folder.resolve("run"), trace);
        assertThat(Cli.rows(out.resolve("sweep.csv")).get(2))
                .containsEntry("workload", "'=it's $a 100% scene")
                .containsEntry("fifo.depth", "8")
                .containsEntry("tile.size", "8")
                .containsAllEntriesOf(Cli.summary(folder.resolve("run")));
        assertThat(out.resolve("charts").toFile().list())
                .contains(
                        "throughput-fifo.depth.png",
                        "memory-tile.size.png",
                        "heat-fifo.depth-tile.size.png",
                        "pareto.png");
    }

    @Test
    void aKilledSweepResumesToTheSameFileWhateverTheJobs() throws IOException, InterruptedException {
        String sweep = "sweep --vary fifo.depth=1..24 --size 256x256 -o";
        Process killed = Cli.process("-Xmx256m", sweep, out, "--jobs 1", trace).start();
        while (saved(out).isEmpty() && killed.isAlive()) Thread.sleep(1);
        killed.destroyForcibly().waitFor();
        int kept = saved(out).size();
        assertThat(kept).isPositive();
        assertThat(out.resolve("sweep.csv")).doesNotExist();

        assertThat(Cli.succeed(sweep, out, "--jobs 1", trace).err()).contains("reusing " + kept + " of 24");
        Cli.succeed(sweep, folder.resolve("whole"), "--jobs 3", trace);
        assertThat(out.resolve("sweep.csv")).hasSameBinaryContentAs(folder.resolve("whole/sweep.csv"));
        assertThat(out.toFile().list()).noneMatch(name -> name.startsWith(".staging"));
    }

    @Test
    void pointsOfAnotherMeshOrConfigOrCutShortAreNotReused() throws IOException {
        Path mesh = Files.writeString(folder.resolve("m.obj"), "v 0 0 0\nv 64 0 0\nv 0 64 0\nf 1 2 3\n");
        Object[] sweep = {"sweep --vary fifo.depth=4 -o", out, Scenes.write(folder, "mesh", "mesh m.obj\n")};
        Cli.succeed(sweep);
        assertThat(Cli.succeed(sweep).err()).contains("reusing 1 of 1");

        Path point = saved(out).get(0).toPath();
        Files.write(point, Files.readAllLines(point).subList(0, 20));
        assertThat(Cli.succeed(sweep).err()).doesNotContain("reusing");
        assertThat(Cli.succeed(sweep[0], sweep[1], sweep[2], "--set rop.lanes=1")
                        .err())
                .doesNotContain("reusing");
        Files.writeString(mesh, "v 0 0 0\nv 64 0 0\nv 9 64 0\nf 1 2 3\n");
        assertThat(Cli.succeed(sweep).err()).doesNotContain("reusing");
    }

    @Test
    void aPointThatCannotWorkStopsTheSweepBeforeAnyRuns() {
        Cli.run("sweep --vary tile.size=4,64 --set depth_cache.bytes=1024 -o", out, trace)
                .assertRefused("tile.size=64");
        assertThat(out).doesNotExist();
    }

    @Test
    void theDefaultGridLeavesOutTilesThatDoNotFitAndSaysSo() {
        // 1024 bytes hold the colour of 16x16 pixels and no more.
        assertThat(Cli.succeed("sweep --set color_cache.bytes=1024 -o", out, trace)
                        .err())
                .contains("leaves out 18 of 45 points", "tile.size=32");
        assertThat(Cli.rows(out.resolve("sweep.csv")))
                .hasSize(27)
                .extracting(row -> row.get("tile.size"))
                .containsOnly("4", "8", "16");
    }

    @Test
    void aDefaultGridOfWhichNothingFitsIsRefused() {
        Cli.run("sweep --set precision.window_bits=6 --size 640x480 -o", out, trace)
                .assertRefused("45 of 45 points");
    }

    @Test
    void aFolderOfVersionOneIsTakenOverAndItsConfigStillLoads() throws IOException {
        Path stored = Path.of("src/test/resources/rastersim/cli/released-sweep");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, out.resolve(stored.relativize(file)));
            }
        }
        List<File> oldPoints = saved(out);
        Cli result = Cli.succeed(
                "sweep --vary fifo.depth=2,8 -c",
                out.resolve("config.toml"),
                "-o",
                out,
                out.resolve("triangle.rtrace"));
        assertThat(result.err()).doesNotContain("reusing", ".orig");
        assertThat(saved(out)).containsAll(oldPoints).hasSize(4);
        List<Map<String, String>> before = Cli.rows(stored.resolve("sweep.csv"));
        List<Map<String, String>> after = Cli.rows(out.resolve("sweep.csv"));
        assertThat(after).hasSameSizeAs(before);
        assertThat(after.get(1)).containsEntry("frame_sha256", before.get(1).get("frame_sha256"));
        assertThat(after.get(1).keySet()).containsAll(before.get(1).keySet());
    }

    @Test
    void aRuntimeThatLacksAModuleIsToldWhich() throws IOException {
        String bare = "--limit-modules=java.base";
        Cli.await(Cli.process(bare, DEPTHS, "--slurm -o", out, trace)).assertRefused("java.management");
        Cli.await(Cli.process(bare, "compare reports/demo.png reports/demo.png"))
                .assertRefused("java.desktop");
        assertThat(Cli.await(Cli.process(bare, DEPTHS, "-o", out, trace)).err())
                .contains("lacks the module java.desktop, so there are no charts");
        assertThat(out.resolve("sweep.csv")).exists();
    }

    @Test
    void aFailedPointLosesNoOther() throws IOException {
        Path empty = Scenes.write(folder, "empty", "");
        Cli result = Cli.await(
                Cli.process("-Xmx96m", "sweep --size 1600x1600 --vary pipeline.samples=4,1 -j 1 -o", out, empty));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("pipeline.samples=4 failed: out of memory");
        List<Map<String, String>> rows = Cli.rows(out.resolve("sweep.csv"));
        assertThat(rows.get(0)).containsEntry("cycles", "");
        assertThat(rows.get(0).get("error")).startsWith("out of memory");
        assertThat(rows.get(1)).containsEntry("error", "").containsEntry("width", "1600");
    }

    @Test
    void aSweepOverPrecisionMeasuresTheImagesError() {
        Cli.succeed("sweep --vary precision.subpixel_bits=0,4,12 -o", out, trace);
        List<Double> psnr = Cli.rows(out.resolve("sweep.csv")).stream()
                .map(row -> Double.valueOf(row.get("psnr_db").replace("inf", "Infinity")))
                .toList();
        assertThat(psnr).isSorted().doesNotHaveDuplicates();
        assertThat(Cli.rows(out.resolve("sweep.csv")).get(0))
                .containsKey("differing_pixels")
                .containsEntry("largest_error", "255");
        assertThat(out.resolve("charts/error-precision.subpixel_bits.png")).exists();
    }

    @Test
    void withoutSbatchTheErrorSaysSo() throws IOException {
        ProcessBuilder command = Cli.process("-Xmx256m", DEPTHS, "--slurm -o", out, trace);
        command.environment().put("PATH", folder.toString());
        Cli.await(command).assertRefused("needs Slurm's sbatch");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTaskThatInheritsNothingHasTheJvmFlagsAndAUtf8Locale() throws IOException {
        StandInSlurm slurm = new StandInSlurm(folder.resolve("bin"));
        slurm.tool(
                "sbatch",
                "for script; do :; done; env -i JDK_JAVA_OPTIONS=-XshowSettings:properties"
                        + " SLURM_ARRAY_TASK_ID=0 sh \"$script\" >task.log 2>&1; echo 7");
        ProcessBuilder command = Cli.process("-XX:-UseCompressedOops", DEPTHS, "--slurm --max-tasks 1 -o", out, trace);
        command.command().add(1, "-Dcolour=deep red");
        command.environment().putAll(slurm.environment());
        Cli result = Cli.await(command);
        assertThat(result.err()).contains("Slurm job 7 is submitted");
        assertThat(Cli.rows(out.resolve("sweep.csv"))).hasSize(6).noneMatch(row -> row.containsKey("error"));
        assertThat(slurm.read("task.log"))
                .contains("colour = deep red", "sun.jnu.encoding = UTF-8")
                .doesNotContain("compressedOopsMode");
    }

    /** Submits real jobs, so it runs only on a cluster that is named for it. */
    @Test
    void slurmGivesTheSameFileAndSubmitsOnlyWhatIsMissing() throws IOException {
        assumeTrue(Boolean.getBoolean("slurm"), "needs a Slurm cluster that shares the temporary folder, and -Dslurm");
        Cli.succeed(DEPTHS, "-o", folder.resolve("local"), trace);
        assertThat(Cli.succeed(DEPTHS, "--slurm --max-tasks 2 --sbatch=--time=5 --sbatch=--array=%1 -o", out, trace)
                        .err())
                .contains("6 points as a Slurm array of 2 tasks")
                .containsPattern("Slurm job [0-9]+ is submitted");
        assertThat(out.resolve("sweep.csv")).hasSameBinaryContentAs(folder.resolve("local/sweep.csv"));

        Files.delete(saved(out).get(0).toPath());
        assertThat(Cli.run(DEPTHS, "--slurm --sbatch=--partition=nowhere -o", out, trace)
                        .err())
                .contains("sbatch refused", "nowhere");
        assertThat(Cli.succeed(DEPTHS, "--slurm -o", out, trace).err()).contains("submitting 1 point as");
        assertThat(out.resolve("sweep.csv")).hasSameBinaryContentAs(folder.resolve("local/sweep.csv"));
    }
}
