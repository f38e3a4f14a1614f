package rastersim.clock;

/**
 * How full a FIFO was. Occupancy is read at the start of each cycle.
 *
 * @param occupancySum occupancy added up over all cycles
 */
public record FifoStats(
        String name,
        int depth,
        int widthBits,
        long pushes,
        int maxOccupancy,
        long occupancySum,
        long cyclesFull,
        long cyclesEmpty) {

    public long storageBits() {
        return (long) depth * widthBits;
    }
}
