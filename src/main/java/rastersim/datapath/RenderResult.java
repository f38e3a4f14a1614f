package rastersim.datapath;

import java.util.List;
import rastersim.fixed.Saturation;

/** What a workload gives with no clock: its last frame, the values that saturated, and each frame's counts. */
public record RenderResult(Frame lastFrame, List<Saturation> saturations, List<Fates> frames) {}
