package rastersim.memory.dram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import rastersim.config.Config;
import rastersim.config.DramSettings;

/**
 * One DRAM channel. A burst waits in the shared queue, then in its bank's, and is done when its data has left the bus.
 * All times are DRAM clocks, counted from 0.
 */
public final class DramController {
    private final DramLayout layout;
    private final DramTimings timings;
    private final int mhz;
    private final int queueDepth;
    private final Listener listener;
    private final CommandScheduler scheduler;

    /** Oldest first. */
    private final List<Burst> queue;

    /** In the order of their data on the bus. */
    private final ArrayDeque<Burst> inFlight;

    private final ArrayDeque<Burst> unused = new ArrayDeque<>();
    private int held;
    private long now;
    private long nextEvent;

    /** Told of each burst in the clock in which its data has left the bus. */
    public interface Listener {
        void done(int client, long tag, boolean write);
    }

    /** Clients are numbered from 0. Timings that cannot work are refused. */
    public DramController(Config config, int clients, Listener listener) {
        this.listener = listener;
        layout = DramLayout.of(config);
        timings = new DramTimings(config);
        mhz = config.get(DramSettings.MHZ);
        queueDepth = config.get(DramSettings.QUEUE);
        queue = new ArrayList<>(queueDepth);
        inFlight = new ArrayDeque<>(timings.burstsInFlight());
        scheduler = new CommandScheduler(config, timings, clients, inFlight);
        for (int i = 0; i < entries() + timings.burstsInFlight(); i++) {
            unused.add(new Burst());
        }
    }

    /** Refuses timings that cannot work, and builds nothing. */
    public static void check(Config config) {
        new DramTimings(config);
    }

    public int mhz() {
        return mhz;
    }

    public int burstBytes() {
        return layout.burstBytes();
    }

    public boolean canAccept() {
        return queue.size() < queueDepth;
    }

    /** Takes the burst that holds this byte address. The tag is the caller's own, and comes back when it is done. */
    public void accept(long address, boolean write, int client, long tag) {
        if (!canAccept()) {
            throw new IllegalStateException("the DRAM controller's queue is full");
        }
        Burst burst = unused.pop();
        burst.number = layout.burst(address);
        burst.bank = layout.bank(address);
        burst.row = layout.row(address);
        burst.write = write;
        burst.client = client;
        burst.tag = tag;
        burst.missed = false;
        queue.add(burst);
        held++;
        wake();
    }

    /** Runs one clock. */
    public void tick() {
        runUntil(now + 1);
    }

    /** Runs every clock before this one. Those in which nothing can happen cost nothing. */
    public void runUntil(long clock) {
        while (nextEvent < clock) {
            now = nextEvent;
            step();
        }
        now = Math.max(now, clock);
    }

    /** The clock that runs next. */
    public long now() {
        return now;
    }

    /** No clock before this one changes anything, unless a burst is accepted. Refresh goes on even when idle. */
    public long nextEvent() {
        return nextEvent;
    }

    /** Whether every burst is done. */
    public boolean isIdle() {
        return held == 0;
    }

    /** Whether it holds more bursts than can be on their way over the bus, so that a further one has to queue. */
    public boolean hasBacklog() {
        return held > timings.burstsInFlight();
    }

    public RowCounts rowCounts(int client) {
        return scheduler.rowCounts(client);
    }

    public long refreshes() {
        return scheduler.refreshes();
    }

    /** The bursts that all its queues hold together. */
    public int entries() {
        return queueDepth + scheduler.capacity();
    }

    /** An entry holds a burst's address, direction, tag and data. */
    public int entryBits(int addressBits, int tagBits) {
        return layout.burstBits(addressBits) + 1 + tagBits + 8 * layout.burstBytes();
    }

    /** The entries, the tags of the bursts in flight, and each bank's open row with its valid bit. */
    public long storageBits(int addressBits, int tagBits) {
        return (long) entries() * entryBits(addressBits, tagBits)
                + (long) timings.burstsInFlight() * tagBits
                + (long) layout.banks() * (layout.rowBits(addressBits) + 1);
    }

    /** Makes the next clock run in full. */
    void wake() {
        nextEvent = now;
    }

    private void step() {
        if (!inFlight.isEmpty() && inFlight.getFirst().doneAt <= now) {
            finish(inFlight.removeFirst());
        }
        nextEvent = scheduler.issue(now);
        if (moveToBank()) {
            nextEvent = now + 1;
        }
        if (!inFlight.isEmpty()) {
            nextEvent = Math.min(nextEvent, inFlight.getFirst().doneAt);
        }
    }

    private void finish(Burst burst) {
        held--;
        unused.push(burst);
        listener.done(burst.client, burst.tag, burst.write);
    }

    /** The oldest burst whose bank has room. */
    private boolean moveToBank() {
        for (int at = 0; at < queue.size(); at++) {
            if (scheduler.hasRoomFor(queue.get(at))) {
                scheduler.add(queue.remove(at));
                return true;
            }
        }
        return false;
    }
}
