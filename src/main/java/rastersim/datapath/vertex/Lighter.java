package rastersim.datapath.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.geometry.Lighting;
import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.fixed.Saturations;

/** OpenGL's per-vertex lighting: emission, ambient, Lambert and Blinn-Phong, on one side or two. */
final class Lighter {
    /** The caller puts the vertex's own colour here, unclamped. */
    final int[] color = new int[4];

    private final Precision precision;
    private final Saturations.Limit factor;
    private final Operand powers;
    private final int[] channels = new int[Vertex.CHANNELS];
    private @Nullable Scene scene;

    /** A draw's lighting in the design's formats. */
    private record Scene(
            Lighting source,
            int[] ambient,
            Lamp[] lamps,
            LitSurface front,
            @Nullable LitSurface back) {}

    Lighter(Precision precision, Saturations saturations) {
        this.precision = precision;
        factor = saturations.limit(
                "light intensity", (1L << (Lamp.FACTOR_INTEGER_BITS + precision.attributeFraction)) - 1);
        powers = new Operand(precision);
    }

    /** Gives a vertex its colours. */
    void light(Lighting lighting, EyeVertex eye, Vertex out) {
        Scene loaded = load(lighting);
        LitSurface front = loaded.front;
        LitSurface back = loaded.back;
        Direction view = lighting.localViewer() ? eye.view : null;
        front.start(loaded.ambient);
        if (back != null) back.start(loaded.ambient);
        for (Lamp lamp : loaded.lamps) {
            lamp.shineOn(eye.position, powers, factor);
            front.add(lamp, eye.normal, view, 1);
            if (back != null) back.add(lamp, eye.normal, view, -1);
        }
        front.finish(lighting.separateSpecular(), channels);
        out.setColors(channels);
        if (back != null) back.finish(lighting.separateSpecular(), out.back);
    }

    @SuppressWarnings("ReferenceEquality") // Only asks whether the draw has changed.
    private Scene load(Lighting lighting) {
        if (scene != null && scene.source == lighting) return scene;
        Lamp[] lamps = new Lamp[lighting.lights().size()];
        for (int i = 0; i < lamps.length; i++) {
            lamps[i] = new Lamp(lighting.lights().get(i), precision);
        }
        scene = new Scene(
                lighting,
                precision.narrowColor(lighting.ambient()),
                lamps,
                new LitSurface(lighting.front(), color, precision, factor),
                lighting.back() == null ? null : new LitSurface(lighting.back(), color, precision, factor));
        return scene;
    }
}
