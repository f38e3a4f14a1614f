package rastersim.workload.trace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import rastersim.command.Rect;
import rastersim.command.Sampler;
import rastersim.command.Texture;
import rastersim.command.Topology;
import rastersim.command.mode.BaseFormat;
import rastersim.command.mode.TextureFilter;
import rastersim.command.mode.TextureTarget;
import rastersim.input.BoundedCache;
import rastersim.input.WordReader;
import rastersim.workload.driver.Driver;
import rastersim.workload.driver.Mesh;
import rastersim.workload.gl.pixels.Extent;
import rastersim.workload.gl.pixels.RasterPosition;
import rastersim.workload.gl.pixels.WindowDraws;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.LevelImage;
import rastersim.workload.gl.state.fragment.SamplingGroup;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TexturePlace;
import rastersim.workload.image.ImageDecoder;
import rastersim.workload.image.Mipmaps;

/** The commands that make and change textures, and those that draw an image straight into the frame. */
final class ImageStatements {
    private static final List<TextureFilter> FILTERS =
            List.of(TextureFilter.NEAREST, TextureFilter.LINEAR, TextureFilter.LINEAR_MIPMAP_LINEAR);
    private static final List<String> OPTIONS = Stream.of(
                    List.of("nearest", "bilinear", "trilinear"),
                    Arguments.names(Sampler.Wrap.values()),
                    Arguments.names(BaseFormat.values()))
            .flatMap(List::stream)
            .toList();
    private static final int RED_HIGH_BIT = 0x80_0000;

    private final WordReader in;
    private final Arguments arguments;
    private final Driver driver;
    private final GlState gl;
    private final WindowDraws windowDraws;
    private final BoundedCache<Path, Texture> files = new BoundedCache<>(Mesh::bytes);

    ImageStatements(Arguments arguments, Driver driver) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.driver = driver;
        gl = driver.gl;
        windowDraws = new WindowDraws(gl, (state, quads) -> {
            driver.gl = state;
            arguments.blameFor(() -> driver.draw(arguments.origin(), Topology.QUADS, quads, null));
            driver.gl = gl;
        });
    }

    void addTo(Statements table) {
        table.add("texture off", () -> gl.unit().enabledTargets = 0);
        table.add("texture FILE [nearest|bilinear|trilinear] [WRAP] [FORMAT]", this::texture);
        table.add("texture1d FILE", () -> {
            Texture.Level image = image(1);
            define(
                    bind(TextureTarget.TEXTURE_1D),
                    0,
                    new Extent(image.width(), 1, 1),
                    Arrays.copyOf(image.texels(), image.width()));
        });
        table.add("texturerect FILE", () -> define(bind(TextureTarget.RECTANGLE), 0, image(1)));
        table.add("texture3d FILE SLICES", this::volume);
        table.add("cubemap +X -X +Y -Y +Z -Z", this::cubeMap);
        table.add(
                "subtexture X Y FILE [FACE]",
                () -> place(image(3).width(), image(3).height(), 4)
                        .inHardware()
                        .write(0, image(3).texels().clone()));
        table.add("copytexture X Y W H", this::copyTexture);
        table.add("copysubtexture TOX TOY X Y W H [FACE]", () -> {
            Rect from = arguments.rectangle(3);
            driver.copyToTexture(arguments.origin(), place(from.width(), from.height(), 7), 0, from.x(), from.y());
        });
        table.add("drawpixels X Y FILE", () -> drawPixels(1, 1));
        table.add("drawpixels X Y FILE ZOOMX ZOOMY", () -> drawPixels(in.number(4), in.number(5)));
        table.add(
                "bitmap X Y FILE",
                () -> windowDraws.bitmap(
                        position(),
                        driver.window.declaredSize,
                        new Vector2d(),
                        image(3).width(),
                        IntStream.of(image(3).texels())
                                .map(argb -> argb & RED_HIGH_BIT)
                                .toArray()));
    }

    private void texture() {
        Path file = arguments.file(1);
        TextureFilter filter = TextureFilter.LINEAR;
        Sampler.Wrap wrap = Sampler.Wrap.REPEAT;
        BaseFormat format = BaseFormat.RGBA;
        int firstFormat = OPTIONS.size() - BaseFormat.values().length;
        for (int word = 2; word < in.count(); word++) {
            int option = arguments.oneOf(word, OPTIONS);
            if (option < FILTERS.size()) filter = FILTERS.get(option);
            else if (option < firstFormat) {
                wrap = Sampler.Wrap.values()[option - FILTERS.size()];
            } else format = BaseFormat.values()[option - firstFormat];
        }
        TextureObject texture = bind(TextureObject.of(file.normalize().toString(), levels(1)), filter, wrap);
        if (format == BaseFormat.RGBA) return;
        Texture.Level image = image(1);
        int[] texels = TexturePlace.keep(format, image.texels().clone());
        TexturePlace.define(texture, 0, 0, new LevelImage(image.width(), image.height(), 1, format, texels))
                .updateMipmaps();
    }

    private void volume() {
        Texture.Level image = image(1);
        int slices = in.integer(2, "SLICES", 1, image.height());
        if (image.height() % slices != 0) {
            throw in.fault(image.height() + " rows do not make " + slices + " equal slices");
        }
        define(
                bind(TextureTarget.TEXTURE_3D),
                0,
                new Extent(image.width(), image.height() / slices, slices),
                image.texels());
    }

    private void cubeMap() {
        TextureObject cube = bind(TextureTarget.CUBE_MAP);
        for (int face = 0; face < cube.target.faces(); face++) {
            Texture.Level image = image(1 + face);
            if (image.width() != image(1).width() || image.height() != image.width()) {
                throw in.fault("a cube's faces must be squares of one size");
            }
            define(cube, face, image);
        }
    }

    private void copyTexture() {
        Rect from = arguments.rectangle(1);
        Extent size = new Extent(from.width(), from.height(), 1);
        if (size.isEmpty()) throw in.fault("a texture needs a width and a height above 0");
        TexturePlace whole = define(bind(TextureTarget.TEXTURE_2D), 0, size, new int[arguments.blame(size::pixels)]);
        driver.copyToTexture(arguments.origin(), whole, 0, from.x(), from.y());
    }

    private TextureObject bind(TextureTarget target) {
        boolean clamped = target == TextureTarget.CUBE_MAP || target == TextureTarget.RECTANGLE;
        return bind(
                new TextureObject(target), TextureFilter.LINEAR, clamped ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT);
    }

    /** Makes it the unit's only texture. */
    private TextureObject bind(TextureObject texture, TextureFilter filter, Sampler.Wrap wrap) {
        SamplingGroup sampling = texture.sampling.edit();
        sampling.minFilter = filter;
        sampling.magFilter = filter == TextureFilter.NEAREST ? filter : TextureFilter.LINEAR;
        sampling.wrapS = wrap;
        sampling.wrapT = wrap;
        sampling.wrapR = wrap;
        sampling.generateMipmap = texture.target != TextureTarget.RECTANGLE;
        gl.unit().bind(texture);
        gl.unit().enabledTargets = 1 << texture.target.ordinal();
        return texture;
    }

    private static void define(TextureObject texture, int face, Texture.Level image) {
        define(texture, face, new Extent(image.width(), image.height(), 1), image.texels());
    }

    private static TexturePlace define(TextureObject texture, int face, Extent size, int[] texels) {
        TexturePlace whole = TexturePlace.define(
                texture, face, 0, new LevelImage(size.width(), size.height(), size.depth(), BaseFormat.RGBA, texels));
        whole.updateMipmaps();
        return whole;
    }

    /** A part of the unit's texture, at the line's first two numbers. */
    private TexturePlace place(int width, int height, int faceWord) {
        TextureObject texture = SamplingStatements.texture(in, gl);
        int face = faceWord < in.count() ? in.integer(faceWord, "FACE", 0, texture.target.faces() - 1) : 0;
        Rect area = new Rect(
                in.integer(1, "X", 0, Texture.MAX_SIDE), in.integer(2, "Y", 0, Texture.MAX_SIDE), width, height);
        TexturePlace place = new TexturePlace(texture, face, 0, area);
        if (!place.exists()) {
            throw in.fault("the part of " + width + "x" + height + " texels reaches outside the texture");
        }
        return place;
    }

    private void drawPixels(double zoomX, double zoomY) {
        Texture.Level image = image(3);
        windowDraws.pixels(
                position(),
                driver.window.declaredSize,
                new Vector2d(zoomX, zoomY),
                WindowDraws.holderOf(image.width(), image.height(), image.texels()),
                driver.ignored);
    }

    private RasterPosition position() {
        RasterPosition position = new RasterPosition();
        position.setInWindow(gl, in.number(1), in.number(2), 0);
        return position;
    }

    private Texture.Level image(int word) {
        return levels(word).get(0);
    }

    private List<Texture.Level> levels(int word) {
        Path file = arguments.file(word);
        return arguments
                .blame(() -> files.get(file.normalize(), () -> new Texture(0, Mipmaps.of(ImageDecoder.read(file)))))
                .levels();
    }
}
