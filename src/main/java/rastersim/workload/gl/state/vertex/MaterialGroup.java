package rastersim.workload.gl.state.vertex;

import java.util.stream.Stream;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.workload.gl.state.StateGroup;

/** The material of one side. While a property follows the vertex colour, its value here is not used. */
public final class MaterialGroup extends StateGroup {
    public static final int MAX_SHININESS = 128;

    public Vector4dc ambient = new Vector4d(0.2, 0.2, 0.2, 1);
    public Vector4dc diffuse = new Vector4d(0.8, 0.8, 0.8, 1);
    public Vector4dc specular = new Vector4d(0, 0, 0, 1);
    public Vector4dc emission = new Vector4d(0, 0, 0, 1);
    public double shininess;

    /** One or two of the colours. */
    public enum Property {
        AMBIENT,
        DIFFUSE,
        SPECULAR,
        EMISSION,
        AMBIENT_AND_DIFFUSE;

        public boolean includes(Property single) {
            return this == single || (this == AMBIENT_AND_DIFFUSE && (single == AMBIENT || single == DIFFUSE));
        }

        public boolean overlaps(Property other) {
            return includes(other) || other.includes(this);
        }
    }

    /** The one or two colours that a property stands for. */
    public Stream<Vector4dc> colors(Property property) {
        return switch (property) {
            case AMBIENT -> Stream.of(ambient);
            case DIFFUSE -> Stream.of(diffuse);
            case SPECULAR -> Stream.of(specular);
            case EMISSION -> Stream.of(emission);
            case AMBIENT_AND_DIFFUSE -> Stream.of(diffuse, ambient);
        };
    }

    public void set(Property property, Vector4dc color) {
        if (property.includes(Property.AMBIENT)) ambient = color;
        if (property.includes(Property.DIFFUSE)) diffuse = color;
        if (property == Property.SPECULAR) specular = color;
        if (property == Property.EMISSION) emission = color;
    }
}
