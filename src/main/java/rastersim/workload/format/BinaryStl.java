package rastersim.workload.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rastersim.input.InputFiles;
import rastersim.workload.model.Model;
import rastersim.workload.model.Repairs;

/** Reads binary STL, with the facet colours of both conventions. */
final class BinaryStl {
    private static final int TITLE_BYTES = 80;
    private static final int HEADER_BYTES = 84;
    private static final int FACET_BYTES = 50;
    private static final String MAGICS_MARK = "COLOR=";
    private static final int COLOR_FLAG = 0x8000;

    private BinaryStl() {}

    static boolean hasExactSize(Path file) {
        ByteBuffer header = ByteBuffer.wrap(InputFiles.head(file, HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        return header.limit() == HEADER_BYTES
                && InputFiles.size(file) == sizeOf(Integer.toUnsignedLong(header.getInt(TITLE_BYTES)));
    }

    private static long sizeOf(long facets) {
        return HEADER_BYTES + FACET_BYTES * facets;
    }

    static Model read(Path file, Repairs repairs, Consumer<String> warnings) {
        try (BinaryInput in = new BinaryInput(file, ByteOrder.LITTLE_ENDIAN)) {
            byte[] title = new byte[TITLE_BYTES];
            int count = facetCount(
                    in, Integer.toUnsignedLong(in.next(HEADER_BYTES).get(title).getInt()), file);
            long spare = InputFiles.size(file) - sizeOf(count);
            if (spare >= FACET_BYTES) {
                warnings.accept(file + ": " + spare + " bytes after the header's " + count + " triangles are skipped");
            }
            double[] positions = new double[9 * count];
            float[] normals = new float[3 * count];
            char[] attributes = new char[count];
            Supplier<String> place = in::place;
            for (int facet = 0; facet < count; facet++) {
                ByteBuffer bytes = in.next(FACET_BYTES);
                for (int i = 0; i < 3; i++) normals[3 * facet + i] = finiteOrNan(bytes.getFloat());
                for (int i = 0; i < 9; i++) positions[9 * facet + i] = finiteOrNan(bytes.getFloat());
                StlReader.check(positions, normals, facet, repairs, place);
                attributes[facet] = bytes.getChar();
            }
            return StlReader.model(positions, normals, colors(title, attributes));
        }
    }

    private static float finiteOrNan(float value) {
        return Float.isFinite(value) ? value : Float.NaN;
    }

    private static int facetCount(BinaryInput in, long claimed, Path file) {
        long size = InputFiles.size(file);
        if (sizeOf(claimed) > size) {
            throw in.fault("the file is cut short: its header claims " + claimed + " triangles, which take "
                    + sizeOf(claimed) + " bytes, but it has " + size);
        }
        if (claimed > Model.MAX_PRIMITIVES) {
            throw in.fault("the header claims " + claimed + " triangles; the limit is " + Model.MAX_PRIMITIVES);
        }
        return (int) claimed;
    }

    /**
     * Five bits a channel. Magics marks the title, gives a colour for the whole there, puts red lowest and clears the
     * flag on a coloured facet. VisCAM puts blue lowest and sets the flag.
     */
    private static float @Nullable [] colors(byte[] title, char[] attributes) {
        int mark = new String(title, StandardCharsets.ISO_8859_1).indexOf(MAGICS_MARK);
        int whole = mark + MAGICS_MARK.length();
        boolean magics = mark >= 0 && whole + 3 <= TITLE_BYTES;
        int used = 0;
        for (char attribute : attributes) used |= attribute;
        if (!magics && (used & COLOR_FLAG) == 0) return null;
        float[] colors = new float[12 * attributes.length];
        for (int vertex = 0; vertex < 3 * attributes.length; vertex++) {
            int attribute = attributes[vertex / 3];
            boolean own = used != 0 && ((attribute & COLOR_FLAG) == 0) == magics;
            for (int channel = 0; channel < 3; channel++) {
                float shared = magics ? (title[whole + channel] & 0xFF) / 255f : Float.NaN;
                int bits = (attribute >> (5 * (magics ? channel : 2 - channel))) & 31;
                colors[4 * vertex + channel] = own ? bits / 31f : shared;
            }
            colors[4 * vertex + 3] = 1;
        }
        return colors;
    }
}
