package rastersim.workload.gl.pixels;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Vector2dc;
import rastersim.command.Sampler;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.command.mode.BaseFormat;
import rastersim.command.mode.TextureFilter;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.driver.VertexArrays;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.LevelImage;
import rastersim.workload.gl.state.fragment.SamplingGroup;
import rastersim.workload.gl.state.fragment.TexEnvGroup;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TexturePlace;
import rastersim.workload.gl.state.fragment.TextureUnitState;

/** Draws bitmaps and rectangles of pixels as quads in window coordinates, under the program's fragment state. */
public final class WindowDraws {
    /** Keeps a raster position that rounding has left just below a whole pixel on that pixel. */
    private static final double SLACK = 1e-4;

    private final GlState program;
    private final BiConsumer<GlState, VertexArrays> quads;
    private final GlState own = new GlState();

    public WindowDraws(GlState program, BiConsumer<GlState, VertexArrays> quads) {
        this.program = program;
        this.quads = quads;
        own.transform.edit().zeroToOneDepth = true;
    }

    /** Draws a quad for each run of pixels that are not 0. The bitmap starts that far from the raster position. */
    public void bitmap(RasterPosition at, Size window, Vector2dc offset, int width, int[] bits) {
        double left = Math.floor(at.x + offset.x() + SLACK);
        double bottom = Math.floor(at.y + offset.y() + SLACK);
        DoubleArrayList corners = new DoubleArrayList();
        for (int row = 0; row * width < bits.length; row++) {
            int start = 0;
            for (int x = 0; x <= width; x++) {
                if (x < width && bits[row * width + x] != 0) continue;
                if (x > start) corners.add(quad(left + start, bottom + row, x - start, 1, at.depth));
                start = x + 1;
            }
        }
        prepare(at, window);
        own.fragmentProgram.restore(program.fragmentProgram.get());
        for (int i = 0; i < GlState.TEXTURE_UNITS; i++) {
            TextureUnitState unit = program.units.get(i);
            own.units.get(i).enabledTargets = unit.enabledTargets;
            own.units.get(i).environment.restore(unit.environment.get());
            for (TextureTarget target : TextureTarget.values()) own.units.get(i).bind(unit.bound(target));
        }
        if (!corners.isEmpty()) quads.accept(own, new VertexArrays(corners.toArray(), 3));
    }

    /** A texture for {@link #pixels} to draw; returns the whole of its image. */
    public static TexturePlace holderOf(int width, int height, int[] pixels) {
        TextureObject texture = new TextureObject(TextureTarget.TEXTURE_2D);
        SamplingGroup sampling = texture.sampling.edit();
        sampling.minFilter = TextureFilter.NEAREST;
        sampling.magFilter = TextureFilter.NEAREST;
        sampling.wrapS = Sampler.Wrap.CLAMP;
        sampling.wrapT = Sampler.Wrap.CLAMP;
        return TexturePlace.define(texture, 0, 0, new LevelImage(width, height, 1, BaseFormat.RGBA, pixels));
    }

    /** Draws an image from the raster position on. It takes the place of textures and of a program, which are named. */
    public void pixels(RasterPosition at, Size window, Vector2dc zoom, TexturePlace image, Consumer<String> ignored) {
        if (program.fragmentProgram.get().active() != null
                || program.units.stream().anyMatch(unit -> unit.active() != null)) {
            ignored.accept("the texturing of a rectangle of pixels");
        }
        prepare(at, window);
        own.fragmentProgram.edit().enabled = false;
        own.units.forEach(unit -> unit.enabledTargets = 0);
        own.unit().enable(TextureTarget.TEXTURE_2D, true);
        own.unit().bind(image.texture());
        own.unit().environment.edit().mode = TexEnvGroup.Mode.REPLACE;
        double[] corners = quad(
                at.x,
                at.y,
                zoom.x() * image.area().width(),
                zoom.y() * image.area().height(),
                at.depth);
        quads.accept(own, new VertexArrays(corners, 3).set(Slots.TEX_COORD, new float[] {0, 0, 1, 0, 1, 1, 0, 1}, 2));
    }

    private static double[] quad(double x, double y, double width, double height, double z) {
        return new double[] {x, y, z, x + width, y, z, x + width, y + height, z, x, y + height, z};
    }

    private void prepare(RasterPosition at, Size window) {
        own.projection.load(
                new Matrix4d().translation(-1, -1, 0).scale(2.0 / window.width(), 2.0 / window.height(), 1));
        own.current.setAll(at.values);
        own.viewport.edit().scissor = program.viewport.get().scissor;
        own.viewport.edit().scissorTest = program.viewport.get().scissorTest;
        own.fog.restore(program.fog.get());
        own.fog.edit().usesCoordinate = true;
        own.stencil.restore(program.stencil.get());
        own.stencil.edit().back = program.stencil.get().front;
        own.stencil.edit().twoSided = false;
        own.depth.restore(program.depth.get());
        own.color.restore(program.color.get());
    }
}
