package rastersim.workload.format;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rastersim.workload.format.PlyHeader.Property;
import rastersim.workload.model.Model;

/** Reads the rows of one PLY element, and keeps those properties of the latest row that mean something here. */
final class PlyRow {
    /** What a property means, with the names that writers give it. */
    enum Field {
        X("x"),
        Y("y"),
        Z("z"),
        NX("nx|normal_x"),
        NY("ny|normal_y"),
        NZ("nz|normal_z"),
        U("s|u|texture_u|texture_s"),
        V("t|v|texture_v|texture_t"),
        RED("red|r|diffuse_red"),
        GREEN("green|g|diffuse_green"),
        BLUE("blue|b|diffuse_blue"),
        ALPHA("alpha|diffuse_alpha"),
        FROM("vertex1"),
        TO("vertex2"),
        TEXTURE("texnumber"),
        INDEX_LIST("vertex_indices|vertex_index"),
        UV_LIST("texcoord");

        private final String names;

        Field(String names) {
            this.names = names;
        }

        private boolean matches(Property property) {
            boolean list = this == INDEX_LIST || this == UV_LIST;
            return list == (property.lengthType() != null) && property.name().matches(names);
        }

        private boolean isColor() {
            return this == RED || this == GREEN || this == BLUE || this == ALPHA;
        }
    }

    final DoubleArrayList indices = new DoubleArrayList();
    final DoubleArrayList uvs = new DoubleArrayList();

    private final List<Property> properties;
    private final @Nullable Field[] fields;
    private final Set<Field> present = EnumSet.noneOf(Field.class);
    private final double[] scalars = new double[Field.values().length];

    PlyRow(List<Property> properties, Set<Field> wanted) {
        this.properties = properties;
        fields = new Field[properties.size()];
        for (int i = 0; i < fields.length; i++) {
            for (Field field : wanted) {
                if (field.matches(properties.get(i)) && present.add(field)) fields[i] = field;
            }
        }
    }

    boolean has(Field field) {
        return present.contains(field);
    }

    boolean hasAll(Field... wanted) {
        return present.containsAll(List.of(wanted));
    }

    /** Zero when absent. A colour channel is scaled by its type's range. */
    double get(Field field) {
        return scalars[field.ordinal()];
    }

    void read(PlyValues values) {
        for (int i = 0; i < fields.length; i++) {
            PlyType type = properties.get(i).type();
            PlyType lengthType = properties.get(i).lengthType();
            Field field = fields[i];
            if (lengthType != null) {
                list(values, type, values.next(lengthType), field);
            } else if (field == null) {
                values.skip(type);
            } else {
                scalars[field.ordinal()] = values.next(type) / (field.isColor() ? type.fullColor() : 1);
            }
        }
        values.endRow();
    }

    private void list(PlyValues values, PlyType type, double length, @Nullable Field field) {
        if (length < 0 || length > Model.MAX_VERTICES || length != Math.rint(length)) {
            throw values.fault("a list's length must be a whole number from 0 to " + Model.MAX_VERTICES);
        }
        DoubleArrayList kept = field == Field.UV_LIST ? uvs : indices;
        if (field != null) kept.clear();
        for (int i = 0; i < length; i++) {
            if (field == null) values.skip(type);
            else kept.add(values.next(type));
        }
    }
}
