package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rastersim.clock.Schedule;
import rastersim.clock.path.Cause;
import rastersim.clock.path.CriticalPath;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.testing.RandomDesign;
import rastersim.testing.RandomScene;
import rastersim.testing.Traces;

class CriticalPathTest {
    private static long sum(long[] values) {
        return LongStream.of(values).sum();
    }

    @Property(seed = "7", tries = 60)
    void everyCycleIsChargedOnceInItsIntervalAndItsFrame(@ForAll long seed) {
        Random random = new Random(seed);
        RunResult run = Traces.run(
                Traces.of(RandomScene.text(random)), RandomDesign.timing(RandomDesign.datapath(random), random));
        List<CriticalPath.Charge> charges = run.criticalPath().charges();
        long interval = run.timeline().interval();
        for (int step = 0; step < run.timeline().busy().size(); step++) {
            int at = step;
            assertThat(charges.stream().mapToLong(charge -> charge.cycles()[at]))
                    .allMatch(cycles -> cycles >= 0)
                    .satisfies(cycles -> assertThat(
                                    cycles.stream().mapToLong(Long::longValue).sum())
                            .isEqualTo(Math.min(interval, run.totals().cycles() - at * interval)));
        }
        for (int frame = 0; frame < run.frames().size(); frame++) {
            int at = frame;
            assertThat(charges.stream().mapToLong(charge -> charge.cyclesByFrame()[at]))
                    .allMatch(cycles -> cycles >= 0)
                    .satisfies(cycles -> assertThat(
                                    cycles.stream().mapToLong(Long::longValue).sum())
                            .isEqualTo(run.frames().get(at).cycles()));
        }
    }

    @Property(seed = "8", tries = 30)
    void thePathPassesNoStageForLongerThanThatWasBusy(@ForAll long seed) {
        Random random = new Random(seed);
        RunResult run = Traces.run(
                Traces.of(RandomScene.text(random)), RandomDesign.timing(RandomDesign.datapath(random), random));
        for (CriticalPath.Charge charge : run.criticalPath().charges()) {
            if (charge.cause().kind() != Cause.Kind.WORK) continue;
            assertThat(sum(charge.cycles()))
                    .as(charge.cause().owner())
                    .isLessThanOrEqualTo(
                            Traces.stage(run, charge.cause().owner()).busy());
        }
    }

    @Property(seed = "9", tries = 25)
    void neitherTickOrderNorSkippingMovesThePath(@ForAll long seed) {
        Random random = new Random(seed);
        Recording scene = Traces.of(RandomScene.text(random));
        // Of back ends that finish in the same cycle, any one is critical.
        Config config =
                RandomDesign.timing(RandomDesign.datapath(random), random).with(Settings.BACK_ENDS, 1);
        List<String> fast = charges(Traces.run(scene, config));
        for (Schedule schedule : List.of(new Schedule(true, random), new Schedule(false, random))) {
            assertThat(charges(new Simulation(config, scene.replay(), schedule).run(RunListener.NONE)))
                    .isEqualTo(fast);
        }
    }

    private static List<String> charges(RunResult run) {
        return run.criticalPath().charges().stream()
                .map(charge -> charge.cause() + " " + sum(charge.cycles()))
                .toList();
    }
}
