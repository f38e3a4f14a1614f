package rastersim.pipeline.part;

import java.util.function.Supplier;
import rastersim.clock.Pool;
import rastersim.clock.Queued;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.command.Marker;
import rastersim.command.TextureWrite;
import rastersim.datapath.Work;
import rastersim.memory.store.Claim;

/** A FIFO's item: a piece of work with what the stages note about it, or a command on its way down in order. */
public final class Packet<T extends Work> extends Queued {
    /** What it holds. Only with {@code WORK} do the other fields mean anything. */
    public enum Kind {
        WORK,
        CLEAR,
        END_FRAME,
        TEXTURE_WRITE,
        MARKER;

        private static Kind of(Command command) {
            if (command instanceof Clear) return CLEAR;
            if (command instanceof TextureWrite) return TEXTURE_WRITE;
            return command instanceof Marker ? MARKER : END_FRAME;
        }
    }

    private static final EndFrame END_FRAME = new EndFrame(false);

    public final T work;

    /** On the cache that the next stage reads. */
    public final Claim claim = new Claim();

    /** On the depth cache, while {@code holdsDepth}: until early_z, or until the ROP for a late test. */
    public final Claim depthClaim = new Claim();

    public boolean holdsDepth;

    /** The same for the stencil. */
    public final Claim stencilClaim;

    public boolean holdsStencil;

    /** The quad is its shape's first in this FIFO, so the shape's planes are next in the FIFO beside it. */
    public boolean first;

    /** The quad has claimed its place in the colour buffer. */
    public boolean holdsColor;

    // While it is being shaded: whether it has requests for texels, how often it has yet to come back to the
    // fragment stage, and its mask before shading.
    public boolean wantsTexels;
    public int returns;
    public int unshadedMask;

    /** In binned mode: the tile will not be visited again in this frame. */
    public boolean lastPass;

    private final Pool<Packet<T>> home;
    private boolean isWork;
    private Command command = END_FRAME;

    /** Its parts are made in the order in which stages use them, so that they lie together in the host's memory. */
    private Packet(Supplier<T> maker, Pool<Packet<T>> home) {
        work = maker.get();
        stencilClaim = new Claim();
        this.home = home;
    }

    public static <T extends Work> Pool<Packet<T>> pool(Supplier<T> maker) {
        return new Pool<>(home -> new Packet<>(maker, home));
    }

    public Kind kind() {
        return isWork ? Kind.WORK : Kind.of(command);
    }

    public T work() {
        return work;
    }

    /** What a packet that is not of work carries. */
    public Command command() {
        return command;
    }

    public boolean isCommand() {
        return !isWork;
    }

    /** Whether the quad has claimed depth or stencil, and has yet to be tested. */
    public boolean awaitsTest() {
        return holdsDepth || holdsStencil;
    }

    /** Makes this a packet of work with nothing noted yet, and returns the work to fill in. */
    public T asWork() {
        isWork = true;
        holdsDepth = false;
        holdsStencil = false;
        holdsColor = false;
        lastPass = false;
        return work;
    }

    public Packet<T> carry(Command carried) {
        isWork = false;
        command = carried;
        return this;
    }

    /** Takes on the command of another packet. */
    public Packet<T> carry(Packet<?> other) {
        return carry(other.command);
    }

    /** Gives it back to its pool. The stage in which a packet's way ends does this. */
    public void recycle() {
        isWork = false;
        home.give(this);
    }
}
