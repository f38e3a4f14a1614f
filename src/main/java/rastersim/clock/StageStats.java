package rastersim.clock;

/** Where a stage's cycles went. The five states add up to the cycles counted. */
public record StageStats(
        String name, long busy, long starved, long blocked, long memory, long hazard, long itemsIn, long itemsOut) {

    public long cycles(Activity activity) {
        return switch (activity) {
            case BUSY -> busy;
            case STARVED -> starved;
            case BLOCKED -> blocked;
            case MEMORY -> memory;
            case HAZARD -> hazard;
        };
    }

    /** What was counted after an earlier reading. */
    public StageStats since(StageStats earlier) {
        return new StageStats(
                name,
                busy - earlier.busy,
                starved - earlier.starved,
                blocked - earlier.blocked,
                memory - earlier.memory,
                hazard - earlier.hazard,
                itemsIn - earlier.itemsIn,
                itemsOut - earlier.itemsOut);
    }
}
