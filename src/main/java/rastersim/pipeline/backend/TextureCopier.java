package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Barrier;
import rastersim.clock.Timer;
import rastersim.command.TextureWrite;
import rastersim.config.BackEndSettings;
import rastersim.config.FragmentSettings;
import rastersim.config.MemorySettings;
import rastersim.datapath.texture.TextureWriter;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Part;

/**
 * The ROP's part in a write to a texture. The back ends take the blocks in turn: each is read into a buffer, goes
 * through the ROP's lanes, and keeps its buffer until its write has ended.
 */
final class TextureCopier {
    private final Chip chip;
    private final SharedParts shared;
    private final Barrier.Party allBackEnds;
    private final ClientPort port;
    private final Timer entry;
    private final int backEnd;
    private final int lanes;

    /** For each buffer, how many of the port's requests must have ended before its next use. */
    private final long[] awaited;

    /** Null between writes. */
    private @Nullable WriteBlocks blocks;

    // Of this back end's blocks.
    private int share;
    private int read;
    private int written;

    private long writesDone;

    /** The timer is that of the stage's entry. */
    TextureCopier(Part part, SharedParts shared, Timer entry) {
        this.shared = shared;
        this.entry = entry;
        chip = part.chip();
        allBackEnds = shared.textureWrite.join();
        port = part.connect(MemorySettings.MEMORY_COPY_FIFO, Placement.of(Region.TEXTURE, address -> address));
        backEnd = part.backEnd();
        lanes = chip.get(BackEndSettings.ROP_LANES);
        awaited = new long[part.capacity(FragmentSettings.COPY_BLOCKS)];
        part.holds(Storage.Kind.IN_FLIGHT, awaited.length, Byte.SIZE * chip.get(BackEndSettings.TEXTURE_LINE_BYTES));
    }

    /** One cycle's work, once this back end has finished all before the write. Null when the write is complete. */
    @Nullable
    Activity step(TextureWrite write) {
        if (blocks == null) {
            if (!allBackEnds.cross(() -> {})) return Activity.HAZARD;
            blocks = new WriteBlocks(chip, write);
            share = Bits.divideUp(blocks.count() - backEnd, chip.owners().backEnds());
            read = 0;
            written = 0;
        }
        if (written < share) return request(blocks);
        if (!port.isDrained()) return Activity.MEMORY;
        if (!allBackEnds.cross(() -> complete(write))) return Activity.HAZARD;
        blocks = null;
        writesDone++;
        return null;
    }

    /** Reads go first, so that no buffer stands empty. */
    private Activity request(WriteBlocks all) {
        if (!port.awaitRoom()) return Activity.MEMORY;
        if (read < share && read - written < awaited.length && isReady(read)) return readNext(all);
        return written < read && isReady(written) ? writeNext(all) : Activity.MEMORY;
    }

    private Activity readNext(WriteBlocks all) {
        WriteBlocks.Stretch from = all.source(numberOf(read));
        if (from.bytes() > 0) {
            port.read(from.address(), from.bytes());
            awaited[read % awaited.length] = port.requests();
        }
        read++;
        entry.start(1);
        return Activity.BUSY;
    }

    private Activity writeNext(WriteBlocks all) {
        int block = numberOf(written);
        WriteBlocks.Stretch to = all.destination(block);
        port.write(to.address(), to.bytes());
        awaited[written++ % awaited.length] = port.requests();
        entry.start(Bits.divideUp(all.texels(block), lanes));
        return Activity.BUSY;
    }

    private boolean isReady(int own) {
        return port.hasEnded(awaited[own % awaited.length]);
    }

    private int numberOf(int own) {
        return own * chip.owners().backEnds() + backEnd;
    }

    private void complete(TextureWrite write) {
        new TextureWriter(chip.target(), chip.precision()).write(write);
        shared.texturesWritten.advanceTo(writesDone + 1);
    }
}
