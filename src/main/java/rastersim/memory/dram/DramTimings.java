package rastersim.memory.dram;

import rastersim.config.Config;
import rastersim.config.DramSettings;
import rastersim.fixed.Bits;
import rastersim.input.BadInputException;

/** The least number of DRAM clocks from one command to another, worked out from a data sheet's figures. */
final class DramTimings {
    // Within a bank.
    final int activateToBurst;
    final int activateToPrecharge;
    final int readToPrecharge;
    final int writeToPrecharge;
    final int prechargeToActivate;

    // Over all banks.
    final int activateToActivate;
    final int fourActivates;
    final int burstToBurst;
    final int readToWrite;
    final int writeToRead;
    final int refreshToActivate;
    final int refreshInterval;

    // From a command until its data has left the bus.
    final int readLatency;
    final int writeLatency;

    DramTimings(Config config) {
        int dataRate = config.get(DramSettings.DATA_RATE);
        int burst = Bits.divideUp(config.get(DramSettings.BURST_LENGTH), dataRate);
        int fetch = config.get(DramSettings.T_CCD);
        readLatency = config.get(DramSettings.CL) + burst;
        writeLatency = config.get(DramSettings.CWL) + burst;
        // SDR data sheets count from the clock edge that takes the last word, DDR ones from the edge after it.
        int lastWritten = dataRate == 1 ? writeLatency - 1 : writeLatency;

        activateToBurst = config.get(DramSettings.T_RCD);
        activateToPrecharge = config.get(DramSettings.T_RAS);
        burstToBurst = Math.max(burst, fetch);
        readToPrecharge = burstToBurst - fetch + config.get(DramSettings.T_RTP);
        writeToPrecharge = lastWritten + config.get(DramSettings.T_WR);
        prechargeToActivate = config.get(DramSettings.T_RP);
        activateToActivate = config.get(DramSettings.T_RRD);
        fourActivates = config.get(DramSettings.T_FAW);
        readToWrite = Math.max(
                burstToBurst, readLatency + config.get(DramSettings.TURNAROUND) - config.get(DramSettings.CWL));
        writeToRead = Math.max(burstToBurst, lastWritten + config.get(DramSettings.T_WTR));
        refreshToActivate = config.get(DramSettings.T_RFC);
        refreshInterval = config.get(DramSettings.T_REFI);
        requireTimeBetweenRefreshes(config.get(DramSettings.BANKS));
    }

    /** The most bursts whose commands have gone and whose data has not. */
    int burstsInFlight() {
        return Bits.divideUp(Math.max(readLatency, writeLatency), burstToBurst);
    }

    /** At worst, a refresh waits for a row to close, and the burst after it for every other limit and bank. */
    private void requireTimeBetweenRefreshes(int banks) {
        int close = Math.max(activateToPrecharge, Math.max(readToPrecharge, writeToPrecharge)) + prechargeToActivate;
        int others = Math.max(Math.max(fourActivates, activateToActivate), Math.max(readToWrite, writeToRead));
        int needed = close + refreshToActivate + others + activateToBurst + banks;
        if (refreshInterval < needed) {
            throw new BadInputException("dram.t_refi = " + refreshInterval
                    + " leaves no time for a burst between refreshes of dram.t_rfc = " + refreshToActivate
                    + "; with these timings it must be at least " + needed);
        }
    }
}
