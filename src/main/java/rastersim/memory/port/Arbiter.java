package rastersim.memory.port;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.config.Choices.Arbitration;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.memory.Region;

/** Chooses whom one channel serves: of the clients that wait, those of the highest rank take turns. */
final class Arbiter {
    final ChannelMap map;

    private final int channel;
    private final ClientQueue[] clients;
    private final Askers askers;
    private final int[] ranks;
    private final int topRank;
    private int nextInTurn;

    Arbiter(Config config, int channel, ClientQueue[] clients, Askers askers) {
        this.askers = askers;
        this.channel = channel;
        this.clients = clients;
        map = new ChannelMap(config);
        boolean priority = config.get(MemorySettings.ARBITRATION) == Arbitration.PRIORITY;
        // A display cannot wait, so it goes first under either policy.
        ranks = Stream.of(clients)
                .map(client -> client.placement.region())
                .mapToInt(region -> priority || region == Region.FRONT ? region.ordinal() : 0)
                .toArray();
        topRank = IntStream.of(ranks).max().orElse(0);
    }

    /** The client whose turn it is, or null if none waits; memory is then woken when one does. */
    @Nullable
    ClientQueue choose() {
        int best = askers.isEmpty() ? Askers.NONE : best();
        if (best != Askers.NONE) return clients[best];
        askers.await();
        return null;
    }

    private int best() {
        int next = askers.next(nextInTurn);
        if (next == Askers.NONE) next = askers.next(0);
        if (ranks[next] == topRank && canServe(next)) return next;
        int best = bestAmong(nextInTurn, clients.length, Askers.NONE);
        return best != Askers.NONE && ranks[best] == topRank ? best : bestAmong(0, nextInTurn, best);
    }

    private boolean canServe(int client) {
        return clients[client].awaitPiece() && map.isFor(channel, clients[client]);
    }

    /** The first of the highest rank in a range that can be served, if it outranks the best so far. */
    private int bestAmong(int from, int end, int bestSoFar) {
        int best = bestSoFar;
        for (int at = askers.next(from); at != Askers.NONE && at < end; at = askers.next(at + 1)) {
            if (best != Askers.NONE && ranks[at] <= ranks[best]) continue;
            if (!canServe(at)) continue;
            best = at;
            if (ranks[at] == topRank) break;
        }
        return best;
    }

    /** Ends a client's turn. One that outranks all others takes nobody's turn from them. */
    void served(ClientQueue client) {
        if (client.placement.region() != Region.FRONT) nextInTurn = after(client.number);
    }

    void keepTurn(ClientQueue client) {
        if (client.placement.region() != Region.FRONT) nextInTurn = client.number;
    }

    private int after(int client) {
        return client + 1 == clients.length ? 0 : client + 1;
    }
}
