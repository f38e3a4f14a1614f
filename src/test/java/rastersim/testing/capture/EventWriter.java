package rastersim.testing.capture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes the unpacked stream of a capture, in version 6 of apitrace's format. */
public final class EventWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> functions = new ArrayList<>();
    private long calls;

    public EventWriter() {
        varints(6, 6).string("process.name").string("test").string("");
    }

    /** A value is null, a number, a string, bytes or a list of values. */
    public EventWriter call(String name, List<?> arguments, Object result, long thread, boolean fake) {
        enter(name, arguments.size(), thread);
        for (int i = 0; i < arguments.size(); i++) varints(1, i).value(arguments.get(i));
        if (fake) varints(5, 1);
        varints(0).leave();
        if (result != null) varints(2).value(result);
        return varints(0);
    }

    /** An enter event up to its details. */
    public EventWriter enter(String name, int arguments, long thread) {
        calls++;
        String key = name + " " + arguments;
        if (functions.contains(key)) return varints(0, thread, functions.indexOf(key));
        varints(0, thread, functions.size()).string(name).varints(arguments);
        functions.add(key);
        for (int i = 0; i < arguments; i++) string("argument" + i);
        return this;
    }

    /** The last call's leave event up to its details. */
    public EventWriter leave() {
        return varints(1, calls - 1);
    }

    public EventWriter value(Object value) {
        if (value instanceof Long whole) return varints(whole < 0 ? 3 : 4, Math.abs(whole));
        if (value instanceof Double real) {
            return varints(6)
                    .raw(ByteBuffer.allocate(Double.BYTES)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .putDouble(real)
                            .array());
        }
        if (value instanceof String text) return varints(7).string(text);
        if (value instanceof byte[] blob) return varints(8, blob.length).raw(blob);
        if (!(value instanceof List<?> array)) return varints(0);
        varints(11, array.size());
        array.forEach(this::value);
        return this;
    }

    /** The codes of events, details and types are below 128, so they are varints too. */
    public EventWriter varints(long... values) {
        for (long value : values) {
            long left = value;
            for (; (left & ~0x7FL) != 0; left >>>= 7) out.write((int) (left & 0x7F) | 0x80);
            out.write((int) left);
        }
        return this;
    }

    public EventWriter string(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return varints(bytes.length).raw(bytes);
    }

    public EventWriter raw(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    public byte[] toArray() {
        return out.toByteArray();
    }
}
