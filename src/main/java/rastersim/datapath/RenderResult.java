package rastersim.datapath;

import java.util.List;
import rastersim.fixed.Saturation;

/** What a workload gives with no clock: its last frame, and the values that saturated on the way. */
public record RenderResult(Frame lastFrame, List<Saturation> saturations) {}
