package rastersim.workload.samples;

import java.util.HashMap;
import java.util.Map;

/** Traces that differ only in the size of their triangles, and a sliver. */
final class TriangleSizes {
    private static final int TRIANGLES = 96;

    private TriangleSizes() {}

    static Map<String, Object> texts() {
        Map<String, Object> texts = new HashMap<>();
        texts.put("assets/rosette.obj", rosette());
        for (int side = 2; side <= 256; side *= 2) {
            Script trace = inPixels(TRIANGLES + " triangles with sides of " + side + " pixels, at all angles.");
            texts.put(
                    "sizes/%03d.rtrace".formatted(side),
                    trace.line("translate 320 240 0")
                            .line("scale", side, side, 1)
                            .line("mesh ../assets/rosette.obj"));
        }
        Script sliver = inPixels("A triangle 400 pixels long and at most a quarter of a pixel thick.");
        sliver.line("begin triangles")
                .line("vertex 10.25 10.25")
                .line("vertex 410.25 210.25")
                .line("vertex 410.25 210.5");
        texts.put("sliver.rtrace", sliver.line("end"));
        return texts;
    }

    private static Script inPixels(String purpose) {
        return Script.trace(purpose)
                .line("matrix projection")
                .line("ortho 0 640 0 480 -1 1")
                .line("matrix modelview");
    }

    /** Equilateral triangles of side 1, on a ring round the origin, each turned further and in its own colour. */
    private static Script rosette() {
        Script obj = new Script();
        for (int i = 0; i < TRIANGLES; i++) {
            double turn = 2 * Math.PI * i / TRIANGLES;
            for (int corner = 0; corner < 3; corner++) {
                double angle = 5 * turn + 2 * Math.PI * corner / 3;
                double x = 0.3 * StrictMath.cos(turn) + StrictMath.cos(angle) / Math.sqrt(3);
                double y = 0.3 * StrictMath.sin(turn) + StrictMath.sin(angle) / Math.sqrt(3);
                obj.line(
                        "v",
                        x,
                        y,
                        0,
                        0.6 + 0.4 * StrictMath.cos(turn),
                        0.3 + 0.3 * corner,
                        0.6 + 0.4 * StrictMath.sin(turn));
            }
            obj.line("f -3 -2 -1");
        }
        return obj;
    }
}
