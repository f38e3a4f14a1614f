package rastersim.workload.gl.arrays;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import rastersim.workload.gl.call.GlError;

/** The bytes of a buffer object, or those of a client array as the tracer recorded them. */
public final class BufferObject {
    /** The offset that the address of a mapping stands for. */
    public long mappedOffset;

    private byte[] bytes = new byte[0];
    private long revision;

    /** Takes the array over. */
    public BufferObject define(byte[] data) {
        bytes = data;
        revision++;
        return this;
    }

    public void write(long offset, byte[] data) {
        GlError.require(offset >= 0 && offset <= bytes.length - data.length, "beyond the buffer's end");
        System.arraycopy(data, 0, bytes, (int) offset, data.length);
        revision++;
    }

    /** The bytes from there on; none if that is outside the buffer. */
    public ByteBuffer from(long offset) {
        int start = offset < 0 ? bytes.length : (int) Math.min(offset, bytes.length);
        return ByteBuffer.wrap(bytes, start, bytes.length - start).slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    long revision() {
        return revision;
    }
}
