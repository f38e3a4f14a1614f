package rastersim.memory.dram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.config.Config;
import rastersim.memory.dram.DramRun.Access;

/** A burst reaches its bank in clock 0, so the first activate is in clock 1. The figures are the parts' own. */
class DramClosedFormTest {
    private static final int ROW = 2048;
    private static final int NEXT_ROW_OF_BANK = 8 * ROW;

    /** DDR3-1600: the activate, tRCD, CL and four clocks of data. */
    private static final int FIRST_READ = 1 + 11 + 11 + 4;

    private static List<Access> strided(int count, long stride, boolean write) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Access(i * stride, write, 0))
                .toList();
    }

    private static long[] doneAt(Config config, Access... accesses) {
        return new DramRun(config, List.of(accesses)).doneAt;
    }

    @ParameterizedTest
    @CsvSource({
        "ddr3-1600, false, 11, 11, 4",
        "ddr3-1600, true, 11, 8, 4",
        "sdr-100, false, 2, 2, 8",
        "sdr-133, true, 3, 0, 8"
    })
    void aStreamInOneRowKeepsTheBusFull(String part, boolean write, int rcd, int latency, int burst) {
        DramRun run = new DramRun(DramRun.config("part=" + part), strided(64, 16, write));
        assertThat(run.doneAt[0]).isEqualTo(1 + rcd + latency + burst);
        assertThat(run.end()).isEqualTo(1 + rcd + latency + 64L * burst);
        assertThat(run.dram.rowCounts(0)).isEqualTo(new RowCounts(63, 1, 1));
    }

    /** Reads take tRAS + tRP, or on SDR tRCD + burst + tRP. Writes take tRCD, to the last data, tWR and tRP. */
    @ParameterizedTest
    @CsvSource({"ddr3-1600, false, 39", "ddr3-1600, true, 46", "sdr-100, false, 12", "sdr-100, true, 13"})
    void eachNewRowOfOneBankCostsARowCycle(String part, boolean write, int rowCycle) {
        DramRun run = new DramRun(DramRun.config("part=" + part), strided(20, NEXT_ROW_OF_BANK, write));
        assertThat(run.end() - run.doneAt[0]).isEqualTo(19L * rowCycle);
        assertThat(run.dram.rowCounts(0)).isEqualTo(new RowCounts(0, 20, 20));
    }

    @Test
    void activatesAreSpacedAndAtMostFourFitInAWindow() {
        long[] doneAt = new DramRun(Config.DEFAULT, strided(8, ROW, false)).doneAt;
        assertThat(Arrays.stream(doneAt).map(clock -> clock - FIRST_READ))
                .containsExactly(0L, 5L, 10L, 15L, 32L, 37L, 42L, 47L);
    }

    @Test
    void turningTheBusCostsARestOneWayAndTheWritesRecoveryTheOther() {
        long[] doneAt = doneAt(DramRun.config("reorder=false"), Access.read(0), Access.write(16), Access.read(32));
        assertThat(doneAt).containsExactly(FIRST_READ, FIRST_READ + 1 + 4, FIRST_READ + 1 + 4 + 6 + 11 + 4);
    }

    @Test
    void aHitPassesAnOlderMissOnlyIfTheControllerReorders() {
        Access[] accesses = {Access.read(0), Access.read(NEXT_ROW_OF_BANK), Access.read(16)};
        assertThat(doneAt(Config.DEFAULT, accesses)).containsExactly(FIRST_READ, FIRST_READ + 39, FIRST_READ + 4);
        assertThat(doneAt(DramRun.config("reorder=false"), accesses))
                .containsExactly(FIRST_READ, FIRST_READ + 39, FIRST_READ + 2 * 39);
    }

    /** With tRTP as short as a burst, the row can be closed between any two reads. */
    @Test
    void aRowThatHasHadItsShareIsClosedForAnOlderMiss() {
        List<Access> accesses = new ArrayList<>(strided(20, 16, false));
        accesses.add(1, new Access(NEXT_ROW_OF_BANK, false, 1));
        DramRun run = new DramRun(DramRun.config("t_rtp=4", "t_ras=11", "row_hit_limit=6"), accesses);
        assertThat(Arrays.stream(run.doneAt).filter(clock -> clock < run.doneAt[1]))
                .hasSize(6);
        assertThat(run.dram.rowCounts(0)).isEqualTo(new RowCounts(18, 2, 2));
        assertThat(run.dram.rowCounts(1)).isEqualTo(new RowCounts(0, 1, 1));
    }

    @Test
    void withoutOpenRowsEveryBurstCostsARowCycle() {
        assertThat(new DramRun(DramRun.config("open_rows=false"), strided(10, 16, false)).end())
                .isEqualTo(FIRST_READ + 9 * 39);
    }

    /** Reads go at 12, 16, ... 396. Then come tRTP, tRP, tRFC and tRCD in the place of one gap of 4. */
    @Test
    void aRefreshClosesTheRowAndHoldsUpAStream() {
        DramRun run = new DramRun(DramRun.config("t_refi=400"), strided(128, 16, false));
        assertThat(run.end()).isEqualTo(FIRST_READ + 127 * 4 - 4 + 6 + 11 + 208 + 11);
        assertThat(run.dram.rowCounts(0).activates()).isEqualTo(2);
    }

    @Test
    void refreshGoesOnWhileIdleAndNothingElseWakesTheController() {
        DramController dram = new DramController(Config.DEFAULT, 1, (client, tag, write) -> {});
        dram.runUntil(1000 * 6240 + 2);
        assertThat(dram.refreshes()).isEqualTo(1000);
        assertThat(dram.nextEvent()).isEqualTo(1001 * 6240);
    }

    @Test
    void storageIsTheQueuesTheTagsInFlightAndTheOpenRows() {
        DramController dram = new DramController(Config.DEFAULT, 1, (client, tag, write) -> {});
        assertThat(dram.storageBits(29, 6)).isEqualTo((32 + 8 * 8) * (25 + 1 + 6 + 128) + 4 * 6 + 8 * (15 + 1));
    }
}
