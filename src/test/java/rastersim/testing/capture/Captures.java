package rastersim.testing.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.datapath.Frame;
import rastersim.testing.Traces;
import rastersim.workload.CameraOptions;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;
import rastersim.workload.driver.FrameRange;

/** Makes small captures from the text of {@link Calls}, and draws them. */
public final class Captures {
    public static final String SWAP = ";glXSwapBuffers 1 2;";

    private static final String LETTERS = ".BGCRMYW";

    private Captures() {}

    /**
     * The last frame, with a letter for each pixel and a slash between rows, from the top. R, G, B, C, M, Y and W are
     * the full colours, a dot is black, and any other colour is its six hexadecimal digits in brackets.
     */
    public record Drawn(String picture, List<String> warnings) {}

    /** Opens a window whose coordinates are pixels from its lower left. These are calls 0 to 5. */
    public static String window(int width, int height) {
        return "glXCreateContext 1 0 null 1 = 9; glXMakeCurrent 1 2 9 = 1;"
                + "fake glViewport 0 0 %d %d;".formatted(width, height)
                + "glMatrixMode PROJECTION; glOrtho 0 %d 0 %d 0 -1; glMatrixMode MODELVIEW;".formatted(width, height);
    }

    public static Path write(String calls) {
        return write(Packing.SNAPPY.pack(Calls.events(calls)));
    }

    public static Path write(byte[] capture) {
        try {
            Path file = Files.createTempFile("rastersim-test", ".trace");
            file.toFile().deleteOnExit();
            return Files.write(file, capture);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads those frames; null takes the default. */
    public static Recording read(Path file, String frames, List<String> warnings) {
        WorkloadOptions options =
                new WorkloadOptions(null, CameraOptions.DEFAULT, frames == null ? null : FrameRange.parse(frames));
        return Recording.of(Workload.of(file, options).open(warning -> warnings.add(warning.replace(file + ": ", ""))));
    }

    public static Drawn draw(Path file, String frames) {
        List<String> warnings = new ArrayList<>();
        return new Drawn(letters(Traces.render(read(file, frames, warnings), Config.DEFAULT)), warnings);
    }

    /** One frame of those calls, in a window of four pixels by one. */
    public static Drawn row(String calls) {
        return draw(write(window(4, 1) + calls + SWAP), "1");
    }

    /** Asserts that the {@link #row} is that picture, and that nothing was ignored. */
    public static void assertRow(String picture, String calls) {
        assertThat(row(calls)).isEqualTo(new Drawn(picture, List.of()));
    }

    public static String letters(Frame frame) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < frame.color().length; at++) {
            int rgb = frame.color()[at] & 0xFFFFFF;
            if (at > 0 && at % frame.size().width() == 0) text.append('/');
            boolean full = (rgb & 0x010101) * 0xFF == rgb;
            text.append(full ? LETTERS.charAt((rgb >> 14 & 4) | (rgb >> 7 & 2) | (rgb & 1)) : "[%06x]".formatted(rgb));
        }
        return text.toString();
    }
}
