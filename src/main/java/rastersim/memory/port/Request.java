package rastersim.memory.port;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import rastersim.clock.ItemFormat;
import rastersim.clock.Queued;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.fixed.BitFields;
import rastersim.memory.Region;

/** One transfer that a client asks for. A cache's data waits in its line; any other write takes its data along. */
public final class Request extends Queued {
    public static final ItemFormat<Request> FORMAT = carrying((request, fields) -> {});

    private static final int BYTES_BITS = 17;

    /** What a write takes along, as its client's format describes it. */
    public final long[] words = new long[Quad.SAMPLES];

    public int mask;
    public @Nullable Shape shape;

    boolean write;
    int bytes;
    long line;

    Request() {}

    /** The format of requests that have further fields for their data. */
    public static ItemFormat<Request> carrying(BiConsumer<Request, BitFields> data) {
        return new ItemFormat<>() {
            @Override
            public Request blank() {
                return new Request();
            }

            @Override
            public void describe(Request request, BitFields fields) {
                fields.flag("write", request.write);
                fields.unsigned("bytes", BYTES_BITS, request.bytes);
                fields.unsigned("line", Region.ADDRESS_BITS, request.line & 0xFFFF_FFFFL);
                data.accept(request, fields.onlyIf(request.write));
            }
        };
    }

    public boolean isWrite() {
        return write;
    }

    public int bytes() {
        return bytes;
    }
}
