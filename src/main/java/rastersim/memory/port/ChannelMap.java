package rastersim.memory.port;

import java.util.stream.Stream;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.memory.Region;

/** Which channel holds an address: the one that its region is given, or each in turn. */
final class ChannelMap {
    private static final int INTERLEAVED = -1;

    private final int channels;
    private final int blockBits;
    private final int[] channelOfRegion;

    ChannelMap(Config config) {
        channels = config.get(MemorySettings.CHANNELS);
        blockBits = Integer.numberOfTrailingZeros(config.get(MemorySettings.INTERLEAVE_BYTES));
        channelOfRegion = Stream.of(Region.values())
                .mapToInt(region -> channels == 1 ? 0 : config.get(region.channel()) - 1)
                .toArray();
    }

    boolean isFor(int channel, ClientQueue client) {
        if (channels == 1) return true;
        long address = client.address();
        return channel
                == (isInterleaved(address)
                        ? (address >> blockBits) % channels
                        : channelOfRegion[Region.of(address).ordinal()]);
    }

    /** How many of a client's next bytes lie together in one channel. */
    int run(ClientQueue client) {
        if (channels == 1 || !isInterleaved(client.address())) return client.run();
        int block = 1 << blockBits;
        return Math.min(client.run(), block - ((int) client.address() & (block - 1)));
    }

    /** An address as its channel sees it, with no gaps for the others' blocks. */
    long local(long address) {
        if (!isInterleaved(address)) return address;
        return ((address >> blockBits) / channels) << blockBits | (address & ((1 << blockBits) - 1));
    }

    private boolean isInterleaved(long address) {
        return channelOfRegion[Region.of(address).ordinal()] == INTERLEAVED;
    }
}
