package rastersim.testing;

import java.util.function.Supplier;
import rastersim.clock.Activity;
import rastersim.clock.Stage;

/** A stage that is only a function to tick, and counts no items. */
public final class PlainStage extends Stage {
    private final Supplier<Activity> tick;

    public PlainStage(String name, Supplier<Activity> tick) {
        super(name);
        this.tick = tick;
    }

    @Override
    protected Activity tick() {
        return tick.get();
    }

    @Override
    protected long itemsIn() {
        return 0;
    }

    @Override
    protected long itemsOut() {
        return 0;
    }
}
