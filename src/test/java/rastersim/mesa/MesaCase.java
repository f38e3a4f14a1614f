package rastersim.mesa;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import rastersim.command.Size;
import rastersim.datapath.Frame;
import rastersim.fixed.Bits;

/**
 * A trace with Mesa's image of it. A pixel misses when a channel is more than {@code levels} from that of every pixel
 * within {@code reach} in the other image, and {@code misses} percent of the pixels that are not black may miss.
 */
record MesaCase(Path trace, int levels, double misses, int reach) {
    static final Path FOLDER = Path.of("src/test/resources/mesa");
    private static final Pattern BAR = Pattern.compile("# match: levels=(\\d+) misses=([\\d.]+)(?: reach=(\\d))?");

    /** The test traces, each with its bar in a comment, and the samples that users see. */
    static List<MesaCase> all() throws IOException {
        List<MesaCase> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path trace : files.filter(it -> it.toString().endsWith(".rtrace"))
                    .sorted()
                    .toList()) {
                Matcher bar = BAR.matcher(Files.readString(trace));
                if (!bar.find()) throw new IOException(trace + " has no '# match:' line");
                int reach = bar.group(3) == null ? 0 : Integer.parseInt(bar.group(3));
                cases.add(new MesaCase(trace, Integer.parseInt(bar.group(1)), Double.parseDouble(bar.group(2)), reach));
            }
        }
        for (String sample : List.of("demo", "transparency", "per-pixel-lighting")) {
            cases.add(new MesaCase(Path.of("traces", sample + ".rtrace"), 4, 0.5, 0));
        }
        return cases;
    }

    File imageIn(Path folder) {
        return folder.resolve(this + ".png").toFile();
    }

    double percentMissed(Frame frame) throws IOException {
        BufferedImage stored = ImageIO.read(imageIn(FOLDER));
        assertThat(frame.size()).isEqualTo(new Size(stored.getWidth(), stored.getHeight()));
        int[] mesa = stored.getRGB(0, 0, stored.getWidth(), stored.getHeight(), null, 0, stored.getWidth());
        int[] ours = frame.color();
        int drawn = 0;
        int missed = 0;
        for (int i = 0; i < mesa.length; i++) {
            if (((mesa[i] | ours[i]) & 0xFF_FFFF) != 0) drawn++;
            if (!isNear(mesa[i], ours, i, frame.size()) || !isNear(ours[i], mesa, i, frame.size())) missed++;
        }
        return 100.0 * missed / drawn;
    }

    private boolean isNear(int color, int[] image, int at, Size size) {
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                int y = Bits.clamp(at / size.width() + dy, 0, size.height() - 1);
                int other = image[y * size.width() + Bits.clamp(at % size.width() + dx, 0, size.width() - 1)];
                if (difference(color, other) <= levels) return true;
            }
        }
        return false;
    }

    private static int difference(int a, int b) {
        int largest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            largest = Math.max(largest, Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)));
        }
        return largest;
    }

    @Override
    public String toString() {
        return trace.getFileName().toString().replace(".rtrace", "");
    }
}
