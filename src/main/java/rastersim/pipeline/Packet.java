package rastersim.pipeline;

import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.datapath.Work;
import rastersim.memory.Claim;

/** A FIFO slot: a piece of work with what the stages note about it, or a command on its way down in order. */
public final class Packet<T extends Work> {
    /** What the slot holds. Only with {@code WORK} do the other fields mean anything. */
    public enum Kind {
        WORK,
        CLEAR,
        END_FRAME
    }

    private static final EndFrame END_FRAME = new EndFrame();

    final T work;
    Kind kind = Kind.END_FRAME;
    Command command = END_FRAME;

    /** On the cache that the next stage reads. */
    final Claim claim = new Claim();

    /** On the depth cache, while {@code holdsDepth}: until early_z, or until the ROP for a late test. */
    final Claim depthClaim = new Claim();

    boolean holdsDepth;

    /** The quad is its shape's first in this FIFO, so the shape's planes are next in the FIFO beside it. */
    boolean first;

    /** In binned mode: the tile will not be visited again in this frame. */
    boolean lastPass;

    Packet(T work) {
        this.work = work;
    }

    public Kind kind() {
        return kind;
    }

    public T work() {
        return work;
    }

    /** What a packet that is not of work carries. */
    public Command command() {
        return command;
    }

    boolean isCommand() {
        return kind != Kind.WORK;
    }

    /** Makes this a packet of work, and returns the work to fill in. */
    T asWork() {
        kind = Kind.WORK;
        return work;
    }

    void carry(Command carried) {
        kind = carried instanceof Clear ? Kind.CLEAR : Kind.END_FRAME;
        command = carried;
    }
}
