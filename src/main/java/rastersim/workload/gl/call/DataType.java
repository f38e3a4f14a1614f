package rastersim.workload.gl.call;

import java.nio.ByteBuffer;

/** The types of number in arrays, pixels and functions' names. Bytes are little-endian, as the program's were. */
public enum DataType {
    BYTE(1, Byte.MAX_VALUE),
    UNSIGNED_BYTE(1, 0xFF),
    SHORT(2, Short.MAX_VALUE),
    UNSIGNED_SHORT(2, 0xFFFF),
    INT(4, Integer.MAX_VALUE),
    UNSIGNED_INT(4, 0xFFFF_FFFFL),
    FLOAT(4, 1),
    DOUBLE(8, 1),
    HALF_FLOAT(2, 1);

    public final int bytes;
    private final double one;

    DataType(int bytes, long one) {
        this.bytes = bytes;
        this.one = (double) one;
    }

    /** The type that an argument names. */
    public static DataType of(Values arguments, int index) {
        return switch (arguments.integer(index)) {
            case GL.DOUBLE -> DOUBLE;
            case GL.HALF_FLOAT -> HALF_FLOAT;
            default -> values()[arguments.offset(index, GL.BYTE, FLOAT.ordinal() + 1)];
        };
    }

    /** The type that ends a function's name: {@code ub} in {@code glColor4ubv}. */
    public static DataType ofSuffix(String suffix) {
        return switch (suffix) {
            case "b" -> BYTE;
            case "ub" -> UNSIGNED_BYTE;
            case "s" -> SHORT;
            case "us" -> UNSIGNED_SHORT;
            case "i" -> INT;
            case "ui" -> UNSIGNED_INT;
            default -> DOUBLE;
        };
    }

    public double read(ByteBuffer data, int at) {
        return switch (this) {
            case BYTE -> data.get(at);
            case UNSIGNED_BYTE -> data.get(at) & 0xFF;
            case SHORT -> data.getShort(at);
            case UNSIGNED_SHORT -> data.getChar(at);
            case INT -> data.getInt(at);
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(data.getInt(at));
            case FLOAT -> data.getFloat(at);
            case DOUBLE -> data.getDouble(at);
            case HALF_FLOAT -> half(data.getShort(at));
        };
    }

    /** An integer as a colour or a normal: the type's largest is 1. */
    public double normalised(double value) {
        return one == 1 ? value : Math.max(-1, value / one);
    }

    private static double half(short bits) {
        int exponent = bits >> 10 & 0x1F;
        int mantissa = (bits & 0x3FF) | (exponent == 0 ? 0 : 0x400);
        return Math.scalb((double) (bits < 0 ? -mantissa : mantissa), Math.max(exponent, 1) - 25);
    }
}
