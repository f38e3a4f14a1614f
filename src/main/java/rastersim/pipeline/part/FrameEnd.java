package rastersim.pipeline.part;

import rastersim.clock.Clock;

/** Stops the clock when every stage that has work at a frame's end has done it. */
public final class FrameEnd {
    private final Clock clock;
    private int stages;
    private int done;

    FrameEnd(Clock clock) {
        this.clock = clock;
    }

    /** Adds a stage to wait for, before the first cycle. */
    public FrameEnd join() {
        stages++;
        return this;
    }

    public void arrive() {
        done = (done + 1) % stages;
        if (done == 0) clock.stop();
    }
}
