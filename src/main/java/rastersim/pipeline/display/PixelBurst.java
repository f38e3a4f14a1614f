package rastersim.pipeline.display;

import rastersim.clock.ItemFormat;
import rastersim.clock.Queued;
import rastersim.fixed.BitFields;

/** A run of the front buffer's pixels, from its request until it is shown. Its data waits in a RAM beside the FIFO. */
public final class PixelBurst extends Queued {
    private static final int NUMBER_BITS = 24;

    public static final ItemFormat<PixelBurst> FORMAT = new ItemFormat<>() {
        @Override
        public PixelBurst blank() {
            return new PixelBurst();
        }

        @Override
        public void describe(PixelBurst burst, BitFields fields) {
            fields.unsigned("burst", NUMBER_BITS, burst.number & ((1 << NUMBER_BITS) - 1));
        }
    };

    long number;

    /** It has come once this many of the scan-out's requests have ended. */
    long requests;
}
