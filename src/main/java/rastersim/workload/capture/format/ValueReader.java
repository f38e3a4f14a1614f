package rastersim.workload.capture.format;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import rastersim.workload.gl.call.HostMemory;
import rastersim.workload.gl.call.Values;

/** Reads typed values into the forms that {@link Values} holds. */
final class ValueReader {
    private static final int NULL = 0;
    private static final int FALSE = 1;
    private static final int TRUE = 2;
    private static final int NEGATIVE = 3;
    private static final int POSITIVE = 4;
    private static final int FLOAT = 5;
    private static final int DOUBLE = 6;
    private static final int STRING = 7;
    private static final int BLOB = 8;
    private static final int ENUM = 9;
    private static final int BITMASK = 10;
    private static final int ARRAY = 11;
    private static final int STRUCT = 12;
    private static final int POINTER = 13;
    private static final int REPRESENTATION = 14;
    private static final int WIDE_STRING = 15;

    /** From this version on, an enumeration lists all its names. */
    private static final int FULL_ENUMS_VERSION = 3;

    /** The last value's number, or 0. */
    double number;

    /** What else there is to the last value. */
    @Nullable
    Object object;

    /** A longer blob is read as an empty one. */
    int longestBlob = Integer.MAX_VALUE;

    private final ByteInput in;
    private final int version;
    private final Signatures<Values.Names> enums;
    private final Signatures<Integer> bitmasks;
    private final Signatures<Integer> structs;
    private final Signatures<Double> singleEnums;
    private long signatureBytes;
    private long values;
    private long bytes;
    private int depth;

    ValueReader(ByteInput in, int version) {
        this.in = in;
        this.version = version;
        enums = new Signatures<>(in, this::enumNames);
        bitmasks = new Signatures<>(in, this::flagCount);
        structs = new Signatures<>(in, () -> {
            name();
            return memberCount();
        });
        singleEnums = new Signatures<>(in, () -> {
            name();
            return nested();
        });
    }

    /** The limits on values and bytes are for each event. */
    void startEvent() {
        values = 0;
        bytes = 0;
    }

    void read() throws IOException {
        int type = in.unsignedByte();
        Object found = null;
        double value = 0;
        switch (type) {
            case NULL, FALSE -> {}
            case TRUE -> value = 1;
            case NEGATIVE -> value = (double) -in.varint();
            case POSITIVE, POINTER -> value = (double) in.varint();
            case FLOAT -> value = Float.intBitsToFloat((int) in.littleEndian(Float.BYTES));
            case DOUBLE -> value = Double.longBitsToDouble(in.littleEndian(Double.BYTES));
            case STRING ->
                found = new String(in.bytes(length(Limits.STRING_BYTES, "a string's length")), StandardCharsets.UTF_8);
            case BLOB -> found = blob(length(HostMemory.largestBlock(), "a blob's length"));
            case ENUM -> {
                found = version < FULL_ENUMS_VERSION ? null : enums.next();
                value = version < FULL_ENUMS_VERSION ? singleEnums.next() : nested();
            }
            case BITMASK -> {
                bitmasks.next();
                value = (double) in.varint();
            }
            case ARRAY -> found = array(in.count(Limits.VALUES, "an array's length"));
            case STRUCT -> found = array(structs.next());
            case REPRESENTATION -> {
                nested();
                value = nested();
                found = object;
            }
            case WIDE_STRING -> {
                for (int left = in.count(Limits.STRING_BYTES, "a string's length"); left > 0; left--) in.varint();
            }
            default -> throw new DamageException("a value is of the unknown type " + type);
        }
        number = value;
        object = found;
    }

    private double nested() throws IOException {
        ByteInput.within(++depth, Limits.NESTING, "the nesting of values");
        read();
        depth--;
        return number;
    }

    private byte[] blob(int length) throws IOException {
        if (length <= longestBlob) return in.bytes(length);
        in.skip(length);
        return new byte[0];
    }

    private int length(long limit, String what) throws IOException {
        int length = in.count(limit, what);
        bytes += length;
        ByteInput.within(bytes, HostMemory.largestBlock(), "the sum of a call's bytes");
        return length;
    }

    private Values array(int length) throws IOException {
        values += length;
        ByteInput.within(values, Limits.VALUES, "the number of a call's values");
        Values array = new Values(length);
        for (int i = 0; i < length; i++) array.set(i, nested(), object);
        return array;
    }

    /** A name within a signature. */
    String name() throws IOException {
        String name = in.string(Limits.NAME_BYTES);
        signatureBytes += name.length() + Long.BYTES;
        ByteInput.within(signatureBytes, Limits.SIGNATURE_BYTES, "the sum of the signatures' bytes");
        return name;
    }

    /** Reads past the names of a function's arguments, or a structure's members. */
    int memberCount() throws IOException {
        int count = in.count(Limits.MEMBERS, "the number of arguments or members");
        for (int i = 0; i < count; i++) name();
        return count;
    }

    private Values.Names enumNames() throws IOException {
        LongObjectHashMap<String> names = new LongObjectHashMap<>();
        for (int left = in.count(Limits.VALUES, "the number of an enumeration's names"); left > 0; left--) {
            String name = name();
            long value = (long) nested();
            if (!names.containsKey(value)) names.put(value, name);
        }
        return names::get;
    }

    private int flagCount() throws IOException {
        int count = in.count(Limits.MEMBERS, "the number of a bitmask's flags");
        for (int i = 0; i < count; i++) {
            name();
            in.varint();
        }
        return count;
    }
}
