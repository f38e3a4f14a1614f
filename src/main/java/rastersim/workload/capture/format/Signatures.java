package rastersim.workload.capture.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Descriptions of one kind, which the file spells out at their first use and gives by number from then on. */
final class Signatures<T> {
    private final ByteInput in;
    private final Reader<T> reader;
    private final List<@Nullable T> known = new ArrayList<>();

    interface Reader<T> {
        T read() throws IOException;
    }

    Signatures(ByteInput in, Reader<T> reader) {
        this.in = in;
        this.reader = reader;
    }

    T next() throws IOException {
        int id = in.count(Limits.SIGNATURE_ID, "a signature's number");
        while (known.size() <= id) known.add(null);
        T signature = known.get(id);
        if (signature == null) {
            signature = reader.read();
            known.set(id, signature);
        }
        return signature;
    }
}
