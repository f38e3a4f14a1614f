package rastersim.memory.store;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.path.Tally;
import rastersim.memory.port.ClientPort;

/** A store of lines that come from memory through one port. An item may claim several. */
public abstract class LineStore extends Store {
    final ClientPort port;

    /** The place of the last line that was looked up. */
    int lastLine;

    private final Clock clock;
    private final int linesPerCycle;
    private @Nullable Tally lookups;

    /** Whether twice the ports would have needed a further cycle for the claim in hand too. */
    private boolean needed = true;

    LineStore(Clock clock, ClientPort port, String what, int linesPerCycle) {
        super(clock, what);
        this.clock = clock;
        this.port = port;
        this.linesPerCycle = linesPerCycle;
    }

    /** Has the cycles counted that a claim takes beyond its first. */
    public final void countLookupsIn(Tally tally) {
        lookups = tally;
    }

    /** Finds a line or requests it, and holds it for the claim being made; or fails. */
    abstract boolean lookUp(long address);

    /** Claims the lines of a list and empties it, or gets as far as this cycle allows and must be called again. */
    public final boolean claim(LineList lines, Claim claim) {
        if (lines.isEmpty()) {
            claim.serial = Claim.NONE;
            claim.requests = 0;
            return true;
        }
        for (int looked = 0; !lines.isEmpty(); looked++) {
            if (looked == linesPerCycle) {
                needed = !needed;
                if (lookups != null && !needed) lookups.addSpare(1);
                clock.wakeIn(1);
                return fail(Activity.BUSY);
            }
            if (!lookUp(lines.peek())) return false;
            lines.drop();
        }
        close(claim);
        return true;
    }

    final void close(Claim claim) {
        needed = true;
        claim.serial = ++claims;
        claim.requests = port.requests();
        claim.line = lastLine;
    }

    /** Whether a place that a claim held last is free. An item may reuse its own, or a large one could never go on. */
    final boolean isFree(long lastClaim) {
        return isVacated(Math.min(lastClaim, claims)) || fail(Activity.BLOCKED);
    }

    final boolean awaitPort() {
        return port.awaitRoom() || fail(Activity.MEMORY);
    }

    @Override
    public final boolean hasArrived(Claim claim) {
        return port.hasEnded(claim.requests);
    }

    public final ClientPort port() {
        return port;
    }
}
