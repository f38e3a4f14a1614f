package rastersim.workload.format;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.input.Excerpt;
import rastersim.input.InputFiles;
import rastersim.input.WordReader;
import rastersim.workload.model.Model;
import rastersim.workload.model.Repairs;

/**
 * What a PLY file says that it holds.
 *
 * @param order null for text
 * @param textures the images that "comment TextureFile" lines name
 */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements, List<String> textures) {
    static final int MAX_LINES = 10_000;

    /** {@code place} is the line that declares it. */
    record Element(String name, int count, List<Property> properties, String place) {}

    /** {@code lengthType} is null unless the property is a list. */
    record Property(String name, PlyType type, @Nullable PlyType lengthType) {}

    /** Reads up to and including {@code end_header}. */
    static PlyHeader read(WordReader in, Repairs repairs) {
        if (!in.nextLine() || !in.keyword(0).equals("ply")) throw in.fault("a PLY file must begin with 'ply'");
        String format = "";
        List<Element> elements = new ArrayList<>();
        List<String> textures = new ArrayList<>();
        for (String keyword = next(in); !keyword.equals("end_header"); keyword = next(in)) {
            switch (isFreeText(in, format, elements) ? "" : keyword) {
                case "format" -> format = in.keyword(1);
                case "element" -> {
                    int count = in.integer(2, "an element's count", 0, Model.MAX_VERTICES);
                    elements.add(new Element(in.keyword(1), count, new ArrayList<>(), in.place()));
                }
                case "property" -> {
                    if (elements.isEmpty()) throw in.fault("'property' comes before any 'element'");
                    elements.get(elements.size() - 1).properties().add(property(in));
                }
                case "comment", "obj_info" -> {
                    if (in.count() > 2 && in.keyword(1).equals("texturefile")) textures.add(in.restWithComment(2));
                }
                default -> repairs.add(in::place, "free text does not belong in a PLY header; read as a comment");
            }
        }
        PlyHeader header = new PlyHeader(order(in, format), elements, textures);
        header.checkCounts(InputFiles.size(in.file()));
        return header;
    }

    /** Prose may begin with a keyword, as "Property of the museum" does. */
    private static boolean isFreeText(WordReader in, String format, List<Element> elements) {
        String second = in.count() > 1 ? in.keyword(1) : "";
        return switch (in.keyword(0)) {
            case "format" -> !format.isEmpty() && !second.matches("ascii|binary.*");
            case "element" -> in.count() > 3 && !in.isNumber(2);
            case "property" ->
                (elements.isEmpty() || in.count() > 3) && !second.equals("list") && !PlyType.exists(second);
            default -> false;
        };
    }

    private static String next(WordReader in) {
        if (!in.nextLine()) throw in.fault("the file is cut short: it ends before 'end_header'");
        if (in.lineNumber() > MAX_LINES) {
            throw in.fault("the header is longer than the limit of " + MAX_LINES + " lines");
        }
        return in.keyword(0);
    }

    private static Property property(WordReader in) {
        if (!in.keyword(1).equals("list")) return new Property(in.keyword(2), PlyType.named(in, 1), null);
        return new Property(in.keyword(4), PlyType.named(in, 3), PlyType.named(in, 2));
    }

    private static @Nullable ByteOrder order(WordReader in, String format) {
        return switch (format) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default ->
                throw in.fault("the header's format must be ascii, binary_little_endian or binary_big_endian, not "
                        + Excerpt.of(format));
        };
    }

    /** Refuses counts that cannot fit in the file, before any time or memory is spent on them. */
    private void checkCounts(long fileBytes) {
        long least = 0;
        for (Element element : elements) {
            for (Property property : element.properties) {
                PlyType first = property.lengthType == null ? property.type : property.lengthType;
                least += (long) element.count * (order == null ? 2 : first.bytes);
            }
            if (least > fileBytes) {
                throw new BadInputException(element.place + ": the file is cut short: its " + fileBytes
                        + " bytes cannot hold " + element.count + " of element " + Excerpt.of(element.name));
            }
        }
    }
}
