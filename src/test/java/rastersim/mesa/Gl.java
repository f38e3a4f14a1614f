package rastersim.mesa;

import java.util.List;
import java.util.Map;

/** OpenGL's numbers for the names that a replay needs. */
final class Gl {
    static final int DEPTH_BUFFER_BIT = 0x100;
    static final int COLOR_BUFFER_BIT = 0x4000;
    static final int FRONT_AND_BACK = 0x408;
    static final int CULL_FACE = 0xB44;
    static final int LIGHTING = 0xB50;
    static final int LIGHT_MODEL_AMBIENT = 0xB53;
    static final int COLOR_MATERIAL = 0xB57;
    static final int DEPTH_TEST = 0xB71;
    static final int NORMALIZE = 0xBA1;
    static final int ALPHA_TEST = 0xBC0;
    static final int DITHER = 0xBD0;
    static final int BLEND = 0xBE2;
    static final int SCISSOR_TEST = 0xC11;
    static final int TEXTURE_2D = 0xDE1;
    static final int DIFFUSE = 0x1201;
    static final int SPECULAR = 0x1202;
    static final int POSITION = 0x1203;
    static final int SHININESS = 0x1601;
    static final int TEXTURE_MAG_FILTER = 0x2800;
    static final int TEXTURE_MIN_FILTER = 0x2801;
    static final int TEXTURE_WRAP_S = 0x2802;
    static final int TEXTURE_WRAP_T = 0x2803;
    static final int CLIP_PLANE0 = 0x3000;
    static final int LIGHT0 = 0x4000;
    static final int RGBA8 = 0x8058;
    static final int TEXTURE1 = 0x84C1;
    static final int FRAGMENT_PROGRAM = 0x8804;
    static final int PROGRAM_FORMAT_ASCII = 0x8875;
    static final int LOWER_LEFT = 0x8CA1;

    /** Runs of a trace's keywords that OpenGL numbers in a row, by the first number. */
    private static final Map<Integer, String> KEYWORDS = Map.ofEntries(
            Map.entry(0, "points lines line-loop line-strip triangles triangle-strip triangle-fan"),
            Map.entry(0x200, "never less equal lequal greater notequal gequal always"),
            Map.entry(
                    0x300, "src-color one-minus-src-color src-alpha one-minus-src-alpha dst-alpha one-minus-dst-alpha"),
            Map.entry(0x306, "dst-color one-minus-dst-color"),
            Map.entry(0x404, "front back"),
            Map.entry(0x900, "cw ccw"),
            Map.entry(0x1700, "modelview projection"),
            Map.entry(0x1D00, "flat smooth"),
            Map.entry(0x2600, "nearest bilinear"),
            Map.entry(0x2703, "trilinear"),
            Map.entry(0x2901, "repeat"),
            Map.entry(0x812F, "clamp"),
            Map.entry(0x8370, "mirror"),
            Map.entry(0x935E, "opengl direct3d"));

    private Gl() {}

    static int of(String keyword) {
        if (keyword.equals("zero") || keyword.equals("one")) return keyword.equals("one") ? 1 : 0;
        for (Map.Entry<Integer, String> run : KEYWORDS.entrySet()) {
            int place = List.of(run.getValue().split(" ")).indexOf(keyword);
            if (place >= 0) return run.getKey() + place;
        }
        throw new IllegalArgumentException(keyword);
    }
}
