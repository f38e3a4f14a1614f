package rastersim.memory.dram;

import java.util.Arrays;
import java.util.List;
import rastersim.config.Assignment;
import rastersim.config.Config;

/** A list of bursts, offered in order, one a clock whenever the controller has room, and run to the end. */
final class DramRun {
    final DramController dram;

    /** By place in the list. */
    final long[] doneAt;

    /** One burst. */
    record Access(long address, boolean write, int client) {
        static Access read(long address) {
            return new Access(address, false, 0);
        }

        static Access write(long address) {
            return new Access(address, true, 0);
        }
    }

    DramRun(Config config, List<Access> accesses) {
        this(config, accesses, false);
    }

    DramRun(Config config, List<Access> accesses, boolean runEveryClock) {
        doneAt = new long[accesses.size()];
        dram = new DramController(
                config, 2, (client, tag, write) -> done(accesses, new Access(0, write, client), (int) tag));
        for (int next = 0; next < accesses.size() || !dram.isIdle(); dram.tick()) {
            if (next < accesses.size() && dram.canAccept()) {
                Access access = accesses.get(next);
                dram.accept(access.address(), access.write(), access.client(), next++);
            }
            if (runEveryClock) {
                dram.wake();
            }
            if (dram.now() > 10_000_000) {
                throw new AssertionError("the controller hangs");
            }
        }
    }

    /** The default design with some {@code dram.} keys changed. */
    static Config config(String... changes) {
        Config config = Config.DEFAULT;
        for (String change : changes) {
            config = Assignment.parse("dram." + change).applyTo(config);
        }
        return config;
    }

    long end() {
        return Arrays.stream(doneAt).max().orElseThrow();
    }

    private void done(List<Access> accesses, Access told, int place) {
        Access given = accesses.get(place);
        if (doneAt[place] != 0 || told.write() != given.write() || told.client() != given.client()) {
            throw new AssertionError("burst " + place + " came back twice, or changed");
        }
        doneAt[place] = dram.now();
    }
}
