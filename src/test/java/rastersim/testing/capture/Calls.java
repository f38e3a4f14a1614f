package rastersim.testing.capture;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import rastersim.workload.gl.call.GL;

/**
 * Turns text into a capture's events. A line or a semicolon ends a call: {@code [fake] [@THREAD] NAME ARGUMENTS [=
 * RESULT]}.
 *
 * <p>An argument is a number, enumerants joined by |, 'text', an [array], or a blob: b[bytes], s[shorts], i[ints] or
 * f[floats]. Any other word is a null pointer, so that a fuzzer's text is always a capture.
 */
public final class Calls {
    private static final Pattern CALL = Pattern.compile("(?:'[^']*+'|[^;\n])++");
    private static final Pattern WORD = Pattern.compile("'[^']*'|[bsif]?\\[[^\\]]*]|\\S+");

    /** Those that the product reads as an offset from another, or does not know. */
    private static final String MORE_NAMES = """
            LINES 1 TRIANGLES 4 TRIANGLE_STRIP 5 QUADS 7 QUAD_STRIP 8 POLYGON 9 GREATER 204 ALWAYS 207 SRC_ALPHA 302
            POLYGON_SMOOTH B41 PIXEL_MAP_I_TO_R C72 PIXEL_MAP_I_TO_G C73 PIXEL_MAP_R_TO_R C76 MAP2_VERTEX_3 DB7
            UNSIGNED_BYTE 1401 SHORT 1402 UNSIGNED_SHORT 1403 2_BYTES 1407 FILL 1B02 SELECT 1C02 C4UB_V2F 2A22
            RGBA8 8058 TEXTURE1 84C1 FRAMEBUFFER 8D40 ALL_BITS FFFFF
            """;

    private static final Map<String, Long> NAMES = names();

    private Calls() {}

    public static byte[] events(String text) {
        EventWriter out = new EventWriter();
        CALL.matcher(text).results().map(call -> words(call.group())).forEach(words -> write(words, out));
        return out.toArray();
    }

    private static void write(List<String> words, EventWriter out) {
        boolean fake = words.remove("fake");
        boolean threaded = !words.isEmpty() && words.get(0).matches("@[0-9]");
        long thread = threaded ? Long.parseLong(words.remove(0).substring(1)) : 0;
        if (words.isEmpty()) return;
        String name = words.remove(0);
        int end = words.contains("=") ? words.indexOf("=") : words.size();
        Object result = end + 1 < words.size() ? value(words.get(end + 1)) : null;
        out.call(name, words.subList(0, end).stream().map(Calls::value).toList(), result, thread, fake);
    }

    private static List<String> words(String text) {
        return new ArrayList<>(
                WORD.matcher(text).results().map(MatchResult::group).toList());
    }

    private static Object value(String word) {
        if (word.matches("(?s)'.*'")) return word.substring(1, word.length() - 1);
        if (word.matches("(?s)[bsif]?\\[.*]")) {
            List<Object> values = words(word.substring(word.indexOf('[') + 1, word.length() - 1)).stream()
                    .map(Calls::value)
                    .toList();
            return word.startsWith("[") ? values : blob(word.charAt(0), values);
        }
        if (word.matches("-?[1-9][0-9]{0,17}|0|0x\\p{XDigit}{1,15}")) return Long.decode(word);
        if (word.equals("nan")) return Double.NaN;
        if (word.matches("-?[0-9]+(\\.[0-9]+)?(e-?[0-9]+)?")) return Double.valueOf(word);
        List<String> names = List.of(word.split("\\|", -1));
        return NAMES.keySet().containsAll(names)
                ? names.stream().map(NAMES::get).reduce(0L, (a, b) -> a | b)
                : null;
    }

    private static byte[] blob(char type, List<Object> values) {
        ByteBuffer blob = ByteBuffer.allocate(Integer.BYTES * values.size()).order(ByteOrder.LITTLE_ENDIAN);
        for (Object value : values) {
            Number number = value instanceof Number given ? given : 0;
            switch (type) {
                case 'b' -> blob.put(number.byteValue());
                case 's' -> blob.putShort(number.shortValue());
                case 'i' -> blob.putInt(number.intValue());
                default -> blob.putFloat(number.floatValue());
            }
        }
        return Arrays.copyOf(blob.array(), blob.position());
    }

    private static Map<String, Long> names() {
        Map<String, Long> names = new HashMap<>();
        String[] more = MORE_NAMES.split("\\s+");
        for (int i = 0; i < more.length; i += 2) names.put(more[i], Long.parseLong(more[i + 1], 16));
        try {
            for (Field field : GL.class.getFields()) names.put(field.getName(), field.getLong(null));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return names;
    }
}
