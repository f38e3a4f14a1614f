package rastersim.workload.samples;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.function.BiFunction;
import org.joml.Vector3d;

/** The sample meshes, as OBJ text without normals or materials. */
final class Shapes {
    private static final double TURN = 2 * Math.PI;

    private Shapes() {}

    /** A tube along a trefoil, of radius about 1. */
    static String knot() {
        int segments = 160;
        int sides = 12;
        return tube(segments, true, sides, (ring, side) -> {
            double t = TURN * ring / segments;
            Vector3d centre = trefoil(t);
            Vector3d along = trefoil(t + 1e-3).sub(trefoil(t - 1e-3));
            Vector3d across = along.cross(0, 0, 1, new Vector3d()).normalize();
            Vector3d above = along.cross(across, new Vector3d()).normalize();
            double angle = TURN * side / sides;
            return centre.add(across.mul(0.17 * cos(angle))).add(above.mul(0.17 * sin(angle)));
        });
    }

    private static Vector3d trefoil(double t) {
        return new Vector3d(sin(t) + 2 * sin(2 * t), 2 * cos(2 * t) - cos(t), -1.2 * sin(3 * t)).mul(0.3);
    }

    /** Of radius 1. Each pole is a ring drawn together to a point. */
    static String sphere() {
        int rings = 17;
        int sides = 28;
        return tube(rings, false, sides, (ring, side) -> {
            double latitude = Math.PI * ring / (rings - 1);
            return around(sin(latitude), -cos(latitude), TURN * side / sides);
        });
    }

    /** A fluted column, 4 high, with a base and a capital. */
    static String column() {
        // Radius, height and depth of the flutes. Rings in close pairs keep an edge sharp under averaged normals.
        double[][] profile = {
            {0.42, 0, 0},
            {0.42, 0.12, 0},
            {0.41, 0.14, 0},
            {0.35, 0.16, 0},
            {0.37, 0.22, 0},
            {0.33, 0.28, 0},
            {0.29, 0.32, 0.03},
            {0.285, 1.2, 0.03},
            {0.27, 2.4, 0.03},
            {0.24, 3.66, 0.025},
            {0.28, 3.7, 0},
            {0.27, 3.76, 0},
            {0.38, 3.88, 0},
            {0.39, 3.9, 0},
            {0.39, 4, 0}
        };
        int sides = 36;
        return tube(profile.length, false, sides, (ring, side) -> {
            double radius = profile[ring][0] - (side % 3 == 0 ? 0 : profile[ring][2]);
            return around(radius, profile[ring][1], TURN * side / sides);
        });
    }

    /** From -1 to 1 on each axis, with sharp edges and the whole texture on each face. */
    static String cube() {
        Script obj = new Script();
        int[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
        for (int[] corner : corners) obj.line("vt", corner[0], corner[1]);
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            int sign = face % 2 == 0 ? 1 : -1;
            for (int[] corner : corners) {
                double[] position = new double[3];
                position[axis] = sign;
                position[(axis + 1) % 3] = sign * (2 * corner[0] - 1);
                position[(axis + 2) % 3] = 2 * corner[1] - 1;
                obj.line("v", position);
            }
            obj.line("f -4/1 -3/2 -2/3 -1/4");
        }
        return obj.toString();
    }

    /** Sixteen squares from -1 to 1, each inscribed in the one before. Their normals lean, to shade them. */
    static String whirl() {
        Script obj = new Script().line("vn", 0, 0, 1).line("vn", 0, 0.98, 0.2);
        double step = 0.08;
        double radius = Math.sqrt(2);
        double angle = TURN / 8;
        for (int square = 0; square < 16; square++) {
            for (int corner = 0; corner < 4; corner++) {
                obj.line("v", radius * cos(angle + TURN * corner / 4), radius * sin(angle + TURN * corner / 4), 0);
            }
            obj.line(square % 2 == 0 ? "f -4//1 -3//1 -2//1 -1//1" : "f -4//2 -3//1 -2//2 -1//1");
            radius *= StrictMath.hypot(step, 1 - step);
            angle += StrictMath.atan2(step, 1 - step);
        }
        return obj.toString();
    }

    private static Vector3d around(double radius, double height, double angle) {
        return new Vector3d(radius * sin(angle), height, radius * cos(angle));
    }

    /** Rings of points, joined by quads. */
    private static String tube(int rings, boolean closed, int sides, BiFunction<Integer, Integer, Vector3d> point) {
        Script obj = new Script();
        for (int i = 0; i < rings * sides; i++) {
            Vector3d position = point.apply(i / sides, i % sides);
            obj.line("v", position.x, position.y, position.z);
        }
        for (int i = 0; i < (closed ? rings : rings - 1) * sides; i++) {
            int lower = 1 + i / sides * sides;
            int upper = 1 + (i / sides + 1) % rings * sides;
            int side = i % sides;
            int next = (side + 1) % sides;
            obj.line("f", lower + side, lower + next, upper + next, upper + side);
        }
        return obj.toString();
    }
}
