package rastersim.workload.samples;

import java.util.Random;

/** The embedded demo: a colonnade at dusk, mirrored in a polished floor. */
final class Demo {
    private static final int BAYS = 7;
    private static final double BAY = 3.2;
    private static final double AISLE = 3.1;
    private static final double FIRST_COLUMN = 3.2;

    private Demo() {}

    static Script trace() {
        Script out = Script.trace("A colonnade at dusk: large and tiny triangles, near-plane clipping and overdraw.");
        sky(out);
        out.camera(52, 0.5, 400, 1.15, 1.25, 5.6, -0.35, 1.62, 0);
        out.line("depth less").line("cull back").line("ambient", 0.2, 0.18, 0.3);
        out.section("The reflection: the scene upside down, which turns its winding round.");
        out.line("push").line("scale", 1, -1, 1).line("front cw");
        scene(out);
        out.line("pop").line("front ccw");
        out.section("The floor lets the reflection through. It passes under the eye, so the near plane cuts it.");
        out.line("light 0 off").line("light 1 off").line("light 2 off");
        out.line("texture assets/marble.png trilinear").line("blend src-alpha one-minus-src-alpha");
        out.line("color", 0.62, 0.5, 0.56, 0.55).ground(-200, 200, 20, -300, 2.4);
        out.line("texture off").line("blend off");
        out.section("The scene itself.");
        scene(out);
        return out;
    }

    private static void sky(Script out) {
        out.section("Sky, stars and the glow of the sun, in screen space.");
        out.backdrop(
                new double[] {-1, 0.04, 0.05, 0.14},
                new double[] {-0.5, 0.3, 0.17, 0.32},
                new double[] {-0.13, 1, 0.62, 0.32},
                new double[] {0.12, 0.72, 0.32, 0.38},
                new double[] {0.5, 0.22, 0.15, 0.38},
                new double[] {1, 0.04, 0.06, 0.2});
        Random random = new Random(7);
        out.line("color", 0.85, 0.85, 1).line("begin points");
        for (int i = 0; i < 60; i++) out.line("vertex", 2 * random.nextDouble() - 1, 0.45 + 0.55 * random.nextDouble());
        out.line("end").line("texture assets/glow.png bilinear clamp").line("blend src-alpha one");
        out.line("color", 1, 0.8, 0.5).line("begin triangle-strip");
        for (int corner = 0; corner < 4; corner++) {
            int u = corner % 2;
            int v = corner / 2;
            out.line("uv", u, v).line("vertex", 0.05 + 0.75 * u, -0.55 + 0.86 * v);
        }
        out.line("end").line("texture off").line("blend off").section("The camera.");
    }

    private static void scene(Script out) {
        out.line("light 0", 0.75, 0.3, -0.6, 0, 1, 0.6, 0.3);
        out.line("light 1", -0.4, 0.7, 0.8, 0, 0.22, 0.27, 0.45);
        out.line("light 2", 1.2, 2.6, 3, 1, 0.55, 0.45, 0.33);
        out.line("specular", 0.9, 0.85, 0.7, 40).line("color", 1, 0.7, 0.2);
        out.place("knot", -0.55, 1.72, 0, 1.12, 24);
        double[][] spheres = {{1.45, 1.3, 0.38}, {-1.5, 1.9, 0.27}, {0.25, 2.2, 0.16}, {1.7, -3.5, 0.3}, {0.9, -10, 0.3}
        };
        double[][] colors = {{0.1, 0.65, 0.7}, {0.85, 0.15, 0.2}, {0.9, 0.9, 0.95}, {0.45, 0.3, 0.9}, {0.3, 0.75, 0.3}};
        for (int i = 0; i < spheres.length; i++) {
            double radius = spheres[i][2];
            out.line("color", colors[i]).place("sphere", spheres[i][0], radius, spheres[i][1], radius, 0);
        }
        out.line("specular", 0, 0, 0, 1).line("color", 0.3, 0.27, 0.36);
        block(out, -0.55, 0.08, 0, 0.75, 0.08, 0.75);
        block(out, -0.55, 0.29, 0, 0.5, 0.13, 0.5);
        out.line("color", 0.92, 0.86, 0.8);
        for (int side = -1; side <= 1; side += 2) {
            for (int bay = 0; bay <= BAYS; bay++) out.place("column", side * AISLE, 0, FIRST_COLUMN - bay * BAY, 1, 0);
            double length = BAYS * BAY / 2;
            block(out, side * AISLE, 4.22, FIRST_COLUMN - length, 0.42, 0.22, length + 0.6);
        }
    }

    /** A box by its centre and half its size. */
    private static void block(Script out, double x, double y, double z, double... halves) {
        out.line("push")
                .line("translate", x, y, z)
                .line("scale", halves)
                .mesh("cube")
                .line("pop");
    }
}
