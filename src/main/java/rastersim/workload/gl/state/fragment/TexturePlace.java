package rastersim.workload.gl.state.fragment;

import java.util.Arrays;
import java.util.Objects;
import rastersim.command.Rect;
import rastersim.command.Texture;
import rastersim.command.mode.BaseFormat;
import rastersim.workload.image.Mipmaps;

/** A rectangle within one image of a texture. */
public record TexturePlace(TextureObject texture, int face, int level, Rect area) {
    /** Gives the texture a new image, and returns the whole of it. */
    public static TexturePlace define(TextureObject texture, int face, int level, LevelImage image) {
        texture.define(face, level, image);
        return new TexturePlace(texture, face, level, new Rect(0, 0, image.width, image.height));
    }

    public LevelImage image() {
        return Objects.requireNonNull(texture.image(face, level));
    }

    /** Whether the image is defined, and holds all of the area. */
    public boolean exists() {
        LevelImage image = texture.image(face, level);
        return image != null
                && Math.min(area.x(), area.y()) >= 0
                && (long) area.x() + area.width() <= image.width
                && (long) area.y() + area.height() <= image.height;
    }

    /** Leaves all writes to the image from now on to the hardware, which pays for them. */
    public TexturePlace inHardware() {
        texture.rewrite(face, level);
        return this;
    }

    /** Replaces the area, in as many slices from {@code firstSlice} on as there are pixels for. Uses the array up. */
    public void write(int firstSlice, int[] pixels) {
        int each = area.width() * area.height();
        keep(image().format, pixels);
        for (int at = 0; at < pixels.length; at += each) {
            texture.write(
                    face,
                    level,
                    firstSlice + at / each,
                    area,
                    each == pixels.length ? pixels : Arrays.copyOfRange(pixels, at, at + each));
        }
        updateMipmaps();
    }

    /** Makes the smaller levels anew, if this is the base level of a texture that asks for that. */
    public void updateMipmaps() {
        SamplingGroup sampling = texture.sampling.get();
        if (sampling.generateMipmap && level == sampling.baseLevel) makeMipmaps(texture, face);
    }

    /** Makes a face's smaller levels from its base level. Where a copy has written to that, the hardware has to. */
    public static void makeMipmaps(TextureObject texture, int face) {
        int level = texture.sampling.get().baseLevel;
        LevelImage image = texture.image(face, level);
        if (image != null && image.isRewritten()) {
            texture.outdateMipmaps(face);
            return;
        }
        while (image != null && image.texels().length > 1 && ++level < TextureObject.LEVELS) {
            Texture.Level half = Mipmaps.halve(image.level());
            image = new LevelImage(half.width(), half.height(), half.depth(), image.format, half.texels());
            texture.define(face, level, image);
        }
    }

    /** Turns pixels, in place, into what a texture of that format returns for them. */
    public static int[] keep(BaseFormat format, int[] pixels) {
        for (int i = 0; i < pixels.length && format != BaseFormat.RGBA; i++) pixels[i] = format.keep(pixels[i]);
        return pixels;
    }
}
