package rastersim.memory;

import rastersim.clock.ItemFormat;
import rastersim.fixed.BitFields;

/** One transfer that a client asks the port for. */
public final class Request {
    public static final ItemFormat<Request> FORMAT = new ItemFormat<>() {
        @Override
        public Request blank() {
            return new Request();
        }

        @Override
        public void describe(Request request, BitFields fields) {
            fields.flag("write", request.write);
            fields.unsigned("bytes", 15, request.bytes);
            fields.unsigned("line", 32, request.line & 0xFFFF_FFFFL);
        }
    };

    boolean write;
    int bytes;
    long line;

    public boolean isWrite() {
        return write;
    }

    public int bytes() {
        return bytes;
    }
}
