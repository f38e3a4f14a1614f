package rastersim.workload.gl.arrays;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import rastersim.workload.gl.call.Values;

/**
 * Where a call's data lie.
 *
 * @param isClient they are in the program's own memory, and not in a buffer object
 */
public record Pointer(BufferObject buffer, long offset, boolean isClient) {
    /** For an argument that is the data themselves, or else an offset into the buffer that is bound. */
    public static Pointer of(Values arguments, int index, @Nullable BufferObject bound) {
        byte[] data = arguments.bytes(index);
        if (data == null && bound != null) return new Pointer(bound, arguments.address(index), false);
        return new Pointer(new BufferObject().define(data == null ? new byte[0] : data), 0, true);
    }

    public Pointer plus(long bytes) {
        return new Pointer(buffer, offset + bytes, isClient);
    }

    public ByteBuffer data() {
        return buffer.from(offset);
    }

    public boolean isNull() {
        return isClient && !data().hasRemaining();
    }
}
