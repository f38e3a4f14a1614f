package rastersim.datapath.render;

import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Traversal;
import rastersim.config.Config;
import rastersim.datapath.Box;
import rastersim.datapath.Fates;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.fragment.FragmentShader;
import rastersim.datapath.output.Blender;
import rastersim.datapath.output.DepthTester;
import rastersim.datapath.raster.Rasterizer;
import rastersim.datapath.texture.TextureUnit;
import rastersim.fixed.Saturations;

/** Rasterizes, tests, shades and blends shapes, in its own share of the framebuffer's rows. */
public final class Painter {
    /** The rows are dealt out to the painters in bands of this many. */
    private static final int BAND = 32;

    public final Fates fates = new Fates();

    private final int place;
    private final int painters;
    private final Rasterizer rasterizer;
    private final FragmentShader shader;
    private final TextureUnit textures;
    private final DepthTester depth;
    private final Blender blender;
    private final Box part = new Box();
    private final Quad quad = new Quad();

    /** The painter is one of several, with a place from 0. */
    public Painter(
            Config config, Precision precision, Saturations saturations, Framebuffer target, int place, int painters) {
        this.place = place;
        this.painters = painters;
        // Every traversal and tile size covers the same samples, so the quickest will do.
        rasterizer =
                new Rasterizer(Traversal.EDGE_WALK, config.get(BackEndSettings.LINES), 64, target.samples(), precision);
        shader = new FragmentShader(precision, saturations, target);
        textures = new TextureUnit(precision, null);
        depth = new DepthTester(target);
        blender = new Blender(target, precision);
    }

    public void paint(ShapeBatch batch) {
        for (int i = 0; i < batch.size(); i++) {
            Shape shape = batch.shape(i);
            Box box = shape.box;
            if (box.isEmpty()) continue;
            // A line walker goes along the whole line whatever rows it is given, so it goes once.
            if (shape.kind == Shape.Kind.LINE) {
                paint(shape, box);
                continue;
            }
            for (int band = box.top / BAND; band * BAND < box.bottom; band++) {
                if (band % painters != place) continue;
                paint(
                        shape,
                        part.set(box.left, band * BAND, box.right, (band + 1) * BAND)
                                .intersect(box));
            }
        }
    }

    private void paint(Shape shape, Box within) {
        boolean shared = shape.kind == Shape.Kind.LINE;
        boolean late = shape.state.output.lateDepth;
        boolean early = shape.state.output.testsDepth && !late;
        rasterizer.start(shape, within);
        while (!rasterizer.isDone()) {
            if (!rasterizer.step(quad) || (shared && quad.y / BAND % painters != place)) continue;
            fates.rasterized += quad.fragments();
            if (early) depth.test(quad);
            if (quad.mask == 0) continue;
            int shaded = quad.fragments();
            for (boolean waits = shader.start(shape.attributes, quad); waits; waits = shader.resume(quad)) {
                textures.address(quad);
                textures.filter(quad);
            }
            int discarded = shaded - quad.fragments();
            if (late) depth.test(quad);
            int transparent = Integer.bitCount(Blender.transparent(quad));
            fates.transparent += discarded + transparent;
            fates.visible += quad.fragments() - transparent;
            blender.write(quad);
        }
    }
}
