package rastersim.memory.dram;

import java.util.Arrays;
import java.util.Queue;
import rastersim.config.Config;
import rastersim.config.DramSettings;

/** Gives the device at most one command a clock: a refresh if one is due, or else one for the bursts in the banks. */
final class CommandScheduler {
    private final DramTimings timings;
    private final SharedLimits shared;
    private final Bank[] banks;
    private final int bankQueue;
    private final int hitLimit;
    private final boolean reorder;
    private final boolean openRows;
    private final Queue<Burst> inFlight;
    private final long[] hits;
    private final long[] misses;
    private final long[] activates;

    private int queued;
    private int lastBank;
    private long refreshes;
    private long now;

    /** The first later clock at which something that had to wait in this one can go. */
    private long retryAt;

    /** A burst is added to {@code inFlight} when its read or write command goes. */
    CommandScheduler(Config config, DramTimings timings, int clients, Queue<Burst> inFlight) {
        this.timings = timings;
        this.inFlight = inFlight;
        shared = new SharedLimits(timings);
        bankQueue = config.get(DramSettings.BANK_QUEUE);
        hitLimit = config.get(DramSettings.ROW_HIT_LIMIT);
        reorder = config.get(DramSettings.REORDER);
        openRows = config.get(DramSettings.OPEN_ROWS);
        banks = new Bank[config.get(DramSettings.BANKS)];
        Arrays.setAll(banks, bank -> new Bank(timings, bankQueue));
        hits = new long[clients];
        misses = new long[clients];
        activates = new long[clients];
    }

    /** The most bursts that the banks' queues hold. */
    int capacity() {
        return reorder ? banks.length * bankQueue : 1;
    }

    boolean hasRoomFor(Burst burst) {
        return queued < capacity() && banks[burst.bank].queue.size() < bankQueue;
    }

    void add(Burst burst) {
        banks[burst.bank].queue.add(burst);
        queued++;
    }

    RowCounts rowCounts(int client) {
        return new RowCounts(hits[client], misses[client], activates[client]);
    }

    long refreshes() {
        return refreshes;
    }

    /** Returns the next clock at which a command may be possible, if no burst is added before. */
    long issue(long clock) {
        now = clock;
        retryAt = Long.MAX_VALUE;
        boolean refreshIsDue = reached((refreshes + 1) * timings.refreshInterval);
        return (refreshIsDue ? refresh() : serveNextBank()) ? now + 1 : retryAt;
    }

    /** One command precharges all banks, and another refreshes them. */
    private boolean refresh() {
        boolean anyOpen = false;
        for (Bank bank : banks) {
            anyOpen |= bank.isOpen();
            if (bank.isOpen() && !reached(bank.prechargeAt())) {
                return false;
            }
        }
        if (anyOpen) {
            for (Bank bank : banks) {
                if (bank.isOpen()) {
                    bank.precharge(now);
                }
            }
            return true;
        }
        for (Bank bank : banks) {
            if (!reached(bank.activateAt())) {
                return false;
            }
        }
        for (Bank bank : banks) {
            bank.refresh(now);
        }
        refreshes++;
        return true;
    }

    /** Banks take turns. */
    private boolean serveNextBank() {
        for (int turn = 1; turn <= banks.length; turn++) {
            int bank = (lastBank + turn) & (banks.length - 1);
            if (!banks[bank].queue.isEmpty() && serve(banks[bank])) {
                lastBank = bank;
                return true;
            }
        }
        return false;
    }

    /** Only a bank's oldest burst can open or close a row. Any can use the row that is open. */
    private boolean serve(Bank bank) {
        Burst oldest = bank.queue.get(0);
        if (!bank.isOpen()) {
            return activate(bank, oldest);
        }
        if (!bank.isHit(oldest) && bank.mayClose(hitLimit) && reached(bank.prechargeAt())) {
            bank.precharge(now);
            return true;
        }
        if (!reached(bank.burstAt())) {
            return false;
        }
        for (int place = 0; place < bank.queue.size(); place++) {
            Burst burst = bank.queue.get(place);
            if (bank.isHit(burst) && reached(shared.burstAt(burst.write)) && !bank.dependsOnOlder(place)) {
                transfer(bank, bank.queue.remove(place));
                return true;
            }
        }
        return false;
    }

    private boolean activate(Bank bank, Burst burst) {
        if (!reached(Math.max(bank.activateAt(), shared.activateAt()))) {
            return false;
        }
        bank.activate(burst.row, now);
        shared.activate(now);
        burst.missed = true;
        activates[burst.client]++;
        return true;
    }

    private void transfer(Bank bank, Burst burst) {
        bank.transfer(burst.write, now);
        shared.transfer(burst.write, now);
        // An auto-precharge needs no command of its own: the bank starts it as soon as it may.
        if (!openRows) {
            bank.precharge(bank.prechargeAt());
        }
        (burst.missed ? misses : hits)[burst.client]++;
        burst.doneAt = now + (burst.write ? timings.writeLatency : timings.readLatency);
        inFlight.add(burst);
        queued--;
    }

    /** Whether that clock has come. If not, it is noted as one at which to try again. */
    private boolean reached(long clock) {
        if (clock > now) {
            retryAt = Math.min(retryAt, clock);
        }
        return clock <= now;
    }
}
