package rastersim.memory.dram;

import java.util.ArrayList;
import java.util.List;

/** One bank: its open row, its queue, and the first clock at which it can take each command. */
final class Bank {
    private static final long CLOSED = -1;

    /** Oldest first. */
    final List<Burst> queue;

    private final DramTimings timings;
    private long openRow = CLOSED;
    private int burstsOfRow;
    private long activateAt;
    private long burstAt;
    private long prechargeAt;

    Bank(DramTimings timings, int queueDepth) {
        this.timings = timings;
        queue = new ArrayList<>(queueDepth);
    }

    boolean isOpen() {
        return openRow != CLOSED;
    }

    boolean isHit(Burst burst) {
        return burst.row == openRow;
    }

    long activateAt() {
        return activateAt;
    }

    long burstAt() {
        return burstAt;
    }

    long prechargeAt() {
        return prechargeAt;
    }

    /** The row is given up when nothing in the queue hits it, or when it has had its share. */
    boolean mayClose(int hitLimit) {
        if (burstsOfRow >= hitLimit) {
            return true;
        }
        for (int at = 0; at < queue.size(); at++) {
            if (isHit(queue.get(at))) {
                return false;
            }
        }
        return true;
    }

    /** Whether going first would change what a read returns, or which write is the last. */
    boolean dependsOnOlder(int place) {
        Burst burst = queue.get(place);
        for (int at = 0; at < place; at++) {
            Burst older = queue.get(at);
            if (older.number == burst.number && (older.write || burst.write)) {
                return true;
            }
        }
        return false;
    }

    void activate(long row, long now) {
        openRow = row;
        burstsOfRow = 0;
        burstAt = now + timings.activateToBurst;
        prechargeAt = now + timings.activateToPrecharge;
    }

    void transfer(boolean write, long now) {
        burstsOfRow++;
        prechargeAt = Math.max(prechargeAt, now + (write ? timings.writeToPrecharge : timings.readToPrecharge));
    }

    void precharge(long clock) {
        openRow = CLOSED;
        activateAt = clock + timings.prechargeToActivate;
    }

    void refresh(long now) {
        activateAt = now + timings.refreshToActivate;
    }
}
