package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.config.ConfigReader;

class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "render", "sweep", "tune", "compare", "bench", "config"})
    void helpHasExamples(String command) {
        assertThat(Cli.succeed(command, "--help").out()).containsPattern("Examples:\\R  rastersim " + command);
    }

    @Test
    void helpNamesEveryPreset() {
        assertThat(Cli.succeed("run --help").out().replaceAll("-\\s+", "-").replaceAll("\\s+", " "))
                .contains(String.join(", ", ConfigReader.PRESETS));
    }

    @Test
    void aRunNamesTheViewerOnlyIfItWroteOne() {
        assertThat(Cli.succeed("run docs/triangle.rtrace --trace view -o", folder)
                        .out())
                .contains("Viewer: " + folder.resolve("view.html"));
        assertThat(Cli.succeed("run docs/triangle.rtrace --trace csv -o", folder)
                        .out())
                .doesNotContain("view.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    rnu                                  | did you mean 'run'
                    run --sett a=1                       | did you mean '--set'
                    run --set tile.sise=8                | did you mean 'tile.size'
                    run --set tile.size                  | expected KEY=VALUE
                    run -c fgpa                          | the presets are default, fpga
                    run --size 640                       | --size takes WxH
                    run --eye 1,5,2,5,3,5                | --eye takes three numbers
                    run --jobs 0                         | --jobs must be
                    render -o frame.jpg                  | must end in one of .png, .ppm, .hex
                    render                               | -o frame.png
                    compare none.png none.png            | none.png: no such file
                    sweep --vary tile.size=4 --vary tile.size=8 | varied twice
                    sweep --sbatch=--time=1              | need --slurm
                    tune --within 0,5                    | --within takes a percentage
                    """)
    void badUsageIsRefusedWithItsCause(String arguments, String cause) {
        Cli.run(arguments).assertRefused(cause);
    }

    @Test
    void setWinsOverALaterFileWhichWinsOverAnEarlierOne() {
        assertThat(Cli.succeed("config --set clock.mhz=7 -c fpga -c binned").out())
                .contains("\nmhz = 7\n", "\nsize = 32\n", "\ndepth_bits = 16\n");
    }

    @ParameterizedTest
    @FieldSource("rastersim.config.ConfigReader#PRESETS")
    void everyPresetSimulates(String preset) {
        Path trace = Scenes.write(folder, "scene", Scenes.SHADED);
        assertThat(Cli.succeed("bench --warm-up 0 --repetitions 1 -c", preset, trace)
                        .out())
                .matches("workload,mode,seconds,cycles\nscene,run,[0-9.]+,[1-9][0-9]*\nscene,render,[0-9.]+,\n");
    }

    @Test
    void compareTellsEqualImagesFromDifferentOnes() {
        Path png = folder.resolve("a.png");
        Path ppm = folder.resolve("a.ppm");
        Path other = folder.resolve("b.png");
        Path difference = folder.resolve("difference.png");
        Cli.succeed("render -o", png, "-o", ppm, Scenes.write(folder, "a", Scenes.FILL));
        String dimmed = "scissor 10 20 2 3\ncolor 1 0.8 1\n";
        Cli.succeed("render -o", other, Scenes.write(folder, "b", Scenes.FILL + dimmed + Scenes.FILL));

        assertThat(Cli.succeed("compare", png, ppm).out()).contains("0 of 4096", "inf dB");
        Cli differing = Cli.run("compare -o", difference, ppm, other);
        assertThat(differing.code()).isEqualTo(1);
        assertThat(differing.out()).contains("6 of 4096", "51 of 255", "column 10, row 41", "#ffffff and #ffccff");
        assertThat(difference).exists();
        Cli.succeed("compare --tolerance 51", ppm, other);
        assertThat(Cli.run("compare -o", png, png, other).err()).contains("would replace");
    }
}
