package rastersim.workload.samples;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

/** The samples that each load one part of the pipeline, or show one feature. */
final class Scenes {
    private static final double TURN = 2 * Math.PI;

    static final String BLINN_PHONG = """
            !!ARBfp1.0
            # Blinn-Phong with a rim light, for each pixel. Directions are in the object's axes.
            ATTRIB facing = fragment.texcoord[1];
            PARAM toLight = {-0.408, 0.572, 0.712};
            PARAM halfway = {-0.22, 0.309, 0.925};
            PARAM rimColor = {0.25, 0.45, 0.8, 3};
            TEMP n, terms, rim, shaded;

            DP3 n.w, facing, facing;
            RSQ n.w, n.w;
            MUL n.xyz, facing, n.w;

            DP3 terms.x, n, toLight;
            DP3 terms.y, n, halfway;
            MOV terms.w, 60;
            LIT terms, terms;
            MAD terms.y, terms.y, 0.85, 0.15;
            MAD shaded, fragment.color, terms.y, terms.z;

            SUB_SAT rim.x, 1, n.z;
            POW rim.x, rim.x, rimColor.w;
            MAD result.color.rgb, rimColor, rim.x, shaded;
            MOV result.color.a, 1;
            END
            """;

    private Scenes() {}

    static Script geometry() {
        Script out = Script.trace("Bound by geometry: 24 knots, 92,160 lit triangles of about a pixel each.");
        out.line("clear color 0.05 0.06 0.1 1").camera(30, 5, 40, 0, 0, 20, 0, 0, 0);
        lit(out);
        for (int i = 0; i < 24; i++) {
            int column = i % 6;
            int row = i / 6;
            out.hue(i / 24.0, 1).place("knot", 2.25 * (column - 2.5), 2.4 * (1.5 - row), 0, 0.85, 15 * i);
        }
        return out;
    }

    static Script fill() {
        Script out =
                Script.trace("Bound by fill: 48 stacks of 16 squares, drawn from back to front with no depth test.");
        out.line("# Each stack fits in the colour cache, so the pixel rate is the limit, and memory is not.");
        out.line("matrix projection").line("ortho", -1, 15, -1, 11, -1, 1).line("matrix modelview");
        out.line("light 0", 0, 0, 1, 0, 1, 1, 1);
        for (int i = 0; i < 48; i++) {
            int column = i % 8;
            int row = i / 8;
            out.hue(0.5 + (column + row) / 14.0, 1).line("push").line("translate", 2 * column, 2 * row, 0);
            out.line("scale", (column + row) % 2 == 0 ? 1 : -1, 1, 1)
                    .mesh("whirl")
                    .line("pop");
        }
        return out;
    }

    static Script memory() {
        Script out = Script.trace("Bound by memory: a 4 MiB texture, minified without mipmaps, misses its cache.");
        out.camera(45, 0.5, 40, 0, 7, 3.5, 0, 0, 0).line("rotate", 30, 0, 1, 0);
        return out.line("texture assets/mosaic.png bilinear").ground(-12, 12, 12, -12, 6);
    }

    static Script texturing() {
        Script out =
                Script.trace("Left to right: nearest, bilinear and trilinear floors; repeat, clamp and mirror panels.");
        out.backdrop(
                new double[] {-1, 0.1, 0.1, 0.14}, new double[] {0.4, 0.3, 0.36, 0.48}, new double[] {1, 0.08, 0.1, 0.2
                });
        out.camera(50, 0.5, 200, 0, 2, 7, 0, 0.7, 0).line("color", 1, 1, 1);
        String[] filters = {"nearest", "bilinear", "trilinear"};
        String[] wraps = {"repeat", "clamp", "mirror"};
        for (int i = 0; i < 3; i++) {
            out.line("texture assets/tile.png " + filters[i]).ground(2.4 * i - 3.55, 2.4 * i - 1.25, 6, -100, 0.8);
        }
        for (int i = 0; i < 3; i++) {
            out.line("texture assets/marble.png bilinear " + wraps[i]).line("begin triangle-strip");
            for (int corner = 0; corner < 4; corner++) {
                int u = corner % 2;
                int v = corner / 2;
                out.line("uv", 3 * u - 1, 3 * v - 1).line("vertex", 2.4 * i - 3.2 + 1.6 * u, 1.95 + 1.6 * v, 0);
            }
            out.line("end");
        }
        return out;
    }

    static Script transparency() {
        Script out = Script.trace("An alpha-tested cage, then blended glass from far to near.");
        out.backdrop(new double[] {-1, 0.2, 0.22, 0.3}, new double[] {1, 0.03, 0.04, 0.08});
        out.camera(38, 1, 30, 3, 3, 7.5, 0, -0.2, 0);
        lit(out);
        out.line("color", 0.9, 0.9, 0.95).place("knot", 0, 0, 0, 0.95, 20);
        out.section("Fragments can be discarded, so depth is written late.");
        out.line("cull none").line("texture assets/lattice.png bilinear").line("alphatest greater", 0.5);
        out.place("cube", 0, 0, 0, 1.15, 0)
                .line("alphatest off")
                .line("texture off")
                .line("cull back");
        out.section("Glass tests depth but does not write it.");
        out.line("blend src-alpha one-minus-src-alpha").line("depthwrite off");
        for (int step : new int[] {5, 4, 6, 3, 7, 2, 8, 1, 9, 0}) {
            double angle = TURN * step / 10 + 0.38;
            out.hue(step / 10.0, 0.5).place("sphere", 2.5 * sin(angle), -0.6, 2.5 * cos(angle), 0.68, 0);
        }
        return out;
    }

    static Script wireframe() {
        Script out = Script.trace("Lines and points: a rippled surface, with hidden lines removed by a depth pass.");
        out.line("clear color 0.03 0.04 0.08 1")
                .camera(36, 1, 20, 2, 1.9, 2.7, 0, -0.15, 0)
                .line("depth lequal");
        int cells = 24;
        out.section("The surface, a little lower, in the colour of the background.")
                .line("color", 0.03, 0.04, 0.08);
        for (int row = 0; row < cells; row++) {
            out.line("begin triangle-strip");
            for (int i = 0; i < 2 * (cells + 1); i++) ripple(out, i / 2, row + i % 2, cells, -0.012);
            out.line("end");
        }
        out.section("The lines.");
        for (int line = 0; line < 2 * (cells + 1); line++) {
            int across = line / 2;
            out.hue(0.4 + 0.5 * across / cells, 1).line("begin line-strip");
            for (int i = 0; i <= cells; i++) {
                ripple(out, line % 2 == 0 ? i : across, line % 2 == 0 ? across : i, cells, 0);
            }
            out.line("end");
        }
        out.section("A wide frame, with a point at each corner.").line("color", 1, 0.85, 0.5);
        for (String kind : new String[] {"line-loop", "points"}) {
            out.line(kind.equals("points") ? "pointsize 9" : "linewidth 3").line("begin " + kind);
            for (int corner = 0; corner < 4; corner++) {
                out.line("vertex", (corner + 1) % 4 < 2 ? 1.05 : -1.05, -0.2, corner < 2 ? 1.05 : -1.05);
            }
            out.line("end");
        }
        return out;
    }

    private static void ripple(Script out, int column, int row, int cells, double lift) {
        double x = 2.0 * column / cells - 1;
        double z = 2.0 * row / cells - 1;
        double radius = StrictMath.hypot(x, z);
        out.line("vertex", x, lift + 0.55 * cos(8 * radius) / (1 + 9 * radius * radius), z);
    }

    static Script perPixelLighting() {
        Script out = Script.trace("A fragment program lights each pixel; its length sets the fragment stage's rate.");
        out.backdrop(new double[] {-1, 0.1, 0.12, 0.2}, new double[] {1, 0.02, 0.02, 0.05});
        out.camera(28, 1, 20, 0, 0, 5, 0, 0, 0).line("depth less").line("cull back");
        out.line("program assets/blinn-phong.fp").line("color", 0.85, 0.2, 0.15).place("knot", 0, -0.12, 0, 1.05, 0);
        for (int side = -1; side <= 1; side += 2) {
            out.hue(0.33 + 0.19 * side, 1).place("sphere", 1.15 * side, 0.72, 0, 0.3, 0);
        }
        return out;
    }

    private static void lit(Script out) {
        out.line("depth less").line("cull back").line("specular", 0.6, 0.6, 0.6, 30);
        out.line("light 0", -0.4, 0.7, 1, 0, 0.8, 0.78, 0.7).line("light 1", 1, -0.3, 0.3, 0, 0.2, 0.25, 0.4);
    }
}
