package rastersim.pipeline.replay;

import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.datapath.DrawState;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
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
import rastersim.pipeline.part.Arithmetic;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.IndexedPrimitive;
import rastersim.pipeline.part.PostTransformCache;

/**
 * Units that record their answers, or play them back. The tape of the work has geometry and shading, which are the
 * same in whichever order quads come. The tape of the order, if there is one, has the walks and the depth tests.
 */
final class TapedArithmetic extends Arithmetic {
    private final Tape work;
    private final @Nullable Tape order;
    private final ShadingLog shading;

    private final @Nullable Framebuffer spare;

    TapedArithmetic(Tape work, @Nullable Tape order, @Nullable Framebuffer spare) {
        this.spare = spare;
        this.work = work;
        this.order = order;
        shading = new ShadingLog(work.nextTrack());
    }

    @Override
    public Framebuffer framebuffer(Size pixels, Config config, Precision precision) {
        return new Framebuffer(pixels, config, precision, spare);
    }

    @Override
    public PostTransformCache postTransformCache(Chip chip, int slots) {
        if (work.isRecording()) return super.postTransformCache(chip, slots);
        return new PostTransformCache(chip, slots) {
            @Override
            public void assemble(IndexedPrimitive corners, Primitive primitive) {
                primitive.comeFrom(corners);
                primitive.corners = corners.count;
            }
        };
    }

    @Override
    public PrimitiveAssembler assembler(Chip chip) {
        if (work.isRecording()) return super.assembler(chip);
        return new PrimitiveAssembler(chip.precision(), chip.saturations()) {
            @Override
            public void assemble(DrawState state, int index, Primitive primitive) {
                primitive.state = state;
                primitive.corners = state.geometry().topology().corners();
                primitive.primitive = state.firstPrimitive + index;
            }
        };
    }

    @Override
    public Clipper clipper(Chip chip) {
        return new TapedClipper(chip, work.nextTrack());
    }

    @Override
    public Setup setup(Chip chip, Saturations saturations) {
        boolean walks = order == null || order.isRecording();
        boolean cuts = TapeKeys.walksByTile(chip.config()) || chip.strips().count() > 1;
        return new TapedSetup(chip, saturations, work, work.isRecording() || walks || cuts);
    }

    @Override
    public Rasterizer rasterizer(Chip chip) {
        return order == null ? super.rasterizer(chip) : new TapedRasterizer(chip, order.nextTrack());
    }

    @Override
    public HierarchicalZ hierarchicalZ(Chip chip) {
        return order == null ? super.hierarchicalZ(chip) : new TapedHierarchicalZ(chip, order);
    }

    @Override
    public DepthTester depthTester(Chip chip) {
        return order == null ? super.depthTester(chip) : new TapedDepthTester(chip, order.nextTrack());
    }

    @Override
    public FragmentShader fragmentShader(Chip chip) {
        return new TapedFragmentShader(chip, shading);
    }

    @Override
    public TextureUnit textureUnit(Chip chip, @Nullable TexelObserver observer, LineList lines) {
        return new TapedTextureUnit(chip, observer, lines, shading);
    }

    @Override
    public Blender blender(Chip chip) {
        if (work.isRecording()) return super.blender(chip);
        return new Blender(chip.target(), chip.precision()) {
            @Override
            public void write(Quad quad) {}
        };
    }

    @Override
    public PixelCounts pixelCounts(Framebuffer target) {
        return work.isRecording() ? super.pixelCounts(target) : new PlayedPixelCounts(work.findings.run());
    }
}
