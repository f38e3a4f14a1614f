package rastersim.workload.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import rastersim.input.Excerpt;
import rastersim.input.WordReader;

/** The number types of PLY. */
enum PlyType {
    INT8("char", 1),
    UINT8("uchar", 1),
    INT16("short", 2),
    UINT16("ushort", 2),
    INT32("int", 4),
    UINT32("uint", 4),
    INT64("long", 8),
    UINT64("ulong", 8),
    FLOAT32("float", 4),
    FLOAT64("double", 8);

    private final String oldName;
    final int bytes;

    PlyType(String oldName, int bytes) {
        this.oldName = oldName;
        this.bytes = bytes;
    }

    static PlyType named(WordReader header, int word) {
        String name = header.keyword(word);
        for (PlyType type : values()) {
            if (type.isCalled(name)) return type;
        }
        throw header.fault(Excerpt.of(name) + " is not a PLY type");
    }

    static boolean exists(String name) {
        return Arrays.stream(values()).anyMatch(type -> type.isCalled(name));
    }

    private boolean isCalled(String name) {
        return oldName.equals(name) || name().equalsIgnoreCase(name);
    }

    /** The value that stands for a full colour channel. */
    double fullColor() {
        return switch (this) {
            case FLOAT32, FLOAT64 -> 1;
            case UINT16 -> 65_535;
            default -> 255;
        };
    }

    double read(ByteBuffer buffer) {
        return switch (this) {
            case INT8 -> buffer.get();
            case UINT8 -> Byte.toUnsignedInt(buffer.get());
            case INT16 -> buffer.getShort();
            case UINT16 -> Short.toUnsignedInt(buffer.getShort());
            case INT32 -> buffer.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
            case INT64, UINT64 -> (double) buffer.getLong();
            case FLOAT32 -> buffer.getFloat();
            case FLOAT64 -> buffer.getDouble();
        };
    }
}
