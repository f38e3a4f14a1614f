package rastersim.pipeline.part;

import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.clip.Clipper;
import rastersim.datapath.fragment.FragmentShader;
import rastersim.datapath.output.Blender;
import rastersim.datapath.output.DepthTester;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.datapath.raster.Rasterizer;
import rastersim.datapath.setup.Setup;
import rastersim.datapath.texture.TexelObserver;
import rastersim.datapath.texture.TextureUnit;
import rastersim.datapath.vertex.PrimitiveAssembler;
import rastersim.fixed.Saturations;
import rastersim.memory.store.LineList;
import rastersim.pipeline.count.PixelCounts;

/** Makes the datapath units that the stages call. These compute; a replay has others, which answer from a tape. */
public class Arithmetic {
    public Framebuffer framebuffer(Size pixels, Config config, Precision precision) {
        return new Framebuffer(pixels, config, precision);
    }

    public PostTransformCache postTransformCache(Chip chip, int slots) {
        return new PostTransformCache(chip, slots);
    }

    public PrimitiveAssembler assembler(Chip chip) {
        return new PrimitiveAssembler(chip.precision(), chip.saturations());
    }

    public Clipper clipper(Chip chip) {
        return new Clipper(chip.precision(), chip.get(GeometrySettings.CLIPPER_MODE));
    }

    public Setup setup(Chip chip, Saturations saturations) {
        return new Setup(chip.config(), chip.precision(), saturations);
    }

    public Rasterizer rasterizer(Chip chip) {
        return new Rasterizer(
                chip.get(BackEndSettings.TRAVERSAL),
                chip.get(BackEndSettings.LINES),
                chip.tiles().side(),
                chip.target().samples(),
                chip.precision());
    }

    public HierarchicalZ hierarchicalZ(Chip chip) {
        return new HierarchicalZ(chip.tiles(), chip.precision());
    }

    public DepthTester depthTester(Chip chip) {
        return new DepthTester(chip.target());
    }

    public FragmentShader fragmentShader(Chip chip) {
        return new FragmentShader(chip.precision(), chip.saturations(), chip.target());
    }

    /** The observer, if there is one, adds the lines that a quad reads to the list. */
    public TextureUnit textureUnit(Chip chip, @Nullable TexelObserver observer, LineList lines) {
        return new TextureUnit(chip.precision(), observer);
    }

    public Blender blender(Chip chip) {
        return new Blender(chip.target(), chip.precision());
    }

    public PixelCounts pixelCounts(Framebuffer target) {
        return new PixelCounts(target.pixels(), target.samples());
    }
}
