package rastersim.memory.dram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.config.ConfigWriter;
import rastersim.config.DramSettings;
import rastersim.input.BadInputException;
import rastersim.memory.dram.DramRun.Access;
import rastersim.testing.RandomDesign;

class DramControllerTest {
    /** Any part, with half of its figures changed, and refreshes as close together as they may be. */
    private static Config randomDesign(Random random) {
        Config config = RandomDesign.timing(Config.DEFAULT, random);
        for (int interval = 16; ; interval++) {
            try {
                DramController.check(config.with(DramSettings.T_REFI, interval));
                return config.with(DramSettings.T_REFI, interval);
            } catch (BadInputException tooClose) {
                assertThat(tooClose).hasMessageContainingAll("dram.t_refi", "dram.t_rfc");
            }
        }
    }

    @Test
    void inAnyDesignBurstsEndOneAtATimeInASafeOrderAndSkippingClocksChangesNothing() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Config config = randomDesign(random);
            List<Access> accesses = Stream.generate(() -> new Access(
                            256L * random.nextInt(4) + 4096L * random.nextInt(24),
                            random.nextBoolean(),
                            random.nextInt(2)))
                    .limit(200)
                    .toList();
            DramRun run = new DramRun(config, accesses);
            assertThat(run.doneAt).as("seed %d", seed).isEqualTo(new DramRun(config, accesses, true).doneAt);
            assertOneBurstOnTheBus(config, run.doneAt);
            assertWritesKeepTheirPlace(accesses, run.doneAt);
            RowCounts counts = run.dram.rowCounts(1);
            assertThat(counts.hits() + counts.misses())
                    .isEqualTo(accesses.stream()
                            .filter(access -> access.client() == 1)
                            .count());
        }
    }

    private static void assertOneBurstOnTheBus(Config config, long[] doneAt) {
        long[] ends = Arrays.stream(doneAt).sorted().toArray();
        long closest = IntStream.range(1, ends.length)
                .mapToLong(i -> ends[i] - ends[i - 1])
                .min()
                .orElseThrow();
        assertThat(closest * config.get(DramSettings.DATA_RATE))
                .isGreaterThanOrEqualTo(config.get(DramSettings.BURST_LENGTH));
    }

    private static void assertWritesKeepTheirPlace(List<Access> accesses, long[] doneAt) {
        for (int late = 0; late < doneAt.length; late++) {
            for (int early = 0; early < late; early++) {
                Access a = accesses.get(early);
                Access b = accesses.get(late);
                if (a.address() == b.address() && (a.write() || b.write())) {
                    assertThat(doneAt[early]).isLessThan(doneAt[late]);
                }
            }
        }
    }

    @Test
    void aFullQueueTakesNoMore() {
        DramController dram = new DramController(DramRun.config("queue=2"), 1, (client, tag, write) -> {});
        dram.accept(0, false, 0, 0);
        dram.accept(16, false, 0, 1);
        assertThatThrownBy(() -> dram.accept(32, false, 0, 2)).isInstanceOf(IllegalStateException.class);
        dram.tick();
        assertThat(dram.canAccept()).isTrue();
    }

    @Test
    void aWrittenConfigKeepsWhatWasGivenAndTheRestStillFollowsThePart() {
        Config given = DramRun.config("t_rcd=11", "part=sdr-100");
        Config reread = ConfigReader.parse(ConfigWriter.toml(given), "config.toml", Config.DEFAULT);
        assertThat(ConfigWriter.changes(reread)).containsExactly("dram.part=sdr-100", "dram.t_rcd=11");
        assertThat(reread.get(DramSettings.CL)).isEqualTo(2);
        Config faster = reread.with(DramSettings.PART, DramSettings.Part.SDR_133);
        assertThat(faster.get(DramSettings.CL)).isEqualTo(3);
        assertThat(faster.get(DramSettings.T_RCD)).isEqualTo(11);
    }
}
