package rastersim.workload.driver.fragment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.Command;
import rastersim.command.Origin;
import rastersim.command.Rect;
import rastersim.command.Sampler;
import rastersim.command.Sampler.Detail;
import rastersim.command.Sampler.Filter;
import rastersim.command.Sampler.Kernel;
import rastersim.command.Sampler.Mipmap;
import rastersim.command.Texture;
import rastersim.command.Texture.Level;
import rastersim.command.TextureWrite;
import rastersim.command.mode.BaseFormat;
import rastersim.fixed.Bits;
import rastersim.workload.driver.Quantiser;
import rastersim.workload.gl.state.fragment.LevelImage;
import rastersim.workload.gl.state.fragment.SamplingGroup;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.image.Mipmaps;
import rastersim.workload.image.TextureImage;

/** Gives textures their addresses and their samplers, and sends the commands that write to them. */
public final class Textures {
    private final Consumer<Command> commands;

    // An id stands for an address. A file that is read again gets the one it had, and a redefined image a new one.
    private final Map<String, Integer> fileIds = new HashMap<>();
    private int nextId;

    private final Map<TextureObject, Translated> known = new WeakHashMap<>();

    private final Map<TextureObject, Allocation> allocations = new WeakHashMap<>();

    private record Allocation(long number, @Nullable String file, int id) {}

    private record Translated(long revision, SamplingGroup parameters, double unitBias, Sampler sampler) {}

    public Textures(Consumer<Command> commands) {
        this.commands = commands;
    }

    public Texture upload(TextureImage image) {
        return new Texture(idOf(image.name()), Mipmaps.of(image));
    }

    private int idOf(@Nullable String file) {
        return file == null ? nextId++ : fileIds.computeIfAbsent(file, name -> nextId++);
    }

    private int idOf(TextureObject texture) {
        Allocation last = allocations.get(texture);
        if (last == null || last.number != texture.allocation() || !Objects.equals(last.file, texture.file())) {
            last = new Allocation(texture.allocation(), texture.file(), idOf(texture.file()));
            allocations.put(texture, last);
        }
        return last.id;
    }

    /** A complete texture's sampler, which is the same object for as long as nothing in it changes. */
    Sampler sampler(Origin origin, TextureObject texture, double unitBias) {
        SamplingGroup parameters = texture.sampling.get();
        for (int face = 0; face < texture.target.faces(); face++) {
            if (texture.takeOutdated(face)) makeMipmaps(origin, texture, face);
        }
        Translated last = known.get(texture);
        if (last != null && last.revision != texture.revision()) last = null;
        if (last != null && last.parameters == parameters && last.unitBias == unitBias) return last.sampler;
        List<Level> levels = new ArrayList<>();
        for (int level = parameters.baseLevel; level <= texture.lastLevel(); level++) {
            for (int face = 0; face < texture.target.faces(); face++) {
                levels.add(upToDate(origin, texture, face, level));
            }
        }
        Sampler sampler = new Sampler(
                new Texture(idOf(texture), texture.target, levels),
                filter(parameters),
                parameters.wrapS,
                parameters.wrapT,
                parameters.wrapR,
                format(texture).keep(Quantiser.argb(parameters.borderColor)),
                detail(parameters, unitBias));
        known.put(texture, new Translated(texture.revision(), parameters, unitBias, sampler));
        return sampler;
    }

    /** Of a complete texture. */
    static BaseFormat format(TextureObject texture) {
        return Objects.requireNonNull(texture.image(0, texture.sampling.get().baseLevel)).format;
    }

    /** A filter's ordinal is odd where its kernel is linear, and goes up by two for each way with mipmaps. */
    private static Filter filter(SamplingGroup parameters) {
        int minify = parameters.minFilter.ordinal();
        return new Filter(
                Kernel.values()[parameters.magFilter.ordinal() & 1],
                Kernel.values()[minify & 1],
                Mipmap.values()[minify / 2]);
    }

    private static Detail detail(SamplingGroup parameters, double unitBias) {
        int min = levels(parameters.minLod, 0);
        return new Detail(levels(parameters.lodBias + unitBias, -Detail.LIMIT), min, levels(parameters.maxLod, min));
    }

    private static int levels(double value, int least) {
        return (int) Bits.clamp(Math.round(Math.scalb(value, Detail.FRACTION_BITS)), least, Detail.LIMIT);
    }

    /** Sends the host's updates of an image that is defined. */
    private Level upToDate(Origin origin, TextureObject texture, int face, int level) {
        LevelImage image = Objects.requireNonNull(texture.image(face, level));
        for (LevelImage.Patch patch : image.takeUnsent()) {
            commands.accept(new TextureWrite(
                    origin,
                    image.level(),
                    place(texture, level, face + patch.slice()),
                    patch.area(),
                    new TextureWrite.FromHost(patch.texels())));
        }
        return image.level();
    }

    private TextureWrite.Place place(TextureObject texture, int level, int layer) {
        return new TextureWrite.Place(idOf(texture), Math.max(0, level - texture.sampling.get().baseLevel), layer);
    }

    /**
     * Copies pixels of the frame into an area inside a defined image, and makes mipmaps if the texture asks for that.
     *
     * @param layer a cube's face or a 3D texture's slice, and otherwise 0
     */
    public void copy(Origin origin, TextureObject texture, int layer, int level, Rect area, Rect pixels) {
        if (area.width() <= 0 || area.height() <= 0) return;
        int face = texture.target.faces() > 1 ? layer : 0;
        LevelImage image = texture.rewrite(face, level);
        image.loseTrack();
        commands.accept(new TextureWrite(
                origin,
                upToDate(origin, texture, face, level),
                place(texture, level, layer),
                area,
                new TextureWrite.FromFrame(pixels, image.format)));
        SamplingGroup parameters = texture.sampling.get();
        if (parameters.generateMipmap && level == parameters.baseLevel) makeMipmaps(origin, texture, face);
    }

    private void makeMipmaps(Origin origin, TextureObject texture, int face) {
        SamplingGroup parameters = texture.sampling.get();
        LevelImage image = Objects.requireNonNull(texture.image(face, parameters.baseLevel));
        upToDate(origin, texture, face, parameters.baseLevel);
        int last = Math.min(parameters.maxLevel, TextureObject.LEVELS - 1);
        for (int next = parameters.baseLevel + 1; next <= last && image.texels().length > 1; next++) {
            image = halve(origin, texture, face, next, image);
        }
    }

    private LevelImage halve(Origin origin, TextureObject texture, int face, int level, LevelImage larger) {
        int width = Math.max(1, larger.width / 2);
        int height = Math.max(1, larger.height / 2);
        int depth = Math.max(1, larger.depth / 2);
        if (!TextureObject.isHalved(larger, 1, texture.image(face, level))) {
            texture.define(
                    face, level, new LevelImage(width, height, depth, larger.format, new int[width * height * depth]));
        }
        LevelImage image = texture.rewrite(face, level);
        image.loseTrack();
        Level target = upToDate(origin, texture, face, level);
        for (int slice = 0; slice < depth; slice++) {
            commands.accept(new TextureWrite(
                    origin,
                    target,
                    place(texture, level, face + slice),
                    new Rect(0, 0, width, height),
                    new TextureWrite.FromLevel(larger.level())));
        }
        return image;
    }
}
