package rastersim.memory.port;

import java.util.function.LongUnaryOperator;
import rastersim.memory.Address;
import rastersim.memory.Region;

/**
 * Where in memory a client's lines are. A line of an image may be several rows that are not next to each other.
 *
 * @param region what the client reads and writes most, which gives it its priority
 * @param address from a line's number to the address of its first byte
 * @param rowStride from the start of one row to the next, in bytes
 */
public record Placement(Region region, LongUnaryOperator address, int rowBytes, int rowStride) {
    /** Each line is all in one piece. */
    public static Placement of(Region region, LongUnaryOperator address) {
        return new Placement(region, address, Integer.MAX_VALUE, 0);
    }

    /** Lines of one size, numbered as by {@link Address#of}. */
    public static Placement ofLines(Region region, int lineBytes) {
        return of(region, line -> region.line(line, lineBytes));
    }
}
