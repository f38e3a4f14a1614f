package rastersim.export.trace;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.testing.RandomScene;
import rastersim.testing.Traces;

/** What the tests of traces draw. */
final class Scenes {
    /** Two frames, with a draw for every fate, in the order of {@link #FATES}. */
    static final Recording EVERY_FATE =
            Traces.of(Traces.pixels(32, 32) + "clear color 0 0 1 1 depth 1;depth less;cull back;"
                    + "color 1 0 0;" + triangle(0.5)
                    + triangle(0.75)
                    + "alphatest greater 0.5;" + triangle(0.75)
                    + "color 1 0 0 0.25;" + triangle(0.25) + "alphatest off;"
                    + Traces.draw("triangles", 2, 2, 30, 2, 2, 30)
                    + Traces.draw("triangles", 4.6, 4.6, 4.6, 4.9, 4.9, 4.6)
                    + Traces.draw("triangles", 4.4, 4.6, 5.6, 5.8, 5.6, 5.7)
                    + Traces.draw("triangles", -20, 5, 5, -20, -20, -20)
                    + Traces.draw("triangles", 40, 2, 40, 30, 70, 2)
                    + "frame;color 0 1 0 0.5;blend src-alpha one-minus-src-alpha;"
                    + Traces.draw("triangles", 2, 2, 2, 60, 60, 2));

    static final List<String> FATES = List.of(
            "written",
            "hidden_early",
            "hidden_late",
            "discarded",
            "culled_facing",
            "culled_empty",
            "no_fragments",
            "outside",
            "frustum_culled",
            "written");

    private static final int PAIRINGS = 12;

    private static final List<String> MACHINES = List.of(
            "host.geometry=setup dispatch.parameter_sets=1 rasterizer.traversal=serpentine rasterizer.tie_rule=none "
                    + "rasterizer.sample_position=corner",
            "host.geometry=transform framebuffer.color=on-chip framebuffer.chip_pixels=1024 framebuffer.clear=write",
            "pipeline.backends=3 scanout.mode=640x480 framebuffer.depth=memory framebuffer.clear=write");

    private Scenes() {}

    private static String triangle(double depth) {
        return "begin triangles;vertex 2 2 Z;vertex 2 30 Z;vertex 30 2 Z;end;".replace("Z", "" + depth);
    }

    static Recording random(int seed) {
        return Traces.of(RandomScene.text(new Random(seed)));
    }

    /**
     * Seeds 0 to 11 give every pairing of pipeline mode with samples and with clipper, and later ones other machines.
     */
    static Config design(int seed) {
        return seed < PAIRINGS
                ? pairing(seed)
                : Traces.change(pairing(seed), MACHINES.get(seed - PAIRINGS).split(" "));
    }

    private static Config pairing(int seed) {
        return Traces.design(
                "pipeline.mode=" + (seed % 2 == 0 ? "immediate" : "binned"),
                "pipeline.samples=" + (seed % 4 < 2 ? 1 : 4),
                "clipper.mode="
                        + List.of("frustum", "guard-band", "homogeneous").get(seed % 3),
                "rasterizer.lines="
                        + List.of("midpoint", "triangles", "rectangle").get(seed / 4 % 3),
                "fifo.depth=" + (1 + seed % 5),
                "early_z.enabled=" + (seed % 7 != 6),
                "binner.buffer_bytes=4096",
                "command.culling=clusters",
                "command.cluster_size=4");
    }

    static IntStream seeds() {
        return IntStream.range(0, PAIRINGS + MACHINES.size());
    }
}
