package rastersim.explore.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlurmTest {
    @Test
    void theTighterOfTheClustersLimitsHolds() {
        assertThat(Slurm.mostTasks("MaxArraySize            = 4001\nMaxJobCount = 10\n"))
                .isEqualTo(4001);
        assertThat(Slurm.mostTasks("MaxArraySize = 4001\nSchedulerParameters = bf_continue,max_array_tasks=50\n"))
                .isEqualTo(50);
    }

    @Test
    void everyPointIsDealtToExactlyOneTask() {
        List<AssignedPoint> tickets = IntStream.range(0, 7)
                .mapToObj(i -> new AssignedPoint(2 * i, "key" + i))
                .toList();
        List<List<AssignedPoint>> tasks =
                AssignedPoint.deal(tickets, 3).lines().map(AssignedPoint::parse).toList();
        assertThat(tasks).extracting(List::size).containsExactly(3, 2, 2);
        assertThat(tasks.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(tickets);
    }

    @Test
    void sbatchOptionsSplitWhereAShellUserExpects() {
        assertThat(Slurm.words("-p debug --comment=two words --exclusive"))
                .containsExactly("-p", "debug", "--comment=two words", "--exclusive");
    }
}
