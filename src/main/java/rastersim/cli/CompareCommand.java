package rastersim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rastersim.analysis.Image;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.export.ImageDifference;
import rastersim.export.ImageFile;
import rastersim.export.Png;
import rastersim.export.StagedFile;
import rastersim.input.BadInputException;
import rastersim.report.Terminal;

@Command(
        name = "compare",
        description = "Compare two images, pixel by pixel. Exits with 1 when they differ.",
        footer = {
            "  rastersim compare golden.png rtl.ppm",
            "  rastersim compare a.png b.png --tolerance 2 -o difference.png"
        })
final class CompareCommand extends Subcommand {
    private static final int DIFFERENT = 1;

    @Parameters(
            arity = "2",
            paramLabel = "IMAGE IMAGE",
            hideParamSyntax = true,
            description = "PNG or PPM (P3, P6). Alpha is not compared.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-t", "--tolerance"},
            paramLabel = "LEVELS",
            description = "A channel may be off by this much, of 255. Default: 0.")
    private int tolerance;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            description = "The difference image. Default, if they differ: reports/compare/difference.png.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        if (files.size() != 2) throw new BadInputException("compare takes two images, not " + files.size());
        if (tolerance < 0 || tolerance > 255) {
            throw new BadInputException("--tolerance must be from 0 to 255, not " + tolerance);
        }
        Image a = ImageFile.read(files.get(0));
        Image b = ImageFile.read(files.get(1));
        if (!a.size().equals(b.size())) {
            print("The sizes differ: " + a.size() + " and " + b.size() + "\n");
            return DIFFERENT;
        }
        ImageDifference difference = ImageDifference.between(a, b, tolerance);
        print(Terminal.list(figures(difference, a, b)));
        if (output != null || difference.differing() > 0) {
            Path picture = picturePath();
            StagedFile.write(picture, out -> out.write(Png.encode(difference.picture(a, b, tolerance))));
            print("\nDifference image: " + picture + "\n");
        }
        return difference.differing() > 0 ? DIFFERENT : 0;
    }

    private Path picturePath() throws IOException {
        Path picture = output != null ? output : Path.of("reports", "compare", "difference.png");
        if (!picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new BadInputException(picture + ": the name must end in .png");
        }
        for (Path file : files) {
            if (Files.exists(picture) && Files.isSameFile(picture, file)) {
                throw new BadInputException("the difference image would replace " + file + "; name another with -o");
            }
        }
        return picture;
    }

    private static Table figures(ImageDifference difference, Image a, Image b) {
        int pixels = a.pixels().length;
        String share = Numbers.brief(100.0 * difference.differing() / pixels);
        Table table = new Table("figure", "value")
                .add("differing pixels", difference.differing() + " of " + pixels + " (" + share + "%)")
                .add("largest error", difference.largestError() + " of 255")
                .add(
                        "PSNR",
                        (Double.isInfinite(difference.psnr())
                                        ? "inf"
                                        : String.format(Locale.ROOT, "%.2f", difference.psnr()))
                                + " dB");
        int at = difference.first();
        if (at < 0) return table;
        int column = at % a.size().width();
        int row = at / a.size().width();
        return table.add(
                "first difference",
                String.format(
                        Locale.ROOT,
                        "column %d, row %d from the top (window y %d): #%06x and #%06x",
                        column,
                        row,
                        a.size().height() - 1 - row,
                        a.pixels()[at] & 0xffffff,
                        b.pixels()[at] & 0xffffff));
    }
}
