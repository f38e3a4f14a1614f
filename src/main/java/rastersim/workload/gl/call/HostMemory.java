package rastersim.workload.gl.call;

import rastersim.input.BadInputException;

/** Bounds what one call can make the host allocate. */
public final class HostMemory {
    private static final long LARGEST_BLOCK =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4);

    private HostMemory() {}

    /** In bytes: a quarter of the heap, and at most 1 GiB. */
    public static long largestBlock() {
        return LARGEST_BLOCK;
    }

    /** Returns the count, if that many items fit in one block. */
    public static int allow(double count, int bytesEach, String what) {
        if (count * bytesEach <= LARGEST_BLOCK) return (int) count;
        throw new BadInputException(what + " would take " + (long) (count * bytesEach) + " bytes; the limit is "
                + LARGEST_BLOCK + " (a quarter of the heap, and at most 1 GiB)");
    }
}
