package rastersim.mesa;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Replays the commands for textures, texture units and rectangles of pixels. */
final class TextureReplay {
    private final ReplayLine line;
    private final int[] targets =
            IntStream.range(0, 8).map(each -> Gl.TEXTURE_2D).toArray();
    private int unit;

    /** Rows from the bottom. */
    private record Picture(int width, int height, int[] pixels) {}

    TextureReplay(ReplayLine line) {
        this.line = line;
    }

    /** False for a command of another kind. */
    boolean replay() throws IOException {
        switch (line.in().keyword(0)) {
            case "unit" -> {
                unit = line.whole(1);
                line.call("ActiveTexture", Gl.TEXTURE0 + unit);
            }
            case "texture" -> texture();
            case "texture1d", "texturerect", "texture3d" -> otherTexture();
            case "cubemap" -> cubeMap();
            case "copytexture", "copysubtexture", "subtexture" -> change();
            case "texfilter" -> set(Gl.TEXTURE_MIN_FILTER, line.keyword(1)).set(Gl.TEXTURE_MAG_FILTER, line.keyword(2));
            case "texwrap" ->
                set(Gl.TEXTURE_WRAP_S, line.keyword(1))
                        .set(Gl.TEXTURE_WRAP_T, line.keyword(2))
                        .set(Gl.TEXTURE_WRAP_R, Gl.of(option(3, line.in().keyword(1))));
            case "texborder" -> line.call("TexParameterfv", target(), Gl.TEXTURE_BORDER_COLOR, line.vector(1));
            case "texlod" ->
                set(Gl.TEXTURE_LOD_BIAS, line.single(1))
                        .set(Gl.TEXTURE_MIN_LOD, line.single(2))
                        .set(Gl.TEXTURE_MAX_LOD, line.single(3));
            case "texgen" -> line.toggle(Gl.TEXTURE_GEN_S + line.keyword(1) - Gl.of("s"), this::texGen);
            case "texenv" -> environment(Gl.TEXTURE_ENV_MODE, line.keyword(1));
            case "texenvcolor" -> line.call("TexEnvfv", Gl.TEXTURE_ENV, Gl.TEXTURE_ENV_COLOR, line.vector(1));
            case "combine" -> combine();
            case "drawpixels" -> drawPixels();
            case "bitmap" -> bitmap();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void texture() throws IOException {
        line.call("Disable", target());
        line.toggle(Gl.TEXTURE_2D, () -> {
            create(Gl.TEXTURE_2D, option(2, "bilinear"), option(3, "repeat"));
            define(Gl.TEXTURE_2D, 1, option(4, "rgba"));
            line.call("GenerateMipmap", target());
        });
    }

    private void change() throws IOException {
        if (line.is(0, "copytexture")) {
            create(Gl.TEXTURE_2D, "bilinear", "repeat");
            line.call(
                    "CopyTexImage2D",
                    Gl.TEXTURE_2D,
                    0,
                    Gl.of("rgba"),
                    line.whole(1),
                    line.whole(2),
                    line.whole(3),
                    line.whole(4),
                    0);
        } else if (line.is(0, "copysubtexture")) {
            line.call(
                    "CopyTexSubImage2D",
                    face(7),
                    0,
                    line.whole(1),
                    line.whole(2),
                    line.whole(3),
                    line.whole(4),
                    line.whole(5),
                    line.whole(6));
        } else {
            Picture part = read(3);
            line.call(
                    "TexSubImage2D",
                    face(4),
                    0,
                    line.whole(1),
                    line.whole(2),
                    part.width,
                    part.height,
                    OsMesa.BGRA,
                    OsMesa.UNSIGNED_BYTE,
                    part.pixels);
        }
        line.call("GenerateMipmap", target());
    }

    private void cubeMap() throws IOException {
        create(Gl.TEXTURE_CUBE_MAP, "bilinear", "clamp");
        for (int face = 0; face < 6; face++) define(Gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, 1 + face, "rgba");
        line.call("GenerateMipmap", target());
    }

    private void otherTexture() throws IOException {
        Picture image = read(1);
        if (line.is(0, "texturerect")) {
            create(Gl.TEXTURE_RECTANGLE, "bilinear", "clamp");
            define(target(), 1, "rgba");
            return;
        }
        create(line.is(0, "texture1d") ? Gl.TEXTURE_1D : Gl.TEXTURE_3D, "bilinear", "repeat");
        int rgba = Gl.of("rgba");
        if (target() == Gl.TEXTURE_1D) {
            line.call("TexImage1D", target(), 0, rgba, image.width, 0, OsMesa.BGRA, OsMesa.UNSIGNED_BYTE, image.pixels);
        } else {
            line.call(
                    "TexImage3D",
                    target(),
                    0,
                    rgba,
                    image.width,
                    image.height / line.whole(2),
                    line.whole(2),
                    0,
                    OsMesa.BGRA,
                    OsMesa.UNSIGNED_BYTE,
                    image.pixels);
        }
        line.call("GenerateMipmap", target());
    }

    private void create(int target, String filter, String wrap) {
        line.call("Disable", target());
        targets[unit] = target;
        line.call("Enable", target());
        line.call("BindTexture", target(), (int) line.in().lineNumber());
        set(Gl.TEXTURE_MIN_FILTER, Gl.of(filter)).set(Gl.TEXTURE_MAG_FILTER, Gl.of(filter.replace("tri", "bi")));
        set(Gl.TEXTURE_WRAP_S, Gl.of(wrap)).set(Gl.TEXTURE_WRAP_T, Gl.of(wrap));
    }

    private void define(int face, int word, String format) throws IOException {
        Picture image = read(word);
        line.call(
                "TexImage2D",
                face,
                0,
                Gl.of(format),
                image.width,
                image.height,
                0,
                OsMesa.BGRA,
                OsMesa.UNSIGNED_BYTE,
                image.pixels);
    }

    private void texGen() {
        line.call("TexGeni", line.keyword(1), Gl.TEXTURE_GEN_MODE, line.keyword(2));
        int plane = line.is(2, "eye-linear") ? Gl.EYE_PLANE : Gl.OBJECT_PLANE;
        if (line.in().count() > 3) line.call("TexGenfv", line.keyword(1), plane, line.vector(3));
    }

    private void combine() {
        int alpha = line.is(1, "alpha") ? 1 : 0;
        environment(Gl.TEXTURE_ENV_MODE, Gl.of("combine"));
        environment(Gl.COMBINE_RGB + alpha, line.keyword(2));
        environment(alpha == 1 ? Gl.ALPHA_SCALE : Gl.RGB_SCALE, line.whole(3));
        for (int i = 0; 4 + 2 * i < line.in().count(); i++) {
            environment(Gl.SRC0_RGB + 8 * alpha + i, line.keyword(4 + 2 * i));
            environment(Gl.OPERAND0_RGB + 8 * alpha + i, line.keyword(5 + 2 * i));
        }
    }

    private void drawPixels() throws IOException {
        Picture image = read(3);
        boolean zoomed = line.in().count() > 4;
        line.call("WindowPos2f", line.single(1), line.single(2));
        line.call("PixelZoom", zoomed ? line.single(4) : 1f, zoomed ? line.single(5) : 1f);
        line.call("DrawPixels", image.width, image.height, OsMesa.BGRA, OsMesa.UNSIGNED_BYTE, image.pixels);
    }

    private void bitmap() throws IOException {
        Picture image = read(3);
        int rowBytes = (image.width + 31) / 32 * 4;
        byte[] bits = new byte[rowBytes * image.height];
        for (int i = 0; i < image.pixels.length; i++) {
            int x = i % image.width;
            bits[i / image.width * rowBytes + x / 8] |= (byte) ((image.pixels[i] >> 16 & 0x80) >> x % 8);
        }
        line.call("WindowPos2f", line.single(1), line.single(2));
        line.call("Bitmap", image.width, image.height, 0f, 0f, 0f, 0f, bits);
    }

    private Picture read(int word) throws IOException {
        BufferedImage image = ImageIO.read(line.file(word).toFile());
        int width = image.getWidth();
        int[] pixels = new int[width * image.getHeight()];
        for (int row = 0; row < image.getHeight(); row++) {
            image.getRGB(0, image.getHeight() - 1 - row, width, 1, pixels, row * width, width);
        }
        return new Picture(width, image.getHeight(), pixels);
    }

    private TextureReplay set(int parameter, float value) {
        line.call("TexParameterf", target(), parameter, value);
        return this;
    }

    private void environment(int parameter, int value) {
        line.call("TexEnvi", Gl.TEXTURE_ENV, parameter, value);
    }

    private int target() {
        return targets[unit];
    }

    private int face(int word) {
        return target() == Gl.TEXTURE_CUBE_MAP
                ? Gl.TEXTURE_CUBE_MAP_POSITIVE_X + Integer.parseInt(option(word, "0"))
                : Gl.TEXTURE_2D;
    }

    private String option(int word, String otherwise) {
        return word < line.in().count() ? line.in().keyword(word) : otherwise;
    }
}
