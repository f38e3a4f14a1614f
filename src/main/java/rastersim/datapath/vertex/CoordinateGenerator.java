package rastersim.datapath.vertex;

import rastersim.command.Attribute;
import rastersim.command.Matrix;
import rastersim.command.geometry.CoordinateSet;
import rastersim.command.geometry.CoordinateSet.Generator;
import rastersim.command.mode.TexGenMode;
import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.fixed.Rounding;

/** Generates a set of texture coordinates, and multiplies it by its texture matrix. */
final class CoordinateGenerator {
    private final Precision precision;
    private final AttributeReader reader;
    private final int fraction;
    private final Operand coordinates;
    private final Direction reflection;
    private final Direction sphere;

    CoordinateGenerator(Precision precision, AttributeReader reader) {
        this.precision = precision;
        this.reader = reader;
        fraction = precision.attributeFraction;
        coordinates = new Operand(precision);
        reflection = new Direction(precision);
        sphere = new Direction(precision);
    }

    /** Appends some of the set's components, a bit each, to a vertex's coordinates. */
    void generate(CoordinateSet set, int components, Attribute own, int vertex, EyeVertex eye, Vertex out) {
        int generated = 0;
        boolean reflected = false;
        for (int i = 0; i < set.generators().size(); i++) {
            Generator generator = set.generators().get(i);
            if (!reflected
                    && (generator.mode() == TexGenMode.SPHERE_MAP || generator.mode() == TexGenMode.REFLECTION_MAP)) {
                reflect(eye);
                reflected = true;
            }
            generate(generator, eye);
            generated |= 1 << generator.component();
        }
        int bits = precision.texcoordFraction;
        for (int i = 0; i < 4; i++) {
            if ((generated >> i & 1) == 0) coordinates.set(i, reader.coordinate(own, vertex, i), -bits);
        }
        Matrix matrix = set.matrix();
        if (matrix != null) coordinates.multiply(matrix);
        for (int left = components; left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            out.coordinates[out.coordinateCount++] =
                    reader.fitCoordinate(matrix == null ? coordinates.value(i, bits) : coordinates.row(i, bits));
        }
    }

    private void generate(Generator generator, EyeVertex eye) {
        int axis = generator.component();
        switch (generator.mode()) {
            case EYE_LINEAR, OBJECT_LINEAR -> {
                eye.position.multiply(generator.plane());
                coordinates.set(axis, eye.position.product[0], eye.position.unit);
            }
            case SPHERE_MAP -> coordinates.set(axis, sphere.component(axis) + (1L << fraction), -fraction - 1);
            case NORMAL_MAP -> coordinates.set(axis, eye.normal.component(axis), -fraction);
            case REFLECTION_MAP -> coordinates.set(axis, reflection.component(axis), -fraction);
        }
    }

    /** Mirrors the view at the surface, and finds the normal of the sphere that would mirror it the same way. */
    private void reflect(EyeVertex eye) {
        Rounding rounding = precision.rounding;
        long twice = 2 * eye.normal.dot(eye.view);
        reflection.set(
                eye.view.x - rounding.shift(twice * eye.normal.x, fraction),
                eye.view.y - rounding.shift(twice * eye.normal.y, fraction),
                eye.view.z - rounding.shift(twice * eye.normal.z, fraction));
        sphere.aim(reflection.x, reflection.y, reflection.z + (1L << fraction));
    }
}
