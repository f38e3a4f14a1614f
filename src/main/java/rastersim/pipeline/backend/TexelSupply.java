package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.ProgressRegister;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Residence;
import rastersim.config.MemorySettings;
import rastersim.config.TextureSettings;
import rastersim.datapath.Quad;
import rastersim.datapath.texture.TextureUnit;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.memory.store.Cache;
import rastersim.memory.store.CacheShape;
import rastersim.memory.store.Claim;
import rastersim.memory.store.LineStore;
import rastersim.memory.store.ReadQueue;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Part;

/** Where one back end's texels come from: a cache, memory itself, or RAM on chip, for which no quad waits. */
final class TexelSupply {
    private final @Nullable LineStore store;
    private final TexelLines texels;
    private final TextureUnit addresser;
    private final ProgressRegister texturesWritten;

    // Writes to textures: how many have passed the stage, and how many of those it has waited for.
    private long writesPassed;
    private long writesAwaited;

    /** Builds the store as a part of the stage that looks it up. */
    TexelSupply(Part part, SharedParts shared) {
        texturesWritten = shared.texturesWritten;
        Chip chip = part.chip();
        Residence residence = chip.get(TextureSettings.RESIDENCE);
        int texelBytes = chip.precision().texelFormat.bits() / Byte.SIZE;
        int lineBytes = residence == Residence.CACHED ? chip.get(BackEndSettings.TEXTURE_LINE_BYTES) : texelBytes;
        texels = new TexelLines(lineBytes / texelBytes, chip.get(TextureSettings.LAYOUT));
        store = residence == Residence.ON_CHIP ? null : connect(part, residence, lineBytes);
        addresser = chip.arithmetic().textureUnit(chip, store == null ? null : texels, texels.lines());
        // Each unit's RAM gives four texels at once.
        for (int unit = 0; store == null && unit < chip.get(TextureSettings.UNITS); unit++) {
            part.holds(
                    Storage.Kind.BUFFER,
                    Bits.divideUp(chip.get(TextureSettings.CHIP_BYTES), 4 * texelBytes),
                    4 * Byte.SIZE * texelBytes);
        }
    }

    private static LineStore connect(Part part, Residence residence, int lineBytes) {
        Clock clock = part.chip().clock();
        ClientPort port =
                part.connect(MemorySettings.MEMORY_TEXTURE_FIFO, Placement.ofLines(Region.TEXTURE, lineBytes));
        if (residence == Residence.MEMORY) {
            int places = part.capacity(TextureSettings.PENDING);
            return part.sized(new ReadQueue(clock, port, lineBytes, places, part), TextureSettings.PENDING);
        }
        CacheShape shape = new CacheShape(
                part.capacity(BackEndSettings.TEXTURE_CACHE_BYTES),
                lineBytes,
                part.capacity(BackEndSettings.TEXTURE_WAYS),
                part.lanes(BackEndSettings.TEXTURE_LINES));
        part.capacity(BackEndSettings.TEXTURE_LINE_BYTES);
        Cache cache = part.sized(new Cache(clock, port, shape, part), BackEndSettings.TEXTURE_CACHE_BYTES);
        cache.countLookupsIn(part.tally(BackEndSettings.TEXTURE_LINES));
        return cache;
    }

    /** A command that writes to a texture is on its way to the ROP. */
    void expectWrite() {
        writesPassed++;
    }

    /** Whether all such writes have ended. Once they have, the texels in hand are dropped. */
    boolean isUpToDate() {
        if (writesAwaited == writesPassed) return true;
        if (!texturesWritten.hasReached(writesPassed)) return false;
        writesAwaited = writesPassed;
        if (store instanceof Cache cache) cache.invalidate();
        return true;
    }

    /** Finds the texels of a quad's requests, for the next {@link #claim}. */
    void address(Quad quad) {
        addresser.address(quad);
    }

    /** Null once the texels are claimed; otherwise what the stage does until it tries again. */
    @Nullable
    Activity claim(Claim claim) {
        return store == null || store.claim(texels.lines(), claim) ? null : store.stall();
    }

    /** Whether the texels have come, in which case they must be filtered in this cycle. */
    boolean take(Claim claim) {
        if (store == null) return true;
        if (!store.hasArrived(claim)) return false;
        store.release(claim);
        return true;
    }
}
