package rastersim.export.trace.view;

import com.carrotsearch.hppc.LongArrayDeque;
import java.util.HashMap;
import java.util.Map;
import rastersim.export.trace.watch.Recorder;

/** When each request that memory has in flight during the window begins and ends, by the FIFO that it came from. */
final class RequestLog implements Recorder {
    private final Tape tape;
    private final Map<String, Client> clients = new HashMap<>();

    private record Client(LongArrayDeque open, Tape.Column begins, Tape.Column ends) {}

    RequestLog(Tape tape) {
        this.tape = tape;
    }

    @Override
    public void requestBegan(long cycle, String fifo) {
        clientOf(fifo).open.addLast(cycle);
    }

    @Override
    public void requestEnds(long cycle, String fifo) {
        Client client = clientOf(fifo);
        long began = client.open.removeFirst();
        if (began >= tape.to() || cycle <= tape.from) return;
        client.begins.addCycle(began);
        client.ends.addCycle(cycle);
    }

    private Client clientOf(String fifo) {
        return clients.computeIfAbsent(
                fifo,
                name -> new Client(
                        new LongArrayDeque(),
                        tape.column("request." + name + ".begin"),
                        tape.column("request." + name + ".end")));
    }
}
