package rastersim.explore.sweep;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import rastersim.analysis.Image;
import rastersim.analysis.Summary;
import rastersim.config.Config;
import rastersim.config.ConfigWriter;
import rastersim.config.Domain;
import rastersim.config.PrecisionSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.datapath.Frame;
import rastersim.datapath.Renderer;
import rastersim.explore.Subject;
import rastersim.export.ImageDifference;
import rastersim.input.BadInputException;

/** The reference of a sweep over precision: each workload's last frame, drawn with every format at its widest. */
public final class WidestDatapath {
    public static final String DIFFERING_PIXELS = "differing_pixels";
    public static final String LARGEST_ERROR = "largest_error";
    public static final String PSNR = "psnr_db";

    /** What changes pixels and is no number format. */
    private static final List<Setting<?>> SHAPE_THE_IMAGE = Settings.all().stream()
            .filter(setting -> Settings.changesPixels(setting)
                    && !setting.section().equals("precision")
                    && !setting.equals(TextureSettings.FORMAT))
            .toList();

    private final Map<Reference, Image> images = new ConcurrentHashMap<>();

    private record Reference(Subject subject, List<String> choices) {}

    /** The point's metrics, and after them its frame's error. */
    Summary withError(Point point, Summary summary, Frame frame) {
        List<String> choices = SHAPE_THE_IMAGE.stream()
                .map(setting -> ConfigWriter.value(point.config(), setting))
                .toList();
        Image reference = images.computeIfAbsent(new Reference(point.subject(), choices), WidestDatapath::render);
        ImageDifference error = ImageDifference.between(reference, Image.of(frame), 0);
        return Summary.of(summary.table()
                .add(DIFFERING_PIXELS, error.differing())
                .add(LARGEST_ERROR, error.largestError())
                .add(PSNR, error.psnr())
                .rows());
    }

    private static Image render(Reference reference) {
        Config config = Config.DEFAULT;
        for (int i = 0; i < SHAPE_THE_IMAGE.size(); i++) {
            config = config.withText(SHAPE_THE_IMAGE.get(i), reference.choices().get(i));
        }
        Subject subject = reference.subject();
        return Image.of(new Renderer(widest(config, subject))
                .render(subject.recording().replay(), frame -> {})
                .lastFrame());
    }

    /** Sub-pixel bits take from the window's integer part, so they go only as high as the resolution allows. */
    private static Config widest(Config narrow, Subject subject) {
        Config config = narrow;
        for (Setting<?> setting : Settings.all()) {
            if (setting.key().startsWith("precision.") && setting.domain() instanceof Domain.Range range) {
                config = config.withText(setting, Integer.toString(range.max()));
            }
        }
        while (config.get(PrecisionSettings.SUBPIXEL_BITS) > 0 && !works(config, subject)) {
            config = config.with(PrecisionSettings.SUBPIXEL_BITS, config.get(PrecisionSettings.SUBPIXEL_BITS) - 1);
        }
        return config;
    }

    private static boolean works(Config config, Subject subject) {
        try {
            subject.check(config);
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }
}
