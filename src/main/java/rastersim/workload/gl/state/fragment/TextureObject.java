package rastersim.workload.gl.state.fragment;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.command.Rect;
import rastersim.command.Texture;
import rastersim.command.Texture.Level;
import rastersim.command.mode.BaseFormat;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.gl.state.Tracked;

/** What a texture's name stands for: its images and its parameters. */
public final class TextureObject {
    public static final int LEVELS = Integer.numberOfTrailingZeros(Texture.MAX_SIDE) + 1;

    public final TextureTarget target;
    public final Tracked<SamplingGroup> sampling;

    private final @Nullable LevelImage[] images;
    private long revision;
    private long allocation;
    private String file = "";
    private long revisionOfFile = -1;
    private @Nullable SamplingGroup judgedFor;
    private boolean complete;

    /** A bit for each face whose smaller levels commands have yet to make. */
    private int outdatedFaces;

    public TextureObject(TextureTarget target) {
        this.target = target;
        sampling = new Tracked<>(new SamplingGroup(target));
        images = new LevelImage[target.faces() * LEVELS];
    }

    /** A 2D texture with a file's image and its mipmaps, whose arrays it shares. */
    public static TextureObject of(String file, List<Level> levels) {
        TextureObject texture = new TextureObject(TextureTarget.TEXTURE_2D);
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            texture.define(0, i, new LevelImage(level.width(), level.height(), 1, BaseFormat.RGBA, level.texels()));
        }
        texture.file = file;
        texture.revisionOfFile = texture.revision;
        return texture;
    }

    /** The file whose images it holds unchanged, if there is one. */
    public @Nullable String file() {
        return revision == revisionOfFile ? file : null;
    }

    /** Marks an image that is defined as one that a command is about to write to. */
    public LevelImage rewrite(int face, int level) {
        LevelImage image = Objects.requireNonNull(image(face, level));
        image.handOver();
        revision++;
        return image;
    }

    /** Asks for a face's mipmaps to be made by commands, before the texture is next read. */
    public void outdateMipmaps(int face) {
        outdatedFaces |= 1 << face;
        judgedFor = null;
        revision++;
    }

    /** Whether that has been asked for since the last call. */
    public boolean takeOutdated(int face) {
        boolean outdated = (outdatedFaces >> face & 1) != 0;
        outdatedFaces &= ~(1 << face);
        return outdated;
    }

    /** Grows with each change that puts the texture at a new address: any that commands do not carry out. */
    public long allocation() {
        return allocation;
    }

    /** Grows with each change to an image. */
    public long revision() {
        return revision;
    }

    public @Nullable LevelImage image(int face, int level) {
        return level < LEVELS ? images[face * LEVELS + level] : null;
    }

    /** Null takes the image away. */
    public void define(int face, int level, @Nullable LevelImage image) {
        images[face * LEVELS + level] = image;
        allocation++;
        judgedFor = null;
        revision++;
    }

    /** Replaces a part of an image that is defined, with texels that have been through {@link BaseFormat#keep}. */
    public void write(int face, int level, int slice, Rect area, int[] texels) {
        LevelImage image = Objects.requireNonNull(image(face, level));
        image.write(slice, area, texels);
        if (!image.isRewritten()) allocation++;
        revision++;
    }

    /** The smallest level that the filter may read; the largest is the base level. */
    public int lastLevel() {
        SamplingGroup parameters = sampling.get();
        LevelImage base = image(0, parameters.baseLevel);
        if (base == null || !parameters.minFilter.usesMipmaps()) return parameters.baseLevel;
        int halvings = 31 - Integer.numberOfLeadingZeros(Math.max(Math.max(base.width, base.height), base.depth));
        return Math.min(parameters.baseLevel + halvings, parameters.maxLevel);
    }

    /** Whether every face has every level that the filter may read, in one format and in sizes that halve. */
    public boolean isComplete() {
        if (judgedFor != sampling.get()) {
            judgedFor = sampling.get();
            complete = hasLevels(judgedFor.baseLevel, lastLevel());
        }
        return complete;
    }

    private boolean hasLevels(int first, int last) {
        LevelImage base = image(0, first);
        if (base == null || last < first) return false;
        for (int face = 0; face < target.faces(); face++) {
            for (int level = first; level <= ((outdatedFaces >> face & 1) == 0 ? last : first); level++) {
                if (!isHalved(base, level - first, image(face, level))) return false;
            }
        }
        return true;
    }

    /** Whether an image has the size and format of a mipmap that many levels below another. */
    public static boolean isHalved(LevelImage base, int times, @Nullable LevelImage image) {
        return image != null
                && image.format == base.format
                && image.width == Math.max(1, base.width >> times)
                && image.height == Math.max(1, base.height >> times)
                && image.depth == Math.max(1, base.depth >> times);
    }
}
