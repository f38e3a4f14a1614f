package rastersim.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import rastersim.analysis.Image;
import rastersim.config.Choices.ColorFormat;
import rastersim.datapath.Frame;
import rastersim.input.BadInputException;

/** The files that {@code render} writes. All hold their rows from the top. */
public enum FrameFormat {
    COLOR_PNG(".png"),
    COLOR_PPM(".ppm"),
    COLOR_HEX(".hex"),
    DEPTH_PNG(".png"),
    DEPTH_RAW(".raw"),
    DEPTH_HEX(".hex");

    private final String extension;

    FrameFormat(String extension) {
        this.extension = extension;
    }

    public static FrameFormat forColor(Path file) {
        return byExtension(file, List.of(COLOR_PNG, COLOR_PPM, COLOR_HEX));
    }

    public static FrameFormat forDepth(Path file) {
        return byExtension(file, List.of(DEPTH_PNG, DEPTH_RAW, DEPTH_HEX));
    }

    /** Writes all the files before it moves any into place. */
    public static void writeAll(Map<Path, FrameFormat> files, Frame frame, ColorFormat colorFormat) {
        List<StagedFile> staged = new ArrayList<>();
        try {
            files.forEach(
                    (file, format) -> staged.add(StagedFile.of(file, out -> format.write(frame, colorFormat, out))));
            staged.forEach(StagedFile::commit);
        } finally {
            staged.forEach(StagedFile::close);
        }
    }

    void write(Frame frame, ColorFormat colorFormat, OutputStream out) throws IOException {
        int[] color = frame.color();
        switch (this) {
            case COLOR_PNG -> out.write(Png.encode(Image.of(frame)));
            case COLOR_PPM -> Ppm.write(Image.of(frame), out);
            case COLOR_HEX ->
                hex(frame, colorFormat.name(), colorFormat.bits(), at -> colorFormat.pack(color[at]), out);
            case DEPTH_PNG -> out.write(Png.encode(FramePictures.depth(frame)));
            case DEPTH_RAW -> raw(frame, out);
            case DEPTH_HEX ->
                hex(frame, frame.depthBits() + "-bit depth", frame.depthBits(), at -> frame.depth()[at], out);
        }
    }

    private static FrameFormat byExtension(Path file, List<FrameFormat> formats) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (FrameFormat format : formats) {
            if (name.endsWith(format.extension)) return format;
        }
        String known = formats.stream().map(format -> format.extension).collect(Collectors.joining(", "));
        throw new BadInputException(file + ": the name must end in one of " + known);
    }

    private static void raw(Frame frame, OutputStream out) throws IOException {
        int width = frame.size().width();
        ByteBuffer row = ByteBuffer.allocate(4 * width).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < frame.size().height(); y++) {
            row.asIntBuffer().put(frame.depth(), y * width, width);
            out.write(row.array());
        }
    }

    /** One word a line, for Verilog's {@code $readmemh}. */
    private static void hex(Frame frame, String holds, int bits, IntUnaryOperator word, OutputStream out)
            throws IOException {
        out.write(("// " + frame.size() + ", " + holds + ", row by row from the top\n")
                .getBytes(StandardCharsets.US_ASCII));
        int digits = (bits + 3) / 4;
        byte[] line = new byte[digits + 1];
        line[digits] = '\n';
        for (int at = 0; at < frame.size().width() * frame.size().height(); at++) {
            int value = word.applyAsInt(at);
            for (int i = digits - 1; i >= 0; i--, value >>>= 4) line[i] = (byte) Character.forDigit(value & 15, 16);
            out.write(line);
        }
    }
}
