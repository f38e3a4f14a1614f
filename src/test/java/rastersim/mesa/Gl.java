package rastersim.mesa;

import java.util.List;
import java.util.Optional;

/** OpenGL's numbers for the names that a replay needs. */
final class Gl {
    static final int DEPTH_BUFFER_BIT = 0x100;
    static final int STENCIL_BUFFER_BIT = 0x400;
    static final int COLOR_BUFFER_BIT = 0x4000;
    static final int FRONT_AND_BACK = 0x408;
    static final int POINT_SMOOTH = 0xB10;
    static final int LINE_SMOOTH = 0xB20;
    static final int LINE_STIPPLE = 0xB24;
    static final int POLYGON_STIPPLE = 0xB42;
    static final int CULL_FACE = 0xB44;
    static final int LIGHTING = 0xB50;
    static final int LIGHT_MODEL_AMBIENT = 0xB53;
    static final int COLOR_MATERIAL = 0xB57;
    static final int FOG = 0xB60;
    static final int FOG_DENSITY = 0xB62;
    static final int FOG_START = 0xB63;
    static final int FOG_END = 0xB64;
    static final int FOG_MODE = 0xB65;
    static final int FOG_COLOR = 0xB66;
    static final int DEPTH_TEST = 0xB71;
    static final int STENCIL_TEST = 0xB90;
    static final int NORMALIZE = 0xBA1;
    static final int ALPHA_TEST = 0xBC0;
    static final int DITHER = 0xBD0;
    static final int BLEND = 0xBE2;
    static final int COLOR_LOGIC_OP = 0xBF2;
    static final int SCISSOR_TEST = 0xC11;
    static final int TEXTURE_GEN_S = 0xC60;
    static final int ALPHA_SCALE = 0xD1C;
    static final int TEXTURE_1D = 0xDE0;
    static final int TEXTURE_2D = 0xDE1;
    static final int TEXTURE_BORDER_COLOR = 0x1004;
    static final int DIFFUSE = 0x1201;
    static final int SPECULAR = 0x1202;
    static final int POSITION = 0x1203;
    static final int SPOT_DIRECTION = 0x1204;
    static final int SPOT_EXPONENT = 0x1205;
    static final int SPOT_CUTOFF = 0x1206;
    static final int CONSTANT_ATTENUATION = 0x1207;
    static final int SHININESS = 0x1601;
    static final int TEXTURE_ENV_MODE = 0x2200;
    static final int TEXTURE_ENV_COLOR = 0x2201;
    static final int TEXTURE_ENV = 0x2300;
    static final int TEXTURE_GEN_MODE = 0x2500;
    static final int OBJECT_PLANE = 0x2501;
    static final int EYE_PLANE = 0x2502;
    static final int TEXTURE_MAG_FILTER = 0x2800;
    static final int TEXTURE_MIN_FILTER = 0x2801;
    static final int TEXTURE_WRAP_S = 0x2802;
    static final int TEXTURE_WRAP_T = 0x2803;
    static final int POLYGON_OFFSET_POINT = 0x2A01;
    static final int POLYGON_OFFSET_LINE = 0x2A02;
    static final int CLIP_PLANE0 = 0x3000;
    static final int LIGHT0 = 0x4000;
    static final int POLYGON_OFFSET_FILL = 0x8037;
    static final int RESCALE_NORMAL = 0x803A;
    static final int TEXTURE_3D = 0x806F;
    static final int TEXTURE_WRAP_R = 0x8072;
    static final int POINT_SIZE_MIN = 0x8126;
    static final int POINT_SIZE_MAX = 0x8127;
    static final int POINT_DISTANCE_ATTENUATION = 0x8129;
    static final int TEXTURE_MIN_LOD = 0x813A;
    static final int TEXTURE_MAX_LOD = 0x813B;
    static final int SINGLE_COLOR = 0x81F9;
    static final int FOG_COORD_SRC = 0x8450;
    static final int COLOR_SUM = 0x8458;
    static final int TEXTURE0 = 0x84C0;
    static final int TEXTURE_RECTANGLE = 0x84F5;
    static final int TEXTURE_LOD_BIAS = 0x8501;
    static final int TEXTURE_CUBE_MAP = 0x8513;
    static final int TEXTURE_CUBE_MAP_POSITIVE_X = 0x8515;
    static final int COMBINE_RGB = 0x8571;
    static final int RGB_SCALE = 0x8573;
    static final int SRC0_RGB = 0x8580;
    static final int OPERAND0_RGB = 0x8590;
    static final int VERTEX_PROGRAM = 0x8620;
    static final int FRAGMENT_PROGRAM = 0x8804;
    static final int POINT_SPRITE = 0x8861;
    static final int COORD_REPLACE = 0x8862;
    static final int PROGRAM_FORMAT_ASCII = 0x8875;
    static final int POINT_SPRITE_COORD_ORIGIN = 0x8CA0;
    static final int LOWER_LEFT = 0x8CA1;

    /**
     * A trace's keywords. Each run is the number of its first, and then those that OpenGL numbers in a row. A word
     * that has another meaning in one command is listed with that command before it.
     */
    private static final String KEYWORDS = """
            0 points lines line-loop line-strip triangles triangle-strip triangle-fan quads quad-strip polygon
            0 zero one
            104 add
            200 never less equal lequal greater notequal gequal always
            300 src-color one-minus-src-color src-alpha one-minus-src-alpha dst-alpha one-minus-dst-alpha
            306 dst-color one-minus-dst-color src-alpha-saturate
            404 front back
            408 front-and-back
            800 exp exp2
            900 cw ccw
            B51 local-viewer two-sided
            BE2 blend
            1200 ambient diffuse specular
            1500 clear and and-reverse copy and-inverted noop xor or nor equiv invert or-reverse copy-inverted
            150D or-inverted nand set
            1600 emission shininess ambient-and-diffuse
            1700 modelview projection texture
            1906 alpha rgb rgba luminance luminance-alpha
            1B00 point line fill
            1D00 flat smooth
            1E00 keep replace incr decr
            2000 s t r q
            2100 modulate decal
            2400 eye-linear object-linear sphere-map
            2600 nearest linear
            2601 bilinear
            2700 nearest-mipmap-nearest linear-mipmap-nearest nearest-mipmap-linear linear-mipmap-linear
            2703 trilinear
            2900 clamp-half-border repeat
            8001 constant-color one-minus-constant-color constant-alpha one-minus-constant-alpha
            8006 blendequation:add min max
            800A blendequation:subtract reverse-subtract
            8049 intensity
            812D border
            812F clamp
            81F8 separate-specular
            8370 mirror
            8451 coordinate depth
            84C0 texture0 texture1 texture2 texture3 texture4 texture5 texture6 texture7
            84E7 subtract
            8507 incr-wrap decr-wrap
            8511 normal-map reflection-map
            8570 combine
            8574 add-signed interpolate constant primary-color previous
            8642 point-size back-color
            86AE dot3-rgb dot3-rgba
            8743 mirror-clamp
            8CA1 lower-left upper-left
            935E opengl direct3d
            """;

    private Gl() {}

    static int of(String keyword) {
        return find(keyword).orElseThrow(() -> new IllegalArgumentException(keyword));
    }

    static int of(String command, String keyword) {
        return find(command + ":" + keyword).orElseGet(() -> of(keyword));
    }

    private static Optional<Integer> find(String keyword) {
        return KEYWORDS.lines()
                .map(run -> List.of(run.split(" ")))
                .filter(run -> run.indexOf(keyword) > 0)
                .map(run -> Integer.parseInt(run.get(0), 16) + run.indexOf(keyword) - 1)
                .findFirst();
    }
}
