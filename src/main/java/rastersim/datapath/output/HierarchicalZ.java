package rastersim.datapath.output;

import java.util.Arrays;
import java.util.stream.IntStream;
import rastersim.command.Comparison;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Bits;

/**
 * The nearest and the farthest depth that each tile can hold. The bounds are worked out from the quads on their way
 * to the depth test, and never read back from the buffer, so they are right however far the later stages lag.
 */
public class HierarchicalZ {
    /** By a quad's mask, two bits for each sample: itself if it is alive, or else the first that is. */
    private static final int[] STAND_INS =
            IntStream.rangeClosed(0, Quad.ALL).map(HierarchicalZ::standIns).toArray();

    private final TileGrid tiles;
    private final Precision precision;
    private final Bound far;

    /** Kept as a far bound on negated depths. */
    private final Bound near;

    public HierarchicalZ(TileGrid tiles, Precision precision) {
        this.tiles = tiles;
        this.precision = precision;
        far = new Bound();
        near = new Bound();
    }

    private static int standIns(int mask) {
        int samples = 0;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            samples |= ((mask >> sample & 1) != 0 ? sample : Integer.numberOfTrailingZeros(mask) & 3) << (2 * sample);
        }
        return samples;
    }

    /** For a tile: a near and a far bound, each with a layer's limit and a bit for each sample. */
    public int entryBits() {
        return 2 * (2 * precision.depthBits + tiles.side() * tiles.side());
    }

    /** For a buffer whose depths did not pass through here. */
    public void forget() {
        far.reset(precision.maxDepth());
        near.reset(0);
    }

    public void clear(long depth) {
        far.reset(depth);
        near.reset(-depth);
    }

    /**
     * Whether all of a quad is sure to fail the depth test and to leave no trace. If not, what it may write is taken
     * into account.
     */
    public boolean rejects(Quad quad) {
        DrawState state = quad.state;
        int tile = tiles.tileAt(quad.x, quad.y);
        int standIns = STAND_INS[quad.mask];
        long a = quad.depth[standIns & 3];
        long b = quad.depth[standIns >> 2 & 3];
        long c = quad.depth[standIns >> 4 & 3];
        long d = quad.depth[standIns >> 6 & 3];
        long min = state.shading.writesDepth ? 0 : Bits.least(Bits.least(a, b), Bits.least(c, d));
        long max = state.shading.writesDepth
                ? precision.maxDepth()
                : Bits.greatest(Bits.greatest(a, b), Bits.greatest(c, d));
        Comparison test = state.output.depthTest;
        boolean passesNearer = test.passes(0, 1);
        boolean passesFarther = test.passes(1, 0);
        boolean mayPass = (passesNearer && min < far.limit[tile])
                || (passesFarther && -max < near.limit[tile])
                || (test.passes(0, 0) && min <= far.limit[tile] && -max <= near.limit[tile]);
        if (!mayPass) return !state.output.failuresWrite;
        if (!state.output.writesDepth) return false;

        if (passesNearer) near.loosen(tile, -min);
        if (passesFarther) far.loosen(tile, max);
        if (passesNearer && state.output.onlyDepthDecides) far.tighten(tile, quad, max);
        if (passesFarther && state.output.onlyDepthDecides) near.tighten(tile, quad, -min);
        return false;
    }

    /**
     * For each tile, a limit on all its depths, and a layer being gathered: a bit for each sample that is known to be
     * within a second limit. When the layer covers the tile, its limit becomes the tile's.
     */
    private final class Bound {
        private static final long NOTHING = Long.MIN_VALUE;

        final long[] limit = new long[tiles.count()];
        private final long[] layerLimit = new long[limit.length];
        private final int[] layerSamples = new int[limit.length];
        private final int quadsAcross = tiles.side() / 2;
        private final byte[] layerMasks = new byte[limit.length * quadsAcross * quadsAcross];

        void reset(long depth) {
            Arrays.fill(limit, depth);
            Arrays.fill(layerLimit, NOTHING);
            Arrays.fill(layerSamples, 0);
            Arrays.fill(layerMasks, (byte) 0);
        }

        /** Some samples may have moved out as far as this. */
        void loosen(int tile, long depth) {
            limit[tile] = Math.max(limit[tile], depth);
            if (layerSamples[tile] > 0) layerLimit[tile] = Math.max(layerLimit[tile], depth);
        }

        /** The quad's samples are now within this. */
        void tighten(int tile, Quad quad, long depth) {
            int first = tile * quadsAcross * quadsAcross;
            int at = first + (quad.y >> 1 & (quadsAcross - 1)) * quadsAcross + (quad.x >> 1 & (quadsAcross - 1));
            int added = quad.mask & ~layerMasks[at];
            if (added == 0) return;
            layerMasks[at] |= (byte) added;
            layerLimit[tile] = Math.max(layerLimit[tile], depth);
            layerSamples[tile] += Integer.bitCount(added);
            if (layerSamples[tile] < tiles.samplesAround(quad.x, quad.y)) return;
            limit[tile] = Math.min(limit[tile], layerLimit[tile]);
            layerLimit[tile] = NOTHING;
            layerSamples[tile] = 0;
            Arrays.fill(layerMasks, first, first + quadsAcross * quadsAcross, (byte) 0);
        }
    }
}
