package rastersim.analysis.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import rastersim.analysis.Numbers;
import rastersim.clock.path.Cause;
import rastersim.config.Setting;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;

/** What more storage might gain in a run, as shares of its cycles, to steer a search. */
public final class Hopes {
    private final RunResult run;
    private final Owners owners;
    private final Map<Setting<?>, Double> gains = new HashMap<>();

    public Hopes(RunResult run) {
        this.run = run;
        owners = new Owners(run.netlist());
        Loads loads = new Loads(run);
        Forecast forecast = new Forecast(run, loads);
        for (Lever lever : Levers.of(run, loads)) {
            double gain = forecast.gain(List.of(lever));
            gains.put(lever.change.setting(), gain / (1 + gain));
        }
    }

    /** An estimate for twice the depth. */
    public double ofFifo(Setting<?> depth) {
        return gains.getOrDefault(depth, 0.0);
    }

    /** A bound for any larger size: the cycles that go to its stage's traffic, or to its work if it has none. */
    public double ofCache(Setting<?> size) {
        List<String> stages = run.netlist().blocks().stream()
                .filter(block ->
                        block.settings().stream().anyMatch(use -> use.setting().equals(size)))
                .map(Block::name)
                .toList();
        List<String> clients = run.netlist().inputsOf(owners.memory()).stream()
                .filter(queue -> stages.contains(queue.writer()))
                .map(Owners::clientOf)
                .toList();
        if (clients.isEmpty()) return share(cause -> cause.kind() == Cause.Kind.WORK && stages.contains(cause.owner()));
        double traffic = Numbers.ratio(busCycles(clients::contains), busCycles(client -> true));
        return gains.getOrDefault(size, 0.0)
                + share(cause -> cause.kind() == Cause.Kind.MISS && clients.contains(cause.owner()))
                + traffic * share(cause -> cause.kind() == Cause.Kind.PORT);
    }

    private double busCycles(Predicate<String> clients) {
        return run.memory().stream()
                .filter(client -> clients.test(client.name()))
                .mapToDouble(client -> (double) client.busCycles())
                .sum();
    }

    private double share(Predicate<Cause> causes) {
        long cycles = run.criticalPath().charges().stream()
                .filter(charge -> causes.test(charge.cause()))
                .flatMapToLong(charge -> LongStream.of(charge.cycles()))
                .sum();
        return (double) cycles / run.totals().cycles();
    }
}
