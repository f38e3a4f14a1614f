package rastersim.pipeline;

import rastersim.datapath.Frame;
import rastersim.pipeline.count.Totals;

/** Follows a run as it goes. */
public interface RunListener {
    RunListener NONE = new RunListener() {};

    /** A frame is complete, with what was counted in it alone. */
    default void frameEnded(Frame frame, Totals totals) {}

    /** Called every few tens of thousands of cycles. An exception thrown here ends the run. */
    default void progressed(long cycles) {}
}
